//! A header's own warnings, as notices.

use super::header::Line;
use crate::files::records::keywords::contains_any;

const MOST_QUOTED_LINES: usize = 4;

/// In English and, for ASA, in Spanish.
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

/// A notice that quotes the lines that warn, if any do.
pub fn quote_warnings<'a>(name: &str, lines: impl IntoIterator<Item = &'a Line<'a>>) -> Option<String> {
    quote_lines(name, lines.into_iter().filter(|line| is_warning(line)))
}

/// A notice that quotes the first few lines that have words, if any have.
pub fn quote_lines<'a>(name: &str, lines: impl IntoIterator<Item = &'a Line<'a>>) -> Option<String> {
    let words =
        |line: &Line| line.text.trim_start_matches(['|', '#', ':']).split_whitespace().collect::<Vec<_>>().join(" ");
    let texts: Vec<String> =
        lines.into_iter().map(words).filter(|text| !text.is_empty()).take(MOST_QUOTED_LINES).collect();
    (!texts.is_empty()).then(|| format!("{} warns: \"{}\".", header_of(name), texts.join("; ")))
}

/// For a header that has a number for the purpose.
pub fn problem_flag_notice(name: &str) -> String {
    format!("{} flags a problem with the record.", header_of(name))
}

/// The start of a notice. A channel's name may be empty.
pub fn header_of(name: &str) -> String {
    if name.is_empty() { "The header".to_owned() } else { format!("The header of {name}") }
}
