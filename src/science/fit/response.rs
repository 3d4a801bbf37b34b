//! The measure of ground motion that a fit predicts.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::quantity::{Quantity, Unit};
use crate::base::digits::short;

/// A column to fit. Any column can be fitted; only one with a quantity and a unit can be drawn as a spectrum.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ResponseColumn {
    pub column: usize,
    pub name: String,
    pub quantity: Option<Quantity>,
    pub unit: Option<Unit>,
    pub component: ColumnComponent,
}

/// The quantity that a column holds, and the size of its unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    pub quantity: Quantity,
    /// The factor from the column's unit to cm, cm/s or cm/s².
    pub to_cm_and_s: f64,
}

impl ResponseColumn {
    /// The column's quantity and scale, or `None` if the column cannot be drawn as part of a spectrum.
    pub fn measure(&self) -> Option<Measure> {
        let quantity = self.quantity.filter(|quantity| quantity.can_be_drawn())?;
        Some(Measure { quantity, to_cm_and_s: self.unit?.in_cm_and_s(quantity)? })
    }

    /// The response in words, such as "PSV at 1 s". A column of no known quantity keeps its name.
    pub fn title(&self) -> String {
        let at = |quantity: &str, period_s: f64| format!("{quantity} at {} s", short(period_s, 4));
        let quantity = match self.quantity {
            None => return self.name.clone(),
            Some(Quantity::Pga) => "PGA".into(),
            Some(Quantity::Pgv) => "PGV".into(),
            Some(Quantity::Psa { period_s }) => at("PSA", period_s),
            Some(Quantity::Psv { period_s }) => at("PSV", period_s),
            Some(Quantity::Sd { period_s }) => at("SD", period_s),
        };
        match &self.component {
            ColumnComponent::Unstated => quantity,
            component => format!("{quantity}, {component}"),
        }
    }

    pub fn title_with_unit(&self) -> String {
        let unit = self.unit.zip(self.quantity).map(|(unit, quantity)| unit.symbol(quantity));
        format!("{} ({})", self.title(), unit.as_deref().unwrap_or("the file’s unit"))
    }
}

/// The component of motion that a column holds. The variants run from the best for a spectrum to the worst.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum ColumnComponent {
    RotD50,
    Unstated,
    /// Another measure of both horizontals, such as RotD100 or the geometric mean.
    Combined(String),
    Horizontal(String),
    /// V is ESM's second horizontal, and the vertical elsewhere.
    V,
    Vertical(String),
}

impl fmt::Display for ColumnComponent {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::RotD50 => f.write_str("RotD50"),
            Self::Unstated => f.write_str("the unnamed component"),
            Self::V => f.write_str("V"),
            Self::Combined(name) | Self::Horizontal(name) | Self::Vertical(name) => f.write_str(&name.to_uppercase()),
        }
    }
}
