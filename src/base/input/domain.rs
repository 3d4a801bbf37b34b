//! The values that an input allows, and reading one from text.

use crate::base::choice::{Choice, Item};
use crate::base::span::Span;

/// What an input allows, from which its control is built.
#[derive(Clone, Debug, PartialEq)]
pub enum Domain {
    Number(NumberRange),
    OneOf(Vec<Item>),
    AnyOf(Vec<Item>),
    OnOff,
    /// A syntax of its own.
    Text,
}

impl Domain {
    /// Empty for all but a number.
    pub fn unit(&self) -> &'static str {
        if let Self::Number(range) = self { range.unit } else { "" }
    }
}

/// Why a text cannot be used. Each message says what would do.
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
    /// For any peak or spectral acceleration that a user types.
    pub const ACCELERATION: Self = Self::new(0.01, 5.0, "g");

    pub const fn new(low: f64, high: f64, unit: &'static str) -> Self {
        Self { limits: Span::new(low, high), unit }
    }

    /// Takes either decimal mark, and the unit if it is typed too.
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

    pub fn with_unit(self, value: f64) -> String {
        let space = if matches!(self.unit, "" | "%" | "×" | "°") { "" } else { " " };
        format!("{value}{space}{}", self.unit)
    }
}

/// "1,000" could; "0,125" and "1,5" could not.
fn could_group_thousands(number: &str) -> bool {
    number.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && !whole.is_empty() && !whole.starts_with('0'))
}

pub fn parse_choice<T: Choice>(id: &str) -> Result<T, ValueError> {
    T::from_id(id.trim()).ok_or_else(|| ValueError::NotOneOf(T::ALL.iter().map(|choice| choice.id()).collect()))
}
