//! The values that an input allows, and the parsing of a value from text.

use crate::base::choice::{Choice, Item};
use crate::base::span::Span;

/// The values that an input allows. The input's control is built from its domain.
#[derive(Clone, Debug, PartialEq)]
pub enum Domain {
    Number(NumberRange),
    OneOf(Vec<Item>),
    AnyOf(Vec<Item>),
    OnOff,
    /// Text in a syntax that the input parses itself.
    Text,
}

impl Domain {
    /// The unit of a number. Every other domain gives an empty string.
    pub fn unit(&self) -> &'static str {
        if let Self::Number(range) = self { range.unit } else { "" }
    }
}

/// The reason that a typed value is refused. Each message says what would be accepted.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ValueError {
    #[error("use a number from {} to {}", .0.limits.low, .0.with_unit(.0.limits.high))]
    NotInRange(NumberRange),
    #[error("that comma could mark thousands or decimals; use a point, or none")]
    AmbiguousComma,
    #[error("use one of {}", .0.join(", "))]
    NotOneOf(Vec<&'static str>),
    #[error("give at most {0} values")]
    TooMany(usize),
    #[error("use at most {0} characters")]
    TooLong(usize),
    #[error("use {0}")]
    NotInForm(&'static str),
    #[error("there is no such {0}")]
    NoSuch(&'static str),
}

/// The limits of a number, and their unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NumberRange {
    pub limits: Span,
    pub unit: &'static str,
}

impl NumberRange {
    /// The range of any peak or spectral acceleration that a user types.
    pub const ACCELERATION: Self = Self::new(0.01, 5.0, "g");

    pub const fn new(low: f64, high: f64, unit: &'static str) -> Self {
        Self { limits: Span::new(low, high), unit }
    }

    /// Parses a number within the limits. The decimal mark may be a point or a comma, and the unit may follow.
    pub fn parse(self, text: &str) -> Result<f64, ValueError> {
        let number = text.trim().trim_end_matches(self.unit).trim_end();
        if self.limits.high >= 100.0 && could_group_thousands(number) {
            return Err(ValueError::AmbiguousComma);
        }
        match number.replace(',', ".").replace('−', "-").parse::<f64>() {
            // Adding zero turns −0 into 0.
            Ok(value) if self.limits.contains(value) => Ok(value + 0.0),
            _ => Err(ValueError::NotInRange(self)),
        }
    }

    /// Writes `value` followed by this range's unit.
    pub fn with_unit(self, value: f64) -> String {
        let space = if matches!(self.unit, "" | "%" | "×" | "°") { "" } else { " " };
        format!("{value}{space}{}", self.unit)
    }
}

/// Whether a comma could be a thousands separator. It could in "1,000", but not in "0,125" or "1,5".
fn could_group_thousands(number: &str) -> bool {
    number.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && !whole.is_empty() && !whole.starts_with('0'))
}

pub fn parse_choice<T: Choice>(id: &str) -> Result<T, ValueError> {
    T::from_id(id.trim()).ok_or_else(|| ValueError::NotOneOf(T::ALL.iter().map(|choice| choice.id()).collect()))
}
