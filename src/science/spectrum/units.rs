//! Units of measure. Computations use centimetres and seconds, and results are converted for display.

use crate::base::choice::choices;

pub const G_CM_S2: f64 = 980.665;
pub const CM_PER_INCH: f64 = 2.54;

choices! {
    /// The units that results are shown in. Accelerations are in g in both systems.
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
