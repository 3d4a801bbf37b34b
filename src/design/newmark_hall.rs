//! Newmark & Hall (1982), Earthquake Spectra and Design.

use super::{UndefinedDamping, require_damping};
use crate::choice::choices;
use crate::spectrum::{Amplification, CM_PER_INCH, Damping, GroundPeaks, Spectrum};

choices! {
    NewmarkHall { Median = "50" "Median", PlusSigma = "84" "84.1%" }
}

const AD_OVER_V2: f64 = 6.0;

/// PGV where only PGA is known: v/a is 48 in/s per g, or 36 on rock.
pub fn typical_pgv_cm_s(pga_g: f64, on_rock: bool) -> f64 {
    pga_g * CM_PER_INCH * if on_rock { 36.0 } else { 48.0 }
}

impl NewmarkHall {
    pub fn spectrum(
        self,
        pga_g: f64,
        pgv_cm_s: f64,
        damping: Damping,
        asked: &[f64],
    ) -> Result<Spectrum, UndefinedDamping> {
        require_damping(damping, 0.5, 20.0)?;
        let lines = match self {
            Self::Median => [(3.21, 0.68), (2.31, 0.41), (1.82, 0.27)],
            Self::PlusSigma => [(4.38, 1.04), (3.38, 0.67), (2.73, 0.45)],
        };
        let [acceleration, velocity, displacement] =
            lines.map(|(at_one, slope)| at_one - slope * damping.percent().ln());
        let ground = GroundPeaks::from_ratio(pga_g, pgv_cm_s, AD_OVER_V2);
        Ok(ground.amplified(Amplification { acceleration, velocity, displacement }, asked))
    }
}
