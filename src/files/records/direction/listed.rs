//! Reads a header's line that lists a table's components in order.

use crate::files::records::keywords::{is_one_of, label_words};
use crate::science::records::Direction;

/// After these keys, a number is an azimuth.
const ANGLE_KEYS: [&str; 8] =
    ["orientation", "orientations", "direction", "directions", "dir", "azimuth", "component", "comp"];
/// After these keys, a number may be a count of channels or a channel's number.
const OTHER_KEYS: [&str; 7] = ["datasequence", "sequence", "components", "channel", "channels", "columns", "stream"];
/// These words may stand beside a key. Any other word, as in `Rupture direction`, rules the line out.
const QUALIFIERS: [&str; 8] = ["data", "sensor", "order", "of", "the", "code", "name", "deg"];
const NOT_COMPONENTS: [&str; 6] = ["time", "sec", "seconds", "deg", "degrees", "and"];

impl Direction {
    /// The directions from a header's line that lists exactly `count` components in order, such as
    /// `Components: NS EW UD`.
    pub fn listed_in(header: &str, count: usize) -> Option<Vec<Self>> {
        header.lines().find_map(|line| from_line(line, count))
    }
}

/// The directions that a line lists, if it names a known direction for each of exactly `count` channels.
fn from_line(line: &str, count: usize) -> Option<Vec<Direction>> {
    let (key, list) = line.split_once([':', '='])?;
    let key: Vec<&str> =
        label_words(key.trim_start_matches('/')).filter(|word| !is_one_of(word, &QUALIFIERS)).collect();
    let takes_azimuths = key.iter().any(|word| is_one_of(word, &ANGLE_KEYS));
    if key.is_empty() || !key.iter().all(|word| is_one_of(word, &ANGLE_KEYS) || is_one_of(word, &OTHER_KEYS)) {
        return None;
    }
    let list = without_brackets(list);
    // A slash separates the components in `/V/N00E/N90E`, but not in `N/S`.
    [" \t,;|", " \t,;|/"].into_iter().find_map(|separators| {
        let mut labels: Vec<&str> = list.split(|character| separators.contains(character)).collect();
        labels.retain(|label| !label.is_empty() && !is_one_of(label, &NOT_COMPONENTS));
        // A leading `t` is time. A leading `T` is time only if there are more labels than channels.
        if labels.first().is_some_and(|&first| first == "t" || first == "T" && labels.len() > count) {
            labels.remove(0);
        }
        if labels.len() != count {
            return None;
        }
        let directions: Vec<Direction> = labels.iter().map(|label| Direction::of_component(label)).collect();
        let may_be_counts = !takes_azimuths && labels.iter().all(|label| label.parse::<u32>().is_ok());
        (!may_be_counts && !directions.contains(&Direction::Unknown)).then_some(directions)
    })
}

/// Removes the text in brackets, which is a sign or a unit, as in `U(+)` and `NS [gal]`.
fn without_brackets(text: &str) -> String {
    let mut pieces = text.split(['(', '[']);
    let first = pieces.next().unwrap_or_default();
    let after_brackets = pieces.filter_map(|piece| piece.split_once([')', ']'])).map(|(_, after)| after);
    [first].into_iter().chain(after_brackets).collect::<Vec<_>>().join(" ")
}
