//! Formatting of numbers to significant digits, and of text for spreadsheet cells.

/// Formats `value` to a count of significant digits. Trailing zeros are kept, so that columns line up.
pub fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".into();
    }
    // The value is rounded before its exponent is read, because rounding can raise it: 9.996 becomes 10.0.
    let scientific = format!("{value:.*e}", digits - 1);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    let Some(exponent) = exponent.parse::<i32>().ok().filter(|exponent| (-5..9).contains(exponent)) else {
        return scientific;
    };
    // The digits are padded with zeros on either side, so that the decimal point falls among them.
    let leading_zeros = (-exponent).max(0) as usize;
    let whole_digits = exponent.max(0) as usize + 1;
    let mut text = "0".repeat(leading_zeros);
    text.extend(
        mantissa
            .chars()
            .filter(char::is_ascii_digit)
            .chain(std::iter::repeat_n('0', whole_digits.saturating_sub(digits))),
    );
    if text.len() > whole_digits {
        text.insert(whole_digits, '.');
    }
    if value < 0.0 { format!("-{text}") } else { text }
}

/// Formats `value` as [`significant`] does, but without trailing zeros. Prose and axis labels use this form.
pub fn short(value: f64, digits: usize) -> String {
    let text = significant(value, digits);
    let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    let mantissa = if mantissa.contains('.') { mantissa.trim_end_matches('0').trim_end_matches('.') } else { mantissa };
    format!("{mantissa}{exponent}")
}

/// Rounds `value` to a count of significant digits.
pub fn rounded(value: f64, digits: usize) -> f64 {
    significant(value, digits).parse().unwrap_or(value)
}

/// Escapes `text` so that a spreadsheet reads it as text and never as a formula, and no reader takes it for a comment.
pub fn spreadsheet_text(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    if text.trim_start().starts_with(['=', '+', '-', '@', '"', '#']) { format!("'{text}") } else { text }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_digits_after_rounding() {
        let cases = [(9.996, "10.0"), (0.0123456, "0.0123"), (12345.0, "12300"), (-0.5, "-0.500"), (1.5e-9, "1.50e-9")];
        for (value, text) in cases {
            assert_eq!(significant(value, 3), text);
        }
    }

    #[test]
    fn short_drops_only_the_zeros_that_say_nothing() {
        for (value, text) in [(100.0, "100"), (0.30, "0.3"), (1e-10, "1e-10"), (0.0, "0")] {
            assert_eq!(short(value, 3), text);
        }
    }
}
