//! Chapman and Snoke's question, as an illustration: does input energy pick another earthquake?
//!
//! Their equations for EV are not printed. So EV is the model's PSV times our simulated EV/PSV, with the same σ.

use super::earthquake::Earthquake;
use super::shaking::{Motion, Shaking};
use crate::base::span::Span;
use crate::science::simulate::EnergyCurve;
use crate::science::spectrum::interpolate;

/// Linear in magnitude and in ln R between the simulations, and held beyond them.
fn ln_ev_over_psv(ratios: &[EnergyCurve], earthquake: &Earthquake) -> f64 {
    let at_its_distance = |curve: &EnergyCurve| {
        let points = curve.points.iter().map(|point| (point.distance_km.ln(), point.ev_over_psv.ln()));
        (curve.magnitude, interpolate(points, earthquake.geometry.rrup_km.ln()))
    };
    interpolate(ratios.iter().map(at_its_distance), earthquake.magnitude)
}

/// Of ω·EV, which is to EV as PSA is to PSV.
pub(super) fn energy_motions(shaking: Shaking, ratios: &[EnergyCurve]) -> Vec<Motion> {
    let raised = |(earthquake, motion): (&Earthquake, &Motion)| Motion {
        ln_median: motion.ln_median + ln_ev_over_psv(ratios, earthquake),
        ..*motion
    };
    shaking.earthquakes.iter().zip(shaking.motions).map(raised).collect()
}

/// The share of the hazard at a level that comes from beyond the simulations, where the ratio has no slope.
pub(super) fn share_beyond(shaking: Shaking, ln_level: f64, ratios: &[EnergyCurve]) -> f64 {
    let magnitudes = Span::around(ratios.iter().map(|curve| curve.magnitude));
    let distances_km = Span::around(ratios.iter().flat_map(|curve| &curve.points).map(|point| point.distance_km));
    let is_within = |earthquake: &Earthquake| {
        magnitudes.is_some_and(|span| span.contains(earthquake.magnitude))
            && distances_km.is_some_and(|span| span.contains(earthquake.geometry.rrup_km))
    };
    let beyond = shaking.earthquakes.iter().zip(shaking.contributions(ln_level)).filter(|(each, _)| !is_within(each));
    beyond.map(|(_, rate)| rate).sum::<f64>() / shaking.rate_above(ln_level)
}
