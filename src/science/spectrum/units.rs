//! The core works in centimetres and seconds; these convert at its edges.

use super::Ordinate;
use crate::base::choice::{Choice, choices};
use crate::base::digits::significant;

pub const G_CM_S2: f64 = 980.665;
pub const CM_PER_INCH: f64 = 2.54;

choices! {
    /// The units that results are shown in. Accelerations are in g in both.
    Units { Metric = "metric" "Metric (cm)", Inch = "inch" "Inches" }
}

impl Units {
    pub fn length(self) -> &'static str {
        match self {
            Self::Metric => "cm",
            Self::Inch => "in",
        }
    }

    pub fn convert_cm(self, cm: f64) -> f64 {
        match self {
            Self::Metric => cm,
            Self::Inch => cm / CM_PER_INCH,
        }
    }
}

choices! {
    /// The three ways to read one ordinate.
    Quantity { Psa = "psa" "PSA", Psv = "psv" "PSV", Sd = "sd" "SD" }
}

impl Quantity {
    pub fn of(self, ordinate: Ordinate, units: Units) -> f64 {
        let value = match self {
            Self::Psa => ordinate.psa_g(),
            Self::Psv => ordinate.psv_cm_s,
            Self::Sd => ordinate.sd_cm(),
        };
        self.convert(value, units)
    }

    /// Converts from g, cm/s or cm.
    pub fn convert(self, value: f64, units: Units) -> f64 {
        if self == Self::Psa { value } else { units.convert_cm(value) }
    }

    pub fn unit(self, units: Units) -> &'static str {
        match (self, units) {
            (Self::Psa, _) => "g",
            (Self::Psv, Units::Metric) => "cm/s",
            (Self::Psv, Units::Inch) => "in/s",
            (Self::Sd, _) => units.length(),
        }
    }

    /// A value in g, cm/s or cm as people read it, with its unit.
    pub fn show(self, value: f64, units: Units) -> String {
        format!("{} {}", significant(self.convert(value, units), 3), self.unit(units))
    }

    pub fn axis_title(self, units: Units) -> String {
        let name = match self {
            Self::Psa => "Pseudo-acceleration",
            Self::Psv => "Pseudo-velocity",
            Self::Sd => "Displacement",
        };
        format!("{name} {} ({})", self.label(), self.unit(units))
    }
}
