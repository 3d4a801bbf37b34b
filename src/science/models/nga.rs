//! The inputs, site options and terms that the NGA-West2 models share.

use super::geometry::{DIP, Geometry, TOP, WALL, WIDTH};
use super::{Context, DAMPING_RULE, DIRECTION, MECHANISM, Mechanism, PERCENTILE, Prediction, Scenario};
use crate::base::choice::choices;
use crate::base::input::{AnyOption, ChoiceOption, NumberRange, OptionalNumber};
use crate::science::spectrum::Spectrum;

/// The row for PGA. These models' tables start with PGV and then PGA.
pub(super) const PGA_ROW: usize = 1;

choices! {
    Vs30Source { Inferred = "inferred" "Inferred", Measured = "measured" "Measured" }
}

pub static Z1: OptionalNumber =
    OptionalNumber::unset("z1", "Basin depth Z1.0, to 1 km/s", NumberRange::new(0.0, 10.0, "km"))
        .described_as(|depth_km| format!("Z1.0 {depth_km} km"));
pub static Z25: OptionalNumber =
    OptionalNumber::unset("z25", "Basin depth Z2.5, to 2.5 km/s", NumberRange::new(0.0, 20.0, "km"))
        .described_as(|depth_km| format!("Z2.5 {depth_km} km"));
/// Whether Vs30 was measured or inferred. This choice changes only σ.
pub static VS30_SOURCE: ChoiceOption<Vs30Source> =
    ChoiceOption::new("vs30_is", "Vs30 is").described_as(|source| match source {
        Vs30Source::Inferred => "inferred Vs30".into(),
        Vs30Source::Measured => "measured Vs30".into(),
    });

/// The options of a model that reads Z1.0.
pub(super) static OPTIONS_WITH_Z1: [&dyn AnyOption; 10] =
    [&DAMPING_RULE, &MECHANISM, &PERCENTILE, &DIRECTION, &DIP, &TOP, &WIDTH, &WALL, &Z1, &VS30_SOURCE];

/// The values of a scenario that the NGA-West2 equations read.
#[derive(Clone, Copy, Debug)]
pub(super) struct NgaInputs {
    pub m: f64,
    pub mechanism: Mechanism,
    pub geometry: Geometry,
    pub vs30: f64,
    /// Whether Vs30 was measured.
    pub is_measured: bool,
    pub z1_km: Option<f64>,
    pub z25_km: Option<f64>,
}

impl NgaInputs {
    pub fn of(scenario: &Scenario, context: &Context) -> Self {
        Self {
            m: scenario.magnitude,
            mechanism: scenario.option(&MECHANISM),
            geometry: Geometry::in_context(scenario, context),
            vs30: scenario.site.vs30(),
            is_measured: scenario.option(&VS30_SOURCE) == Vs30Source::Measured,
            z1_km: scenario.option(&Z1),
            z25_km: scenario.option(&Z25),
        }
    }

    /// Wraps a spectrum with the cautions about geometry and basin depths, which hold for any of these models.
    pub fn prediction(&self, spectrum: Spectrum, scenario: &Scenario) -> Prediction {
        let is_inverted = self.z1_km.zip(self.z25_km).is_some_and(|(z1, z25)| z1 > z25);
        Prediction { cautions: self.geometry.cautions(scenario), ..spectrum.into() }
            .caution_if(is_inverted, "Z1.0 lies below Z2.5, but the ground must reach 1 km/s before it reaches 2.5.")
    }
}

/// Clamps `x` to the range from 0 to 1, which turns a linear term into a taper.
pub(super) fn clamp_unit(x: f64) -> f64 {
    x.clamp(0.0, 1.0)
}

/// The depth by which Z1.0 exceeds its mean for the Vs30 in California, by equation 1 of Chiou & Youngs (2014).
pub(super) fn excess_depth_km(z1_km: Option<f64>, vs30: f64) -> f64 {
    let knee = 570.94f64.powi(4);
    let mean_km = || ((vs30.powi(4) + knee) / (1360f64.powi(4) + knee)).powf(-7.15 / 4.0) / 1000.0;
    z1_km.map_or(0.0, |z1_km| z1_km - mean_km())
}

/// Raises PSA to PGA where it is lower, at the periods for which `is_floored` is true.
pub(super) fn floored_at_pga(mut spectrum: Spectrum, is_floored: fn(f64) -> bool) -> Spectrum {
    let pga_g = spectrum.pga_g.map_or(0.0, |peak| peak.value);
    for ordinate in spectrum.ordinates.iter_mut().filter(|ordinate| is_floored(ordinate.period_s)) {
        ordinate.psv_cm_s *= (pga_g / ordinate.psa_g()).max(1.0);
    }
    spectrum
}
