//! The three forms that are fitted in two stages, one function a paper.
//!
//! Stage one fits the distance and site terms, with a free term for each event. Stage two fits those event
//! terms against magnitude. Errors in magnitude then cannot bias the attenuation with distance.

mod equation;
mod first_stage;
mod h_search;
mod second_stage;
mod site_terms;

pub use equation::TwoStageEquation;

use super::error::FitFailure;
use super::estimate::{Estimate, Parameter};
use super::least_squares::error_of_sigma;
use super::sample::Sample;
use super::site_class::FitSiteClass;
use crate::base::progress::Progress;
use first_stage::{DistanceScaling, FirstStage, FirstStageFit};
use second_stage::SecondStageFit;
use site_terms::{SiteTerm, SiteTerms};

/// Joyner and Boore (1982), equations 1 to 3: log y = α + βM − p log r + br + cS, where r = √(d² + h²).
pub async fn jb82(
    sample: &Sample,
    weighted: bool,
    progress: &Progress,
) -> Result<Estimate<TwoStageEquation>, FitFailure> {
    const SITE_TERMS: &[SiteTerm] = &[SiteTerm { name: "c", meaning: "soil term", class: FitSiteClass::Soil }];
    let sites = SiteTerms::choose(sample, FitSiteClass::Rock, SITE_TERMS, &progress.step(0, 4)).await;
    let mut notices = sites.notices();

    let stage = FirstStage { sample, site_classes: &sites.fitted, attenuation: DistanceScaling::FitAnelastic };
    let mut first = stage.fit_with_h("b", &progress.step(1, 4)).await?;
    // A positive b would be negative anelastic attenuation.
    let b_is_held = first.per_km > 0.0;
    if b_is_held {
        notices.push("b came out positive, so it is held at 0 and p is fitted instead.".into());
        let stage = FirstStage { attenuation: DistanceScaling::FitGeometric, ..stage };
        first = stage.fit_with_h("p", &progress.step(2, 4)).await?;
    }
    notices.extend(first.h_limit_notice());

    let second = second_stage::fit(&first, &sample.events, &["alpha", "beta"], weighted, &progress.step(3, 4)).await?;
    let equation = TwoStageEquation::new(&first, &second, &sites);
    let [_, beta, ..] = second.polynomial;
    let mut parameters = vec![
        // The polynomial is in M − 6, and the paper's line in M.
        Parameter::new("alpha", "constant", equation.magnitude_term(0.0)).with_error(second.error_at(0.0)),
        Parameter::new("beta", "magnitude slope", beta).with_error(second.error(1)),
        depth_term(&first),
        Parameter::new("p", "geometric spreading", -first.per_log_r)
            .with_error(first.distance_error())
            .held_if(!b_is_held),
        anelastic_term("b", &first).held_if(b_is_held),
    ];
    parameters.extend(sites.parameters(&first));
    parameters.extend(sigmas(&first, &second, &equation));
    Ok(Estimate { equation, parameters, notices })
}

/// Boore and Joyner (1991), equations 7 and 9: log y = a + b(M−6) + c(M−6)² + d(M−6)³ − log r + kr.
pub async fn bj91(
    sample: &Sample,
    weighted: bool,
    fixed_k: Option<f64>,
    progress: &Progress,
) -> Result<Estimate<TwoStageEquation>, FitFailure> {
    const MAGNITUDE_TERMS: &[&str] = &["a", "b", "c", "d"];
    let attenuation = match fixed_k {
        None => DistanceScaling::FitAnelastic,
        Some(per_km @ -1.0..=1.0) => DistanceScaling::Fixed { per_km },
        Some(_) => return Err(FitFailure::FixedK),
    };
    let stage = FirstStage { sample, site_classes: &[], attenuation };
    let first = stage.fit_without_h("k", &progress.step(0, 2)).await?;
    let mut notices = Vec::new();
    if first.per_km > 0.0 {
        let advice = if fixed_k.is_some() { "check its sign" } else { "consider fixing it" };
        notices.push(format!("k is positive, which is negative attenuation; {advice}."));
    }

    let second = second_stage::fit(&first, &sample.events, MAGNITUDE_TERMS, weighted, &progress.step(1, 2)).await?;
    let equation = TwoStageEquation::without_sites(&first, &second);
    let mut parameters = second.parameters(MAGNITUDE_TERMS);
    parameters.push(anelastic_term("k", &first).held_if(fixed_k.is_some()));
    parameters.extend(sigmas(&first, &second, &equation));
    Ok(Estimate { equation, parameters, notices })
}

/// Boore, Joyner and Fumal (1993), as Chapman and Snoke (1997) use it:
/// log y = a + b(M−6) + c(M−6)² + d log √(R² + h²) + eG₁ + fG₂.
pub async fn bjf93(sample: &Sample, progress: &Progress) -> Result<Estimate<TwoStageEquation>, FitFailure> {
    const MAGNITUDE_TERMS: &[&str] = &["a", "b", "c"];
    const SITE_TERMS: &[SiteTerm] = &[
        SiteTerm { name: "e", meaning: "class B term", class: FitSiteClass::B },
        SiteTerm { name: "f", meaning: "class C term", class: FitSiteClass::C },
    ];
    let sites = SiteTerms::choose(sample, FitSiteClass::A, SITE_TERMS, &progress.step(0, 3)).await;
    let mut notices = sites.notices();

    let stage = FirstStage { sample, site_classes: &sites.fitted, attenuation: DistanceScaling::FitGeometric };
    let first = stage.fit_with_h("d", &progress.step(1, 3)).await?;
    notices.extend(first.h_limit_notice());

    let weighted = true;
    let second = second_stage::fit(&first, &sample.events, MAGNITUDE_TERMS, weighted, &progress.step(2, 3)).await?;
    let equation = TwoStageEquation::new(&first, &second, &sites);
    let mut parameters = second.parameters(MAGNITUDE_TERMS);
    parameters.push(Parameter::new("d", "geometric spreading", first.per_log_r).with_error(first.distance_error()));
    parameters.push(depth_term(&first));
    parameters.extend(sites.parameters(&first));
    parameters.extend(sigmas(&first, &second, &equation));
    Ok(Estimate { equation, parameters, notices })
}

fn depth_term(first: &FirstStageFit) -> Parameter {
    Parameter::new("h", "depth term", first.h_km).in_unit("km").with_error(first.h_error_km())
}

fn anelastic_term(name: &str, first: &FirstStageFit) -> Parameter {
    Parameter::new(name, "anelastic attenuation", first.per_km).in_unit("1/km").with_error(first.distance_error())
}

fn sigmas(first: &FirstStageFit, second: &SecondStageFit, equation: &TwoStageEquation) -> [Parameter; 3] {
    let within_error = error_of_sigma(first.sigma, first.degrees_of_freedom);
    // σy² = σs² + σa², and the two stages' residuals are independent.
    let total_error =
        second.sigma_error.map(|error| (first.sigma * within_error).hypot(second.sigma * error) / equation.sigma_y);
    [
        Parameter::new("sigma_s", "scatter within events", first.sigma).with_error(Some(within_error)),
        Parameter::new("sigma_a", "scatter between events", second.sigma).with_error(second.sigma_error),
        Parameter::new("sigma_y", "total scatter", equation.sigma_y).with_error(total_error),
    ]
    .map(|sigma| sigma.in_unit("log10"))
}
