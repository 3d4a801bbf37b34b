//! Turns a header's own warnings into notices.

use super::header::Line;
use crate::files::records::keywords::contains_any;

const MOST_QUOTED_LINES: usize = 4;

/// The stems of words that warn, in English and, for ASA, in Spanish.
const WARNING_STEMS: [&str; 22] = [
    "warning",
    "caution",
    "do not use",
    "clipped",
    "clipping",
    "saturat",
    "bad quality",
    "poor quality",
    "unreliable",
    "questionable",
    "suspect",
    "malfunction",
    "glitch",
    "late trigger",
    "unprocessed",
    "incomplet",
    "saturad",
    "saturaci",
    "truncad",
    "dudos",
    "advertencia",
    "precauci",
];

pub fn is_warning(line: &Line) -> bool {
    contains_any(line.text, &WARNING_STEMS)
}

/// A notice that quotes the lines with a warning, if there are any.
pub fn quote_warnings<'a>(name: &str, lines: impl IntoIterator<Item = &'a Line<'a>>) -> Option<String> {
    quote_lines(name, lines.into_iter().filter(|line| is_warning(line)))
}

/// A notice that quotes the first few lines that are not empty, if there are any.
pub fn quote_lines<'a>(name: &str, lines: impl IntoIterator<Item = &'a Line<'a>>) -> Option<String> {
    let words =
        |line: &Line| line.text.trim_start_matches(['|', '#', ':']).split_whitespace().collect::<Vec<_>>().join(" ");
    let texts: Vec<String> =
        lines.into_iter().map(words).filter(|text| !text.is_empty()).take(MOST_QUOTED_LINES).collect();
    (!texts.is_empty()).then(|| format!("{} warns: \"{}\".", header_of(name), texts.join("; ")))
}

/// The notice for a header that marks a problem with a numeric flag.
pub fn problem_flag_notice(name: &str) -> String {
    format!("{} flags a problem with the record.", header_of(name))
}

/// The words that start a notice about a channel's header. The channel's name may be empty.
pub fn header_of(name: &str) -> String {
    if name.is_empty() { "The header".to_owned() } else { format!("The header of {name}") }
}
