//! Applied Technology Council, ATC 3-06 (1978): the lateral force coefficient Cs, read as PSA in g.

use super::mismatch::ground_mismatch;
use super::{Basis, Design, DesignSpectrum, Level, Mismatch, NotDrawn};
use crate::base::choice::{Choice, choices};
use crate::base::input::{ChoiceOption, NumberOption, NumberRange, Options};
use crate::base::span::Span;
use crate::science::models::Scenario;
use crate::science::spectrum::{Ordinate, ROCK_FROM_VS30_M_S, sampled};

choices! {
    SoilType { S1 = "s1" "S1, rock or stiff soil", S2 = "s2" "S2, deep stiff soil", S3 = "s3" "S3, soft to medium clay" }
}

static AA: NumberOption = NumberOption::new("aa", "Aa", NumberRange::new(0.01, 1.0, "g"), 0.4);
static AV: NumberOption = NumberOption::new("av", "Av", NumberRange::new(0.01, 1.0, "g"), 0.4);
static SOIL: ChoiceOption<SoilType> =
    ChoiceOption::new("atc_soil", "Soil type").starting_at(SoilType::S2).described_as(|soil| soil.id().to_uppercase());
static R: NumberOption = NumberOption::new("atc_r", "Response modification R", NumberRange::new(1.0, 10.0, ""), 1.0)
    .described_as(|r| format!("R {r}"));

pub static DESIGN: DesignSpectrum = DesignSpectrum {
    id: "atc3",
    name: "ATC-3",
    citation: "Applied Technology Council (1978), ATC 3-06",
    options: &[&AA, &AV, &SOIL, &R],
    needs_site_values: false,
    level: |_| Level::Typed,
    follows_damping: false,
    reports_distance: true,
    is_maximum_direction: false,
    reduced_by: Some(&R),
    mismatches,
    formula,
};

/// The Vs30 range of a soil type. The code describes its soils only in words, so these velocities are our own choice.
fn vs30_m_s(soil: SoilType) -> Span {
    match soil {
        SoilType::S1 => Span::new(360.0, f64::INFINITY),
        SoilType::S2 => Span::new(180.0, ROCK_FROM_VS30_M_S),
        SoilType::S3 => Span::new(0.0, 180.0),
    }
}

fn mismatches(options: &Options, scenario: &Scenario) -> Vec<Mismatch> {
    Vec::from_iter(ground_mismatch(&SOIL, vs30_m_s, options, scenario))
}

/// The coefficient is Cs = 1.2 Av S / (R T^⅔), with a cap at short periods.
fn formula(options: &Options, basis: &Basis) -> Result<Design, NotDrawn> {
    let aa = options.get(&AA);
    let av = options.get(&AV);
    let soil = options.get(&SOIL);
    let r = options.get(&R);
    let s = match soil {
        SoilType::S1 => 1.0,
        SoilType::S2 => 1.2,
        SoilType::S3 => 1.5,
    };
    let cap = aa * if soil == SoilType::S3 && aa >= 0.3 { 2.0 } else { 2.5 };
    let at_one_second = 1.2 * av * s;
    let corner_s = (at_one_second / cap).powf(1.5);
    let cs = |t: f64| Ordinate::from_psa(t, cap.min(at_one_second / t.powf(2.0 / 3.0)) / r);
    Ok(sampled(&[corner_s], basis.exact_periods_s, cs).into())
}
