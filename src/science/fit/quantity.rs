//! The measures of ground motion that a response column can hold, and their units.

use serde::{Deserialize, Serialize};

use crate::base::choice::{Choice, choices};
use crate::science::spectrum::{CM_PER_INCH, G_CM_S2};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Quantity {
    Pga,
    Pgv,
    Psa { period_s: f64 },
    Psv { period_s: f64 },
    Sd { period_s: f64 },
}

impl Quantity {
    /// The oscillator's period, which is zero for PGA and `None` for PGV.
    pub fn period_s(self) -> Option<f64> {
        match self {
            Self::Pga => Some(0.0),
            Self::Pgv => None,
            Self::Psa { period_s } | Self::Psv { period_s } | Self::Sd { period_s } => Some(period_s),
        }
    }

    /// A spectral value needs a positive period to have a place on a spectrum.
    pub(super) fn can_be_drawn(self) -> bool {
        match self {
            Self::Pga | Self::Pgv => true,
            Self::Psa { period_s } | Self::Psv { period_s } | Self::Sd { period_s } => period_s > 0.0,
        }
    }

    fn is_acceleration(self) -> bool {
        matches!(self, Self::Pga | Self::Psa { .. })
    }
}

choices! {
    /// A length stands for that length per second, or per second squared, as the quantity requires.
    Unit {
        G = "g" "g",
        PercentG = "pctg" "%g",
        Centimetre = "cm" "cm, cm/s or cm/s²",
        Metre = "m" "m, m/s or m/s²",
        Millimetre = "mm" "mm, mm/s or mm/s²",
        Inch = "in" "in, in/s or in/s²",
    }
}

impl Unit {
    /// The unit as an axis of this quantity writes it, such as "cm/s".
    pub(super) fn symbol(self, quantity: Quantity) -> String {
        let per_time = match quantity {
            _ if matches!(self, Self::G | Self::PercentG) => return self.label().into(),
            Quantity::Pga | Quantity::Psa { .. } => "/s²",
            Quantity::Pgv | Quantity::Psv { .. } => "/s",
            Quantity::Sd { .. } => "",
        };
        format!("{}{per_time}", self.id())
    }

    /// The unit's size in cm, cm/s or cm/s², or `None` if the quantity cannot be in this unit.
    pub(super) fn in_cm_and_s(self, quantity: Quantity) -> Option<f64> {
        match self {
            Self::G | Self::PercentG if !quantity.is_acceleration() => None,
            Self::G => Some(G_CM_S2),
            Self::PercentG => Some(G_CM_S2 / 100.0),
            Self::Centimetre => Some(1.0),
            Self::Metre => Some(100.0),
            Self::Millimetre => Some(0.1),
            Self::Inch => Some(CM_PER_INCH),
        }
    }
}
