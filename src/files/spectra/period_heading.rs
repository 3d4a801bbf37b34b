//! Parses headings that name a period, such as `SA(0.2)`, `T0.200S`, `0.2 s`, `PGA` or a bare number.

use super::words::{is_listed, words};
use crate::files::text::{DecimalMark, parse_number};

const SYMBOLS: &str = "sa psa psv sv sd t";

pub struct PeriodHeading {
    pub period_s: f64,
    /// The heading without its period. The rest of `0.1-SA(0.2)` is `0.1-SA`.
    pub rest: String,
    pub notation: PeriodNotation,
}

/// How a heading writes its period.
#[derive(Clone, Copy, PartialEq)]
pub enum PeriodNotation {
    /// The heading can only mean a period.
    Explicit,
    /// A whole number follows a symbol, as in `SA2`, which may instead mean the second spectrum.
    Numbered,
    BareNumber,
}

impl PeriodHeading {
    pub fn parse(heading: &str) -> Option<Self> {
        if let Ok(period_s) = parse_number(heading, DecimalMark::Point) {
            return Some(Self { period_s, rest: String::new(), notation: PeriodNotation::BareNumber });
        }
        let lower = heading.to_ascii_lowercase();
        if words(heading).any(|word| is_listed(word, "pga")) {
            let (before, after) = heading.split_at(lower.find("pga")?);
            return Some(Self {
                period_s: 0.0,
                rest: format!("{before} {}", &after["pga".len()..]),
                notation: PeriodNotation::Explicit,
            });
        }
        let starts_number = |&at: &usize| {
            lower.as_bytes()[at].is_ascii_digit() && !lower[..at].ends_with(|c: char| c.is_ascii_digit() || c == '.')
        };
        (0..lower.len()).filter(starts_number).find_map(|at| Self::starting_at(heading, at))
    }

    /// Reads the number that starts at byte `at` as a period, if a unit or a symbol marks it as one.
    fn starting_at(heading: &str, at: usize) -> Option<Self> {
        let (before, from_number) = heading.split_at(at);
        let (value, after) = leading_number(from_number)?;
        let has_fraction = !from_number[..from_number.len() - after.len()].bytes().all(|byte| byte.is_ascii_digit());
        let after = after.trim_start_matches([' ', '_']);
        let suffix = &after[..after.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after.len())];
        let has_unit = is_listed(suffix, "s sec second seconds hz") && !before.ends_with('/');

        let lead = before.trim_end_matches([' ', '_', '(', '[', '=', '@', '-']);
        let symbol = &lead[lead.trim_end_matches(|c: char| c.is_ascii_alphabetic()).len()..];
        if !(has_unit || is_listed(symbol, SYMBOLS)) || after.starts_with('%') {
            return None;
        }
        let lead = if is_listed(symbol, "t") { &lead[..lead.len() - 1] } else { lead };
        let after = if has_unit { &after[suffix.len()..] } else { after };
        let is_explicit = has_unit || has_fraction || before.ends_with(['(', '=']);
        Some(Self {
            period_s: if suffix.eq_ignore_ascii_case("hz") { 1.0 / value } else { value },
            rest: format!("{} {}", lead.trim_end_matches(['(', '[']), after.trim_start_matches([')', ']'])),
            notation: if is_explicit { PeriodNotation::Explicit } else { PeriodNotation::Numbered },
        })
        .filter(|parsed| parsed.period_s.is_finite())
    }
}

/// Splits a text into its leading number and the rest. Names of columns write a decimal mark as `.`, `,`, `_` or `p`.
fn leading_number(text: &str) -> Option<(f64, &str)> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let (whole, rest) = text.split_at(digits(text));
    let (fraction, rest) = match rest.strip_prefix(['.', ',', '_', 'p', 'P']) {
        Some(after_mark) if digits(after_mark) > 0 => after_mark.split_at(digits(after_mark)),
        _ => ("0", rest),
    };
    Some((format!("{whole}.{fraction}").parse().ok()?, rest))
}
