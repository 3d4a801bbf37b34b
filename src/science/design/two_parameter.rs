//! The code approximations of Boore & Joyner (1991): one acceleration and one velocity plateau.

use super::{Basis, Design, DesignSpectrum, Level, Mismatch, NotDrawn};
use crate::base::input::Options;
use crate::base::span::Span;
use crate::science::models::Prediction;
use crate::science::models::bj91::{self, SpectralMaxima};
use crate::science::spectrum::{Ordinate, Quantity, ROCK_FROM_VS30_M_S, sampled};

/// The paper's "period range of engineering interest".
const PERIODS_S: Span = Span::new(0.1, 4.0);

pub static EQUATION_11: DesignSpectrum = DesignSpectrum {
    id: "eq11",
    name: "Boore-Joyner eq. 11",
    citation: "Boore & Joyner (1991), BSSA 81(6), equations 11 and 12",
    options: &[],
    needs_site_values: false,
    level: |_| Level::ModelSpectrum,
    follows_damping: false,
    reports_distance: false,
    is_maximum_direction: false,
    reduced_by: None,
    mismatches: |_, _| Vec::new(),
    formula: equation_11,
};

pub static EQUATION_12: DesignSpectrum =
    DesignSpectrum { id: "eq12", name: "Boore-Joyner eq. 12", formula: equation_12, ..EQUATION_11 };

pub static EQUATION_12_WEST: DesignSpectrum = DesignSpectrum {
    id: "eq12w",
    name: "Boore-Joyner eq. 12, west",
    citation: "Boore & Joyner (1991), BSSA 81(6), Table 6",
    level: |_| Level::Scenario,
    mismatches: |_, scenario| {
        let is_on_rock = scenario.ground().is_some_and(|ground| ground.vs30_m_s >= ROCK_FROM_VS30_M_S);
        Vec::from_iter(
            is_on_rock.then(|| Mismatch { words: "It is for soil, but the model is on rock.".into(), remedy: None }),
        )
    },
    formula: equation_12_west,
    ..EQUATION_11
};

/// Equation 11 sets the plateaus from the model's PSA at 0.3 s and its PSV at 1 s.
fn equation_11(_: &Options, basis: &Basis) -> Result<Design, NotDrawn> {
    let at = |period_s| basis.at_five_percent.at(period_s).ok_or(NotDrawn::NoPeriods);
    Ok(plateaus(SpectralMaxima { psa_g: at(0.3)?.psa_g(), psv_cm_s: at(1.0)?.psv_cm_s }, basis))
}

/// Equation 12 sets the plateaus from the model's largest PSA and PSV between 0.1 and 4 s.
fn equation_12(_: &Options, basis: &Basis) -> Result<Design, NotDrawn> {
    if *basis.scenario.model == bj91::MODEL {
        let design = plateaus(bj91::eastern_maxima(basis.scenario), basis);
        let note = "SAmax and SVmax have fits of their own, so the spectrum can pass them a little.";
        return Ok(Design { prediction: design.prediction.note(note), ..design });
    }
    let model = &basis.at_five_percent;
    let periods_s = model.periods().filter(|&period_s| PERIODS_S.contains(period_s)).chain(PERIODS_S.ends());
    let ordinates: Vec<Ordinate> = periods_s.filter_map(|period_s| model.at(period_s)).collect();
    let largest = |value: fn(&Ordinate) -> f64| ordinates.iter().map(value).reduce(f64::max).ok_or(NotDrawn::NoPeriods);
    Ok(plateaus(SpectralMaxima { psa_g: largest(|at| at.psa_g())?, psv_cm_s: largest(|at| at.psv_cm_s)? }, basis))
}

/// The western form of equation 12 sets the plateaus from Table 6, whatever the model.
fn equation_12_west(_: &Options, basis: &Basis) -> Result<Design, NotDrawn> {
    let mut design = plateaus(bj91::western_maxima(basis.scenario), basis);
    design.prediction.cautions.extend(bj91::western_caution(basis.scenario).map(String::from));
    design.prediction.notes.push("It reads the distance as that to the rupture’s surface projection.".into());
    Ok(design)
}

/// A spectrum of constant PSA up to the period at which the two plateaus meet, and of constant PSV beyond it.
fn plateaus(SpectralMaxima { psa_g, psv_cm_s }: SpectralMaxima, basis: &Basis) -> Design {
    let psv_per_second = Ordinate::from_psa(1.0, psa_g).psv_cm_s;
    let corner_s = psv_cm_s / psv_per_second;
    let mut spectrum =
        sampled(&[corner_s], basis.exact_periods_s, |t| Ordinate::from_psv(t, psv_per_second * t.min(corner_s)));
    spectrum.ordinates.retain(|ordinate| PERIODS_S.contains(ordinate.period_s));
    let inputs = format!("{}, {}", Quantity::Psa.show(psa_g, basis.units), Quantity::Psv.show(psv_cm_s, basis.units));
    Design { prediction: Prediction::from(spectrum), inputs: Some(inputs) }
}
