//! The headings of a plain table's columns, and what they say a column holds.

use crate::files::records::keywords::{before, contains_any, is_one_of, label_words};
use crate::files::table::{StatedUnit, Unit};
use crate::files::text::{Table, is_number};
use crate::science::records::MAX_CHANNELS;

/// This allows a column of time beside every channel, and two more columns.
const MOST_HEADINGS: usize = 2 * MAX_CHANNELS + 2;

/// What a column holds, according to its heading.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum ColumnQuantity {
    Time,
    RowNumber,
    Acceleration,
    /// Velocity, displacement, or what a phone's other sensors log.
    Other,
    #[default]
    Unstated,
}

impl ColumnQuantity {
    /// The quantity that a heading names. The order of the tests matters: "acceleration time history" is not time, and
    /// a gyroscope's "accuracy" is not acceleration.
    fn named_in(heading: &str) -> Self {
        let has_stem = |stems: &[&str]| contains_any(heading, stems);
        let has_word = |words: &[&str]| has_any_word(heading, words);
        if has_stem(&[
            "gyro",
            "rotation",
            "magnetic",
            "magnetometer",
            "latitude",
            "altitude",
            "pressure",
            "temperature",
            "accuracy",
        ]) {
            Self::Other
        } else if has_stem(&["acc", "acel"]) || StatedUnit::in_label(heading) != StatedUnit::None {
            Self::Acceleration
        } else if has_stem(&["veloc", "displ"])
            || has_word(&["vel", "disp", "dis", "cm/s", "m/s", "in/s", "cm/sec", "cm", "mm"])
        {
            Self::Other
        } else if has_stem(&["time", "zeit", "temp", "tiempo"])
            || has_only_words(heading, &["t", "s", "sec", "secs", "seconds", "ms", "millis", "elapsed"])
        {
            Self::Time
        } else if has_only_words(heading, &["index", "sample", "no", "step", "row"]) {
            Self::RowNumber
        } else {
            Self::Unstated
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct ChannelHeading {
    pub text: String,
    pub quantity: ColumnQuantity,
    pub unit: StatedUnit,
}

impl ChannelHeading {
    fn new(text: String) -> Self {
        Self { quantity: ColumnQuantity::named_in(&text), unit: StatedUnit::in_label(&text), text }
    }

    /// The heading of each column, from the last lines above the numbers that have a cell for every column. There may
    /// be two such lines, names and then units, and they may be comments. `margin` counts the empty columns to the left
    /// of the data.
    pub fn of_columns(table: &Table, preamble: &str, margin: usize, width: usize) -> Vec<Self> {
        let mut texts = vec![String::new(); width.min(MOST_HEADINGS)];
        let lines_upwards = preamble.rsplit('\n').filter(|line| !is_blank_or_rule(line));
        for line in lines_upwards.take(2) {
            let cells = heading_cells(table, line, margin);
            if !are_headings(&cells, texts.len(), table) {
                break;
            }
            for (text, cell) in texts.iter_mut().zip(&cells) {
                *text = format!("{cell} {text}").trim_ascii().to_owned();
            }
            if !are_units(&cells) {
                break;
            }
        }
        texts.into_iter().map(Self::new).collect()
    }

    pub fn has_any_word(&self, words: &[&str]) -> bool {
        has_any_word(&self.text, words)
    }

    pub fn time_unit(&self) -> Option<Unit> {
        let spellings: [(Unit, &[&str]); 4] = [
            (Unit::Millisecond, &["ms", "msec", "millis", "milliseconds"]),
            (Unit::Microsecond, &["us", "usec", "micros", "microseconds"]),
            (Unit::Nanosecond, &["ns", "nsec", "nanos", "nanoseconds"]),
            (Unit::Second, &["s", "sec", "secs", "seconds"]),
        ];
        let words = split_camel_case(&self.text.replace(['µ', 'μ'], "u"));
        spellings.into_iter().find_map(|(unit, spellings)| has_any_word(&words, spellings).then_some(unit))
    }

    /// Whether the heading may name the resultant acceleration, which phones log beside the three components.
    pub fn may_be_resultant(&self) -> bool {
        self.has_any_word(&["absolute", "abs", "total", "resultant", "magnitude", "norm", "tgf", "at"])
    }

    /// The heading without any unit in brackets.
    pub fn name(&self) -> &str {
        before(before(&self.text, "("), "[")
    }
}

/// Puts a space between the words of a name such as `accelerationX`.
pub fn split_camel_case(text: &str) -> String {
    let mut split = String::new();
    for character in text.chars() {
        if character.is_ascii_uppercase() && split.ends_with(|last: char| last.is_ascii_lowercase()) {
            split.push(' ');
        }
        split.push(character);
    }
    split
}

fn has_any_word(text: &str, words: &[&str]) -> bool {
    label_words(text).any(|word| is_one_of(word, words))
}

/// Whether the text has at least one of the words, and no other word.
fn has_only_words(text: &str, words: &[&str]) -> bool {
    has_any_word(text, words) && label_words(text).all(|word| is_one_of(word, words))
}

/// Whether the line has only spaces and ASCII punctuation, as `-----` and `,,,` do.
fn is_blank_or_rule(line: &str) -> bool {
    line.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_alphanumeric())
}

/// Whether a line's cells are the columns' headings. Numbers or extra cells suggest a title such as "rate,100", unless
/// the first cell names time or period.
fn are_headings(cells: &[String], width: usize, table: &Table) -> bool {
    let is_one_name_each = cells.len() == width && !cells.iter().any(|cell| is_number(cell));
    let starts_with_axis = cells.first().is_some_and(|cell| has_only_words(cell, &["time", "t", "s", "sec", "period"]));
    is_one_name_each || (starts_with_axis && cells.len() >= width && !table.is_spaced())
}

fn are_units(cells: &[String]) -> bool {
    cells.iter().any(|cell| is_unit(cell)) || cells.iter().all(|cell| is_bracketed(cell))
}

fn is_unit(cell: &str) -> bool {
    let bare = cell.to_ascii_lowercase().replace(['(', ')', '[', ']'], "");
    is_one_of(&bare, &["s", "sec", "seconds", "ms", "hz", "cm/s", "m/s", "cm", "m"])
        || Unit::of_acceleration(&bare).is_some()
}

fn is_bracketed(cell: &str) -> bool {
    cell.starts_with(['(', '['])
}

/// A line's cells from the margin on, even if the line is a comment.
fn heading_cells(table: &Table, line: &str, margin: usize) -> Vec<String> {
    let uncommented = line.trim_start_matches(['#', '%', '/', '!']);
    let mut cells: Vec<String> = Vec::new();
    for cell in table.cells_of(uncommented).filter(|cell| cell.column >= margin) {
        if !table.is_spaced() {
            cells.resize(cell.column - margin, String::new());
        }
        match cells.last_mut() {
            // Between spaces, "acc (g)" is two cells but one heading.
            Some(name) if table.is_spaced() && is_bracketed(&cell.text) && !is_unit(name) => {
                *name = format!("{name} {}", cell.text);
            }
            _ => cells.push(cell.text.into_owned()),
        }
    }
    cells
}
