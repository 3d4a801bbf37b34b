//! Reads numbers from Fortran's fixed-width fields.

use super::{DecimalMark, parse_number};

/// Whether the blank at `at` stands for an exponent's plus sign, as old Fortran writes it: `.108E 00`.
pub fn is_inside_exponent(bytes: &[u8], at: usize) -> bool {
    let from_last_digit = at.checked_sub(2).map(|start| &bytes[start..]);
    matches!(from_last_digit, Some([b'0'..=b'9', b'E' | b'e' | b'D' | b'd', b' ', b'0', b'0'..=b'9', ..]))
}

/// The length of a word from its last decimal point to its end, which is the same for all fields of one format.
pub fn fraction_width(word: &str) -> usize {
    word.rfind('.').map_or(0, |point| word.len() - point)
}

/// Adds a word's number, or several numbers where fields touch, as in `1.5E+0-2.2E+0` and `101.250102.500`. Adds
/// nothing and returns false if the word is anything else.
pub fn push_fortran_numbers(word: &str, values: &mut Vec<f64>) -> bool {
    let has_several_points = word.find('.') != word.rfind('.');
    if !has_several_points {
        let number = parse_number(word, DecimalMark::Point);
        return number.map(|value| values.push(value)).is_ok();
    }
    let count_before = values.len();
    let is_all_fields = push_touching_fields(word, values).is_some();
    if !is_all_fields {
        values.truncate(count_before);
    }
    is_all_fields
}

/// Adds the numbers of fields that touch. Each field ends as far after its point as the last one does. Returns `None`
/// at the first field that is not a number.
fn push_touching_fields(word: &str, values: &mut Vec<f64>) -> Option<()> {
    let width = fraction_width(word);
    // With a single decimal, a slip such as `1.2.3` would pass for two numbers.
    if width <= ".0".len() {
        return None;
    }
    let mut rest = word;
    while !rest.is_empty() {
        let (field, after) = rest.split_at_checked(rest.find('.')? + width)?;
        values.push(parse_number(field, DecimalMark::Point).ok()?);
        rest = after;
    }
    Some(())
}
