//! The horizontal elastic spectrum of Eurocode 8 (EN 1998-1:2004), with its recommended values.

use super::mismatch::ground_mismatch;
use super::{Basis, Design, DesignSpectrum, Level, Mismatch, NotDrawn, Remedy};
use crate::base::choice::{Choice, choices};
use crate::base::input::{ChoiceOption, NumberOption, NumberRange, Options};
use crate::base::span::Span;
use crate::science::models::Scenario;
use crate::science::spectrum::{Ordinate, Peak, Spectrum, eurocode_factor, log_spaced, sampled};

const LONGEST_PERIOD_S: f64 = 4.0;

choices! {
    SpectrumType { One = "1" "Type 1, Ms above 5.5", Two = "2" "Type 2, Ms to 5.5" }
}

choices! {
    GroundType {
        A = "a" "A, rock",
        B = "b" "B, very dense or stiff",
        C = "c" "C, dense or stiff",
        D = "d" "D, loose or soft",
        E = "e" "E, shallow over rock",
    }
}

static AG: NumberOption = NumberOption::new("ag", "ag", NumberRange::ACCELERATION, 0.3);
static TYPE: ChoiceOption<SpectrumType> =
    ChoiceOption::new("ec8_type", "Spectrum").described_as(|kind: SpectrumType| format!("type {}", kind.id()));
static GROUND: ChoiceOption<GroundType> = ChoiceOption::new("ec8_ground", "Ground type")
    .starting_at(GroundType::C)
    .described_as(|ground| format!("ground {}", ground.id().to_uppercase()));

pub static DESIGN: DesignSpectrum = DesignSpectrum {
    id: "ec8",
    name: "Eurocode 8",
    citation: "EN 1998-1:2004, horizontal elastic spectrum",
    options: &[&AG, &TYPE, &GROUND],
    needs_site_values: true,
    level: |_| Level::Typed,
    follows_damping: true,
    reports_distance: false,
    is_maximum_direction: false,
    reduced_by: None,
    mismatches,
    formula,
};

/// The Vs30 range of a ground type, from Table 3.1. Type E is defined by its layering, so its Vs30 shows only that it
/// is not rock.
fn vs30_m_s(ground: GroundType) -> Span {
    match ground {
        GroundType::A => Span::new(800.0, f64::INFINITY),
        GroundType::B => Span::new(360.0, 800.0),
        GroundType::C => Span::new(180.0, 360.0),
        GroundType::D => Span::new(0.0, 180.0),
        GroundType::E => Span::new(0.0, 800.0),
    }
}

fn mismatches(options: &Options, scenario: &Scenario) -> Vec<Mismatch> {
    let wrong_type = (options.get(&TYPE) == SpectrumType::Two && scenario.magnitude > 5.5).then(|| Mismatch {
        words: format!("Type 2 is for earthquakes up to Ms 5.5, but the model’s is M {}.", scenario.magnitude),
        remedy: Some(Remedy::new("Use type 1", &TYPE, "1")),
    });
    ground_mismatch(&GROUND, vs30_m_s, options, scenario).into_iter().chain(wrong_type).collect()
}

/// The soil factor S, and the corner periods in s.
#[rustfmt::skip]
fn shape_parameters(kind: SpectrumType, ground: GroundType) -> [f64; 4] {
    match (kind, ground) {
        //                                      S    TB    TC   TD
        (SpectrumType::One, GroundType::A) => [1.00, 0.15, 0.40, 2.0],
        (SpectrumType::One, GroundType::B) => [1.20, 0.15, 0.50, 2.0],
        (SpectrumType::One, GroundType::C) => [1.15, 0.20, 0.60, 2.0],
        (SpectrumType::One, GroundType::D) => [1.35, 0.20, 0.80, 2.0],
        (SpectrumType::One, GroundType::E) => [1.40, 0.15, 0.50, 2.0],
        (SpectrumType::Two, GroundType::A) => [1.00, 0.05, 0.25, 1.2],
        (SpectrumType::Two, GroundType::B) => [1.35, 0.05, 0.25, 1.2],
        (SpectrumType::Two, GroundType::C) => [1.50, 0.10, 0.25, 1.2],
        (SpectrumType::Two, GroundType::D) => [1.80, 0.10, 0.30, 1.2],
        (SpectrumType::Two, GroundType::E) => [1.60, 0.05, 0.25, 1.2],
    }
}

fn formula(options: &Options, basis: &Basis) -> Result<Design, NotDrawn> {
    let [s, tb, tc, td] = shape_parameters(options.get(&TYPE), options.get(&GROUND));
    let plateau = 2.5 * eurocode_factor(basis.scenario.damping);
    let factor =
        |t: f64| if t < tb { 1.0 + t / tb * (plateau - 1.0) } else { plateau * (tc / t).min(1.0) * (td / t).min(1.0) };
    // The ramp is curved on log axes, so it needs points of its own.
    let corners_s = [log_spaced(tb / 10.0, tb, 9), vec![tc, td]].concat();
    let mut shape = sampled(&corners_s, basis.exact_periods_s, |t| Ordinate::from_psa(t, factor(t)));
    shape.ordinates.retain(|ordinate| ordinate.period_s <= LONGEST_PERIOD_S);
    Ok(Spectrum { pga_g: Some(Peak::exact(1.0)), ..shape }.scaled(options.get(&AG) * s).into())
}
