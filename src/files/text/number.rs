//! Numbers as Fortran, spreadsheets and people of any country write them.

use serde::{Deserialize, Serialize};

use super::start_of;

const LONGEST_NUMBER_BYTES: usize = 64;
const LONGEST_QUOTE_BYTES: usize = 24;

/// What a file has shown about its decimal mark. It only matters for forms such as `1,234`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
    /// Nothing in the file shows the mark. `1.234` is read as a fraction, and `1,234` is refused.
    Unstated,
    /// Either mark is likely, so both `1.234` and `1,234` are refused.
    Doubtful,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum NumberError {
    #[error("a number is missing")]
    Empty,
    #[error("\"{0}\" is not a number")]
    Malformed(String),
    #[error("\"{0}\" could have a decimal mark or a thousands separator; write it without one, or add a decimal")]
    Ambiguous(String),
}

/// Parses a finite number. Accepts either decimal mark, grouped thousands, typographic minus signs, and Fortran's
/// `1.5D+02` and `.108E 00`.
pub fn parse_number(text: &str, mark: DecimalMark) -> Result<f64, NumberError> {
    // Nearly every number is spelled as Rust spells it, and a record has millions.
    if matches!(mark, DecimalMark::Point | DecimalMark::Unstated)
        && let Some(value) = finite(text)
    {
        return Ok(value);
    }
    let text = text.trim();
    if text.is_empty() {
        return Err(NumberError::Empty);
    }
    let quoted = || start_of(text, LONGEST_QUOTE_BYTES).to_owned();
    let with_point = || read_with(text, '.');
    let with_comma = || read_with(text, ',');
    let value = match mark {
        DecimalMark::Comma => with_comma().or_else(with_point),
        DecimalMark::Point => with_point().or_else(with_comma),
        DecimalMark::Unstated if !text.contains(',') => with_point().or_else(with_comma),
        DecimalMark::Unstated | DecimalMark::Doubtful => match (with_point(), with_comma()) {
            (Some(one), Some(other)) if one != other => return Err(NumberError::Ambiguous(quoted())),
            (one, other) => one.or(other),
        },
    };
    value.ok_or_else(|| NumberError::Malformed(quoted()))
}

pub fn has_digit(text: &str) -> bool {
    text.bytes().any(|byte| byte.is_ascii_digit())
}

/// Whether the text is a number with one decimal mark or the other.
pub fn is_number(text: &str) -> bool {
    parse_number(text, DecimalMark::Point).is_ok()
}

/// The text's decimal mark, if the text is a number with one mark but not with the other.
pub(super) fn mark_shown_by(text: &str) -> Option<DecimalMark> {
    if !text.bytes().any(|byte| matches!(byte, b'.' | b',')) {
        return None;
    }
    match (read_with(text, '.'), read_with(text, ',')) {
        (Some(_), None) => Some(DecimalMark::Point),
        (None, Some(_)) => Some(DecimalMark::Comma),
        _ => None,
    }
}

fn finite(text: &str) -> Option<f64> {
    text.parse().ok().filter(|value: &f64| value.is_finite())
}

/// Parses the text with `mark` as its decimal mark, by respelling it in Rust's syntax.
fn read_with(text: &str, mark: char) -> Option<f64> {
    // `1,` is a number and a delimiter, though Fortran's `1.` is a number.
    if text.len() > LONGEST_NUMBER_BYTES || text.ends_with(',') {
        return None;
    }
    let whole_length = text.find(|character| character == mark || is_exponent_letter(character));
    let (whole, rest) = text.split_at(whole_length.unwrap_or(text.len()));
    let is_grouped = whole.contains(is_thousands_separator);
    if is_grouped && (!is_grouped_in_thousands(whole) || rest.contains(is_exponent_letter)) {
        return None;
    }

    let mut respelled = String::with_capacity(text.len());
    let ungrouped = whole.chars().filter(|&character| !is_thousands_separator(character));
    let mut characters = ungrouped.chain(rest.chars()).peekable();
    while let Some(character) = characters.next() {
        respelled.push(match character {
            '0'..='9' | '+' => character,
            _ if character == mark => '.',
            _ if is_minus(character) => '-',
            _ if is_exponent_letter(character) => {
                // Old Fortran leaves a blank for the exponent's plus sign.
                characters.next_if_eq(&' ');
                'e'
            }
            _ => return None,
        });
    }
    finite(&respelled)
}

/// Whether the part before the decimal mark is like `12,345,678`, and not like `0,123` or `1,23`.
fn is_grouped_in_thousands(whole: &str) -> bool {
    let digits = whole.trim_start_matches(|character| character == '+' || is_minus(character));
    let mut groups = digits.split(is_thousands_separator);
    let starts_well = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    starts_well && groups.all(|group| group.len() == 3)
}

/// Whether the character can group thousands: a point, a comma, an apostrophe, or a space of any of three widths.
fn is_thousands_separator(character: char) -> bool {
    matches!(character, '.' | ',' | '\'' | '’' | ' ' | '\u{A0}' | '\u{202F}')
}

/// Whether the character is a minus sign. Word processors turn a minus into the typographic one, or into a hyphen or
/// dash.
fn is_minus(character: char) -> bool {
    matches!(character, '-' | '\u{2212}' | '\u{2010}'..='\u{2013}')
}

fn is_exponent_letter(character: char) -> bool {
    matches!(character, 'e' | 'E' | 'd' | 'D')
}
