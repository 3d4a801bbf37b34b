//! An illustration of Chapman and Snoke's question: does input energy give another controlling earthquake than PSV?
//!
//! Their equations for EV, the velocity equivalent of input energy, are not printed. So EV is the model's PSV times our
//! simulated EV/PSV, with the same σ.

use super::earthquake::Earthquake;
use super::integral::{HazardIntegral, Lognormal};
use super::motions::{DOMINANT_SHARE, GroundMotions};
use super::{Deaggregation, HazardError};
use crate::base::span::Span;
use crate::science::simulate::EnergyCurve;
use crate::science::spectrum::{chance_words, interpolate};

/// Deaggregates EV at the return period. `integral` is that of PSA. Returns `None` if there are no `ratios`.
pub(super) fn deaggregate_energy(
    motions: &GroundMotions,
    integral: HazardIntegral,
    ratios: &[EnergyCurve],
) -> Result<Option<Deaggregation>, HazardError> {
    if ratios.is_empty() {
        return Ok(None);
    }
    motions.deaggregate(HazardIntegral { motions: &energy_motions(integral, ratios), ..integral }).map(Some)
}

/// Warns if most of the hazard at a level of PSA comes from earthquakes beyond the simulations of EV/PSV.
pub(super) fn energy_caution(integral: HazardIntegral, level_g: f64, ratios: &[EnergyCurve]) -> Option<String> {
    if ratios.is_empty() {
        return None;
    }
    let share = share_beyond_simulations(integral, level_g.ln(), ratios);
    (share > DOMINANT_SHARE).then(|| {
        let share = chance_words(share);
        format!(
            "EV/PSV is held beyond its simulations, where {share} of this hazard lies. The shift is then too small."
        )
    })
}

/// Interpolates ln(EV/PSV) linearly in magnitude and in ln R. Beyond the simulations it is held constant.
fn ln_ev_over_psv(ratios: &[EnergyCurve], earthquake: &Earthquake) -> f64 {
    let at_its_distance = |curve: &EnergyCurve| {
        let points = curve.points.iter().map(|point| (point.distance_km.ln(), point.ev_over_psv.ln()));
        (curve.magnitude, interpolate(points, earthquake.geometry.rrup_km.ln()))
    };
    interpolate(ratios.iter().map(at_its_distance), earthquake.magnitude)
}

/// Each earthquake's distribution of ω·EV, which is to EV as PSA is to PSV.
fn energy_motions(integral: HazardIntegral, ratios: &[EnergyCurve]) -> Vec<Lognormal> {
    let raised = |(earthquake, motion): (&Earthquake, &Lognormal)| Lognormal {
        ln_median: motion.ln_median + ln_ev_over_psv(ratios, earthquake),
        ..*motion
    };
    integral.earthquakes.iter().zip(integral.motions).map(raised).collect()
}

/// The share of the hazard at a level that comes from beyond the simulations, where the ratio has no slope.
fn share_beyond_simulations(integral: HazardIntegral, ln_level: f64, ratios: &[EnergyCurve]) -> f64 {
    let magnitudes = Span::around(ratios.iter().map(|curve| curve.magnitude));
    let distances_km = Span::around(ratios.iter().flat_map(|curve| &curve.points).map(|point| point.distance_km));
    let is_within = |earthquake: &Earthquake| {
        magnitudes.is_some_and(|span| span.contains(earthquake.magnitude))
            && distances_km.is_some_and(|span| span.contains(earthquake.geometry.rrup_km))
    };
    let beyond = integral.earthquakes.iter().zip(integral.contributions(ln_level)).filter(|(each, _)| !is_within(each));
    beyond.map(|(_, rate)| rate).sum::<f64>() / integral.exceedance_rate(ln_level)
}
