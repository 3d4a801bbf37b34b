//! Directions written as words. The more other meanings a word has, the fewer places it is trusted in.

use super::codes;
use crate::files::records::keywords::{is_one_of, label_words};
use crate::science::records::Direction::{self, Azimuth, FirstAxis, Horizontal, SecondAxis, Unknown, Vertical};

/// These words may stand beside a direction without changing its meaning.
const FILLERS: [&str; 30] = [
    "a",
    "acc",
    "accel",
    "acceleration",
    "accelerometer",
    "axis",
    "channel",
    "comp",
    "component",
    "corrected",
    "csv",
    "dat",
    "data",
    "dir",
    "direction",
    "txt",
    "value",
    "in",
    "g",
    "mg",
    "gal",
    "m",
    "cm",
    "mm",
    "s2",
    "sec2",
    "ms2",
    "mps2",
    "cmps2",
    "cms2",
];

/// Data loggers join these words to an axis, as in `accX` and `gFz`.
const PREFIXES: [&str; 6] = ["accelerometeracceleration", "acceleration", "accelerometer", "accel", "acc", "gf"];

/// Pairs of words that name one direction, each with the single word that replaces it.
const COMPOUNDS: [(&str, &str, &str); 14] = [
    ("n", "s", "ns"),
    ("e", "w", "ew"),
    ("u", "d", "ud"),
    ("s", "n", "south"),
    ("w", "e", "west"),
    ("north", "south", "ns"),
    ("east", "west", "ew"),
    ("up", "down", "ud"),
    ("north", "east", "northeast"),
    ("north", "west", "northwest"),
    ("south", "east", "southeast"),
    ("south", "west", "southwest"),
    ("fault", "normal", "fn"),
    ("fault", "parallel", "fp"),
];

/// The direction in a component's whole label, whose spaces have been removed.
pub fn from_label(label: &str) -> Option<Direction> {
    let word = label.to_ascii_lowercase();
    let named = from_unambiguous_word(&word)
        .or_else(|| from_final_word(&word))
        .or_else(|| from_lone_word(&word))
        .or_else(|| from_label_word(&word));
    named.or_else(|| codes::from_bearing(&word)).or_else(|| codes::from_any_seed_code(label))
}

/// The direction named in free text. The last direction decides, since the component follows the event and the station.
/// An earlier one may be more precise, as in `S16W longitudinal`.
pub fn from_text(text: &str) -> Option<Direction> {
    let mut found: Vec<Direction> =
        words_of(text).iter().filter_map(|word| from_unambiguous_word(&word.to_ascii_lowercase())).collect();
    let (outside, bracketed) = text.split_once(['(', '[']).unwrap_or((text, ""));
    found.extend(from_end_of_text(outside).or_else(|| from_brackets(bracketed)));
    let last = *found.last()?;
    let detail = |direction: &Direction| match direction {
        Azimuth(_) => 3,
        FirstAxis | SecondAxis => 2,
        Horizontal => 1,
        Vertical | Unknown => 0,
    };
    if last == Vertical { Some(last) } else { found.into_iter().max_by_key(detail) }
}

fn from_end_of_text(text: &str) -> Option<Direction> {
    let mut words = words_of(text);
    words.retain(|word| !is_one_of(word, &FILLERS) && !word.contains('/'));
    let (last, earlier) = words.split_last()?;
    let word = last.to_ascii_lowercase();
    // In lower case, these letters stand for seconds, time, velocity and the like.
    let is_symbol = matches!(last.as_str(), "s" | "t" | "v" | "h" | "l" | "w");
    let is_phrase =
        earlier.last().is_some_and(|word| is_one_of(word, &["scale", "scaled", "set", "back", "cut", "ramp"]));
    match earlier {
        [] if word != "s" && word != "t" || !is_symbol => from_final_word(&word).or_else(|| from_lone_word(&word)),
        _ if is_symbol || is_phrase => None,
        _ => from_final_word(&word),
    }
}

/// The direction in brackets, as in `acc (Z)`. Letters that may also be units are not accepted.
fn from_brackets(text: &str) -> Option<Direction> {
    let inside = text.split([')', ']']).next()?.trim().to_ascii_lowercase();
    from_final_word(&inside).filter(|_| !is_one_of(&inside, &["s", "n", "v", "t", "h", "l", "w"]))
}

/// Splits a text into words. A compound such as `north east` becomes one word, and so does a number with its `deg`.
fn words_of(text: &str) -> Vec<String> {
    let spellings =
        [("^2", "2"), ("°", "deg "), ("南北", " ns "), ("東西", " ew "), ("东西", " ew "), ("上下", " ud ")];
    let text = spellings.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to));
    // Neither `22.5 deg` nor `Viña` may be split, since their pieces would name other directions.
    let is_inside_word = |at: usize, character: char| match character {
        '.' => {
            text[..at].ends_with(|digit: char| digit.is_ascii_digit())
                && text[at + 1..].starts_with(|digit: char| digit.is_ascii_digit())
        }
        _ => ('À'..='ž').contains(&character),
    };
    let mut respelled = String::new();
    for (at, character) in text.char_indices() {
        // A logger's name such as `sensorX` is two words.
        if character.is_ascii_uppercase()
            && respelled.ends_with(|last: char| last.is_ascii_lowercase())
            && !text[at + 1..].starts_with(char::is_lowercase)
        {
            respelled.push(' ');
        }
        respelled.push(if is_inside_word(at, character) { 'q' } else { character });
    }
    let text = respelled;
    let mut words: Vec<String> = Vec::new();
    for word in label_words(&text) {
        let joined = words.last().and_then(|previous| compound(previous, word));
        words.truncate(words.len() - usize::from(joined.is_some()));
        words.push(joined.unwrap_or_else(|| word.to_owned()));
    }
    words
}

fn compound(first: &str, second: &str) -> Option<String> {
    if is_one_of(second, &["deg", "degree", "degrees"]) {
        return Some(format!("{first}deg"));
    }
    let is_match = |(a, b, _): &&(&str, &str, &str)| first.eq_ignore_ascii_case(a) && second.eq_ignore_ascii_case(b);
    COMPOUNDS.iter().find(is_match).map(|&(.., word)| word.to_owned())
}

/// The direction of a word that has no other meaning, and so is trusted anywhere in a text.
fn from_unambiguous_word(word: &str) -> Option<Direction> {
    match codes::split_kik_net_code(word).map_or(word, |(component, _)| component) {
        "ud" | "u/d" | "vertical" | "vert" | "vrt" | "dwn" => Some(Vertical),
        "ns" | "n/s" => Some(Azimuth(0.0)),
        "ew" | "e/w" => Some(Azimuth(90.0)),
        "h1" | "horizontal1" | "longitudinal" => Some(FirstAxis),
        "h2" | "horizontal2" | "transverse" | "transversal" => Some(SecondAxis),
        "horizontal" | "horiz" => Some(Horizontal),
        _ if word.ends_with("deg") => codes::from_azimuth(word),
        _ => from_logger(word)
            .or_else(|| codes::from_bearing(word).filter(|_| word.len() == "n45e".len()))
            .or_else(|| codes::from_usual_seed_code(word)),
    }
}

/// The direction in a data logger's heading, such as `accx`.
fn from_logger(word: &str) -> Option<Direction> {
    let axis = PREFIXES.iter().find_map(|prefix| word.strip_prefix(prefix).or_else(|| word.strip_suffix(prefix)))?;
    match axis {
        "x" | "y" | "z" | "n" | "e" | "u" | "v" => from_final_word(axis),
        "ns" | "ew" | "ud" => from_unambiguous_word(axis),
        _ => None,
    }
}

/// The direction of a word that is trusted at the end of a text, but not in `North Palm Springs` or `E. Grand Ave`.
fn from_final_word(word: &str) -> Option<Direction> {
    Some(match word {
        "up" | "down" | "u" | "v" | "z" | "az" => Vertical,
        "north" | "n" => Azimuth(0.0),
        "northeast" => Azimuth(45.0),
        "east" | "e" => Azimuth(90.0),
        "southeast" => Azimuth(135.0),
        "south" | "s" => Azimuth(180.0),
        "southwest" => Azimuth(225.0),
        "west" | "w" => Azimuth(270.0),
        "northwest" => Azimuth(315.0),
        "x" | "ax" | "l" | "fn" | "radial" => FirstAxis,
        "y" | "ay" | "t" | "fp" | "tran" | "trans" | "tangential" => SecondAxis,
        "h" => Horizontal,
        _ => return None,
    })
}

/// The direction of a word that is trusted only as the whole text. `long` is a direction, but `record_long` is not.
fn from_lone_word(word: &str) -> Option<Direction> {
    Some(match word {
        "ver" | "dn" | "du" => Vertical,
        "eo" => Azimuth(90.0),
        "sn" => Azimuth(180.0),
        "we" => Azimuth(270.0),
        "long" => FirstAxis,
        _ => return None,
    })
}

/// The direction of a word that is trusted only where a component is expected. `ENE` is left out, because it is also a
/// SEED code.
fn from_label_word(word: &str) -> Option<Direction> {
    const POINTS: [&str; 16] =
        ["nor", "nne", "ne", "", "eas", "ese", "se", "sse", "sou", "ssw", "sw", "wsw", "wes", "wnw", "nw", "nnw"];
    match word {
        "" => None,
        "lon" | "ln" | "lng" | "r" | "rad" => Some(FirstAxis),
        "tr" | "tra" | "trn" => Some(SecondAxis),
        "hor" => Some(Horizontal),
        _ => POINTS.iter().position(|&point| point == word).map(|place| Azimuth(22.5 * place as f64)),
    }
}
