//! How often a source has earthquakes, and of what magnitudes: Gutenberg and Richter's law, cut at both ends.

use std::f64::consts::LN_10;

use super::quadrature::{Node, nodes, panels};
use super::source::{B_VALUE, LENGTH, MAGNITUDE, RATE, SLIP, Source, SourceKind};
use crate::base::digits::short;
use crate::base::span::Span;
use crate::science::models::Scenario;

const RIGIDITY_DYNE_CM2: f64 = 3e11;
const CM2_PER_KM2: f64 = 1e10;
/// log₁₀ M₀ = 16.05 + 1.5 M, in dyne·cm.
const MOMENT_INTERCEPT: f64 = 16.05;
const MOMENT_SLOPE: f64 = 1.5;
/// Panels end at its multiples, as the deaggregation's cells and the bends in most models do.
const MAGNITUDE_STEP: f64 = 0.25;

// The limits of the cautions are ours.
/// Above this magnitude, a rupture is some tens of kilometres long.
const LARGEST_POINT: f64 = 7.0;
/// Ruptures of one magnitude differ in area by about this factor.
const SCATTER_IN_AREA: f64 = 2.5;
const LEAST_COUNTED_SHARE: f64 = 1.0 / 3.0;

/// ∫ 10^(slope·M) dM.
fn integral(slope: f64, from: f64, to: f64) -> f64 {
    let k = slope * LN_10;
    if k == 0.0 { to - from } else { (k * from).exp() * (k * (to - from)).exp_m1() / k }
}

impl Source {
    /// Of all its magnitudes together. A fault's earthquakes release the moment that its slip builds up.
    pub(super) fn annual_rate(&self) -> f64 {
        if self.kind == SourceKind::Disc {
            return self.get(&RATE);
        }
        let area_cm2 = self.get(&LENGTH) * self.width_km() * CM2_PER_KM2;
        let moment_rate = RIGIDITY_DYNE_CM2 * area_cm2 * self.get(&SLIP) / 10.0;
        let (magnitudes, b) = (self.magnitudes(), self.get(&B_VALUE));
        let moment_for_each = match self.get(&MAGNITUDE) {
            Some(magnitude) => 10f64.powf(MOMENT_SLOPE * magnitude),
            // Those from M 0 up to the smallest release their share of the moment too, but are not counted.
            None => integral(MOMENT_SLOPE - b, 0.0, magnitudes.high) / integral(-b, magnitudes.low, magnitudes.high),
        };
        moment_rate / (10f64.powf(MOMENT_INTERCEPT) * moment_for_each)
    }

    /// Their weights sum to one. Panels also end at `edges`.
    pub(super) fn magnitude_nodes(&self, fineness: f64, mut edges: Vec<f64>) -> Vec<Node> {
        if let Some(magnitude) = self.get(&MAGNITUDE) {
            return Node::only(magnitude);
        }
        let (span, b) = (self.magnitudes(), self.get(&B_VALUE));
        let steps = (Scenario::MAGNITUDES.limits.high / MAGNITUDE_STEP) as u32;
        edges.extend((0..=steps).map(|step| f64::from(step) * MAGNITUDE_STEP));
        edges.sort_by(f64::total_cmp);
        let panels = panels(span, edges.into_iter(), |stretch| fineness * stretch.length() / MAGNITUDE_STEP);
        nodes(&panels, |magnitude| integral(-b, span.low, magnitude) / integral(-b, span.low, span.high))
    }

    /// The share of a fault's moment that its counted earthquakes release. `None` if that is all of it, or for a disc.
    pub(super) fn counted_share(&self) -> Option<f64> {
        let (Span { low, high }, slope) = (self.magnitudes(), MOMENT_SLOPE - self.get(&B_VALUE));
        (self.kind == SourceKind::Fault && low < high).then(|| integral(slope, low, high) / integral(slope, 0.0, high))
    }

    /// Why its magnitudes do not suit its shape or its slip.
    pub(super) fn caveats(&self) -> impl Iterator<Item = String> {
        let (largest, is_disc) = (self.magnitudes().high, self.kind == SourceKind::Disc);
        let of_points = (is_disc && largest > LARGEST_POINT).then(|| {
            format!(
                "Its earthquakes are points, which understates the shaking near an M {largest}. Use a fault for those."
            )
        });
        let (needed_km2, own_km2) = (rupture_area_km2(largest), self.get(&LENGTH) * self.width_km());
        let of_area = (!is_disc && needed_km2 > SCATTER_IN_AREA * own_km2).then(|| {
            let [needed, own] = [needed_km2, own_km2].map(|km2| short(km2, 2));
            format!("It is too small for an M {largest}, which breaks about {needed} km². It has {own} km².")
        });
        let of_slip = self.counted_share().filter(|&share| share < LEAST_COUNTED_SHARE).map(|share| {
            format!(
                "Its earthquakes take only {}% of its slip, and smaller ones that are not counted take the rest. \
                 Lower its b-value or its smallest magnitude, or give it one magnitude only.",
                short(100.0 * share, 2)
            )
        });
        [of_points, of_area, of_slip].into_iter().flatten()
    }
}

/// As in PEER's verification cases.
pub(super) fn rupture_area_km2(magnitude: f64) -> f64 {
    10f64.powf(magnitude - 4.0)
}

pub(super) fn magnitude_of_area(area_km2: f64) -> f64 {
    4.0 + area_km2.log10()
}
