//! A header's line that lists a table's components in order.

use crate::files::records::keywords::{is_one_of, label_words};
use crate::science::records::Direction;

/// Keys under which a number is an azimuth.
const ANGLE_KEYS: [&str; 8] =
    ["orientation", "orientations", "direction", "directions", "dir", "azimuth", "component", "comp"];
/// Keys under which a number may count or number the channels.
const OTHER_KEYS: [&str; 7] = ["datasequence", "sequence", "components", "channel", "channels", "columns", "stream"];
/// Words that may stand beside a key. `Rupture direction` has another.
const QUALIFIERS: [&str; 8] = ["data", "sensor", "order", "of", "the", "code", "name", "deg"];
const NOT_COMPONENTS: [&str; 6] = ["time", "sec", "seconds", "deg", "degrees", "and"];

impl Direction {
    /// From a header's line that lists exactly `count` components in order, such as `Components: NS EW UD`.
    pub fn listed_in(header: &str, count: usize) -> Option<Vec<Self>> {
        header.lines().find_map(|line| from_line(line, count))
    }
}

/// `None` unless the line names a known direction for each of exactly `count` channels.
fn from_line(line: &str, count: usize) -> Option<Vec<Direction>> {
    let (key, list) = line.split_once([':', '='])?;
    let key: Vec<&str> =
        label_words(key.trim_start_matches('/')).filter(|word| !is_one_of(word, &QUALIFIERS)).collect();
    let takes_azimuths = key.iter().any(|word| is_one_of(word, &ANGLE_KEYS));
    if key.is_empty() || !key.iter().all(|word| is_one_of(word, &ANGLE_KEYS) || is_one_of(word, &OTHER_KEYS)) {
        return None;
    }
    let list = without_brackets(list);
    // A slash parts the components in `/V/N00E/N90E`, but not in `N/S`.
    [" \t,;|", " \t,;|/"].into_iter().find_map(|separators| {
        let mut labels: Vec<&str> = list.split(|character| separators.contains(character)).collect();
        labels.retain(|label| !label.is_empty() && !is_one_of(label, &NOT_COMPONENTS));
        // A leading `t` is time, unless it is a capital among just enough components.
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

/// Brackets hold a sign or a unit: `U(+)`, `NS [gal]`.
fn without_brackets(text: &str) -> String {
    let mut pieces = text.split(['(', '[']);
    let first = pieces.next().unwrap_or_default();
    let after_brackets = pieces.filter_map(|piece| piece.split_once([')', ']'])).map(|(_, after)| after);
    [first].into_iter().chain(after_brackets).collect::<Vec<_>>().join(" ")
}
