//! Numbers as Fortran, spreadsheets and people of any country write them.

use super::start_of;

const LONGEST_NUMBER: usize = 64;

/// What a file has shown about its decimal mark. It only matters for forms such as `1,234`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
    /// Nothing shows it: `1.234` is a fraction, and `1,234` is refused.
    Unstated,
    /// Either is likely: both `1.234` and `1,234` are refused.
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

/// A finite number. Accepts either decimal mark, grouped thousands, typographic minus signs and
/// Fortran's `1.5D+02` and `.108E 00`.
pub fn parse_number(text: &str, mark: DecimalMark) -> Result<f64, NumberError> {
    if matches!(mark, DecimalMark::Point | DecimalMark::Unstated)
        && let Some(value) = finite(text)
    {
        return Ok(value);
    }
    let text = text.trim();
    let quoted = || start_of(text, 24).to_owned();
    match (read_with(text, '.'), read_with(text, ','), mark) {
        (None, None, _) if text.is_empty() => Err(NumberError::Empty),
        (None, None, _) => Err(NumberError::Malformed(quoted())),
        (Some(value), None, _) | (None, Some(value), _) => Ok(value),
        (Some(value), _, DecimalMark::Point) | (_, Some(value), DecimalMark::Comma) => Ok(value),
        (Some(value), _, DecimalMark::Unstated) if !text.contains(',') => Ok(value),
        (Some(value), Some(other), _) if value == other => Ok(value),
        _ => Err(NumberError::Ambiguous(quoted())),
    }
}

/// Whether the text is a number with one decimal mark or the other.
pub fn is_number(text: &str) -> bool {
    parse_number(text, DecimalMark::Point).is_ok()
}

/// The decimal mark, if the text is a number with only one of them.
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

fn read_with(text: &str, mark: char) -> Option<f64> {
    if text.len() > LONGEST_NUMBER {
        return None;
    }
    let mut plain = String::with_capacity(text.len());
    let mut characters = text.chars().peekable();
    // Digits since the start or the last thousands separator, while still before the decimal mark.
    let mut run = Some(0);
    let mut grouped = false;
    while let Some(character) = characters.next() {
        match character {
            '0'..='9' => {
                run = run.map(|digits| digits + 1);
                plain.push(character);
            }
            '-' | '\u{2212}' | '\u{2010}'..='\u{2013}' => plain.push('-'),
            '+' => plain.push('+'),
            'e' | 'E' | 'd' | 'D' if !grouped => {
                run = None;
                plain.push('e');
                characters.next_if_eq(&' ');
            }
            _ if character == mark => {
                let dangling_comma = mark == ',' && characters.peek().is_none();
                if dangling_comma || (grouped && run != Some(3)) {
                    return None;
                }
                run = None;
                plain.push('.');
            }
            '.' | ',' | ' ' | '\'' | '’' | '\u{A0}' | '\u{202F}' => {
                let leads =
                    !grouped && matches!(run, Some(1..=3)) && !plain.trim_start_matches(['-', '+']).starts_with('0');
                if !(leads || (grouped && run == Some(3))) {
                    return None;
                }
                (grouped, run) = (true, Some(0));
            }
            _ => return None,
        }
    }
    if grouped && run.is_some_and(|digits| digits != 3) { None } else { finite(&plain) }
}
