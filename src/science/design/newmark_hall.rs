//! Newmark & Hall (1982), Earthquake Spectra and Design.

use super::declaration::require_damping;
use super::{Basis, Design, DesignSpectrum, Level, NotDrawn};
use crate::base::choice::{Choice, choices};
use crate::base::input::{ChoiceOption, NumberOption, NumberRange, Options};
use crate::base::span::Span;
use crate::science::models::Prediction;
use crate::science::spectrum::{Amplification, CM_PER_INCH, Damping, GroundPeaks, Quantity, ROCK_FROM_VS30_M_S};

const DAMPINGS_PERCENT: Span = Span::new(0.5, 20.0);
const AD_OVER_V2: f64 = 6.0;

choices! {
    AmplificationLevel { Median = "50" "Median", PlusSigma = "84" "84.1%" }
}

choices! {
    PeakSource { Model = "model" "The model’s PGA and PGV", Typed = "typed" "Typed PGA and PGV" }
}

static LEVEL: ChoiceOption<AmplificationLevel> = ChoiceOption::new("nh", "Level");
static PEAKS: ChoiceOption<PeakSource> = ChoiceOption::new("nh_peaks", "Scaled by");
static PGA: NumberOption =
    NumberOption::new("nh_pga", "PGA", NumberRange::ACCELERATION, 0.3).only_when(has_typed_peaks);
static PGV: NumberOption =
    NumberOption::new("nh_pgv", "PGV", NumberRange::new(0.5, 500.0, "cm/s"), 36.0).only_when(has_typed_peaks);

pub static DESIGN: DesignSpectrum = DesignSpectrum {
    id: "nh",
    name: "Newmark-Hall",
    citation: "Newmark & Hall (1982), Earthquake Spectra and Design",
    options: &[&LEVEL, &PEAKS, &PGA, &PGV],
    needs_site_values: false,
    level: |options| if has_typed_peaks(options) { Level::Typed } else { Level::ModelPeaks },
    follows_damping: true,
    reports_distance: false,
    is_maximum_direction: false,
    reduced_by: None,
    mismatches: |_, _| Vec::new(),
    formula,
};

fn has_typed_peaks(options: &Options) -> bool {
    options.get(&PEAKS) == PeakSource::Typed
}

fn amplification(level: AmplificationLevel, damping: Damping) -> Amplification {
    let ln_damping = damping.percent().ln();
    match level {
        AmplificationLevel::Median => Amplification {
            acceleration: 3.21 - 0.68 * ln_damping,
            velocity: 2.31 - 0.41 * ln_damping,
            displacement: 1.82 - 0.27 * ln_damping,
        },
        AmplificationLevel::PlusSigma => Amplification {
            acceleration: 4.38 - 1.04 * ln_damping,
            velocity: 3.38 - 0.67 * ln_damping,
            displacement: 2.73 - 0.45 * ln_damping,
        },
    }
}

fn formula(options: &Options, basis: &Basis) -> Result<Design, NotDrawn> {
    let scenario = basis.scenario;
    let level = options.get(&LEVEL);
    let (pga_g, known_pgv_cm_s) = if has_typed_peaks(options) {
        (options.get(&PGA), Some(options.get(&PGV)))
    } else {
        // The 84.1% amplification already allows for scatter, so the spectrum starts from the model's median peaks.
        let median = basis.at_five_percent.shifted(-scenario.epsilon());
        (median.pga_g.ok_or(NotDrawn::NoPga)?.value, median.pgv_cm_s.map(|peak| peak.value))
    };
    require_damping(scenario.damping, DAMPINGS_PERCENT)?;
    // The ratio v/a is in in/s per g.
    let typical_v_over_a = if scenario.site_used().vs30() >= ROCK_FROM_VS30_M_S { 36.0 } else { 48.0 };
    let pgv_cm_s = known_pgv_cm_s.unwrap_or(pga_g * CM_PER_INCH * typical_v_over_a);

    let ground = GroundPeaks::from_ratio(pga_g, pgv_cm_s, AD_OVER_V2);
    let prediction = Prediction::from(ground.amplified(amplification(level, scenario.damping), basis.exact_periods_s))
        .note_if(
            known_pgv_cm_s.is_none(),
            format!("The model gives no PGV, so v/a is taken as {typical_v_over_a} in/s per g."),
        )
        .note_if(!has_typed_peaks(options) && !scenario.is_median(), "It is scaled by the model’s median peaks.");
    let inputs = format!(
        "{}, PGA {}, PGV {}",
        level.label().to_lowercase(),
        Quantity::Psa.show(pga_g, basis.units),
        Quantity::Psv.show(pgv_cm_s, basis.units)
    );
    Ok(Design { prediction, inputs: Some(inputs) })
}
