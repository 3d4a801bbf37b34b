//! PSA, PSV and SD, and how their values are written.

use super::{Ordinate, Units};
use crate::base::choice::{Choice, choices};
use crate::base::digits::significant;

choices! {
    /// The three quantities that one ordinate of a spectrum can be read as.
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

    /// Converts a value from g, cm/s or cm to `units`.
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

    /// Formats a value that is given in g, cm/s or cm, to three digits and with its unit.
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
