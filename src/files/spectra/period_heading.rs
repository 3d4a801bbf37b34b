//! Headings that name a period, as in `SA(0.2)`, `T0.200S`, `0.2 s`, `PGA` or a bare number.

use super::heading::{is_listed, words};
use crate::files::text::{DecimalMark, parse_number};

const SYMBOLS: &str = "sa psa psv sv sd t";

pub struct PeriodHeading {
    pub period_s: f64,
    /// The heading without its period: `0.1-SA`, of `0.1-SA(0.2)`.
    pub rest: String,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// It can only be a period.
    Plain,
    /// Such as `SA2`, which may be the second spectrum.
    Numbered,
    BareNumber,
}

impl PeriodHeading {
    pub fn parse(heading: &str) -> Option<Self> {
        if let Ok(period_s) = parse_number(heading, DecimalMark::Point) {
            return Some(Self { period_s, rest: String::new(), form: Form::BareNumber });
        }
        let lower = heading.to_ascii_lowercase();
        if words(heading).any(|word| is_listed(word, "pga")) {
            let (before, after) = heading.split_at(lower.find("pga")?);
            return Some(Self {
                period_s: 0.0,
                rest: format!("{before} {}", &after["pga".len()..]),
                form: Form::Plain,
            });
        }
        let starts_number = |&at: &usize| {
            lower.as_bytes()[at].is_ascii_digit() && !lower[..at].ends_with(|c: char| c.is_ascii_digit() || c == '.')
        };
        (0..lower.len()).filter(starts_number).find_map(|at| Self::starting_at(heading, at))
    }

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
        let is_plain = has_unit || has_fraction || before.ends_with(['(', '=']);
        Some(Self {
            period_s: if suffix.eq_ignore_ascii_case("hz") { 1.0 / value } else { value },
            rest: format!("{} {}", lead.trim_end_matches(['(', '[']), after.trim_start_matches([')', ']'])),
            form: if is_plain { Form::Plain } else { Form::Numbered },
        })
        .filter(|parsed| parsed.period_s.is_finite())
    }
}

/// Names of columns write a decimal mark as `.`, `,`, `_` or `p`.
fn leading_number(text: &str) -> Option<(f64, &str)> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let (whole, rest) = text.split_at(digits(text));
    let (fraction, rest) = match rest.strip_prefix(['.', ',', '_', 'p', 'P']) {
        Some(after_mark) if digits(after_mark) > 0 => after_mark.split_at(digits(after_mark)),
        _ => ("0", rest),
    };
    Some((format!("{whole}.{fraction}").parse().ok()?, rest))
}
