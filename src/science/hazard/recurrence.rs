//! A source's annual rate and its distribution of magnitudes, by the doubly truncated Gutenberg-Richter law.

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
/// Panels end at multiples of this step, as the deaggregation's cells and the bends in most models do.
const MAGNITUDE_STEP: f64 = 0.25;

// The next three thresholds, for the cautions, are our own choice.
/// Above this magnitude, a rupture is some tens of kilometres long.
const LARGEST_POINT_MAGNITUDE: f64 = 7.0;
/// Ruptures of one magnitude differ in area by about this factor.
const SCATTER_IN_AREA: f64 = 2.5;
const LEAST_COUNTED_SHARE: f64 = 1.0 / 3.0;

/// The integral ∫ 10^(slope·M) dM between two magnitudes.
fn power_integral(slope: f64, from: f64, to: f64) -> f64 {
    let k = slope * LN_10;
    if k == 0.0 { to - from } else { (k * from).exp() * (k * (to - from)).exp_m1() / k }
}

impl Source {
    /// The source's annual rate, summed over its magnitudes. A fault's earthquakes release the moment that its slip
    /// builds up.
    pub(super) fn annual_rate(&self) -> f64 {
        if self.kind == SourceKind::Disc {
            return self.get(&RATE);
        }
        let area_cm2 = self.get(&LENGTH) * self.width_km() * CM2_PER_KM2;
        let moment_rate = RIGIDITY_DYNE_CM2 * area_cm2 * self.get(&SLIP) / 10.0;
        let magnitudes = self.magnitudes();
        let b = self.get(&B_VALUE);
        let moment_per_earthquake = match self.get(&MAGNITUDE) {
            Some(magnitude) => 10f64.powf(MOMENT_SLOPE * magnitude),
            // Earthquakes from M 0 up to the smallest magnitude release their share of the moment too, but are not
            // counted.
            None => {
                power_integral(MOMENT_SLOPE - b, 0.0, magnitudes.high)
                    / power_integral(-b, magnitudes.low, magnitudes.high)
            }
        };
        moment_rate / (10f64.powf(MOMENT_INTERCEPT) * moment_per_earthquake)
    }

    /// The nodes for the source's magnitudes, whose weights sum to one. Panels also end at `edges`.
    pub(super) fn magnitude_nodes(&self, fineness: f64, mut edges: Vec<f64>) -> Vec<Node> {
        if let Some(magnitude) = self.get(&MAGNITUDE) {
            return Node::only(magnitude);
        }
        let span = self.magnitudes();
        let b = self.get(&B_VALUE);
        let steps = (Scenario::MAGNITUDES.limits.high / MAGNITUDE_STEP) as u32;
        edges.extend((0..=steps).map(|step| f64::from(step) * MAGNITUDE_STEP));
        edges.sort_by(f64::total_cmp);
        let panels = panels(span, edges.into_iter(), |stretch| fineness * stretch.length() / MAGNITUDE_STEP);
        nodes(&panels, |magnitude| power_integral(-b, span.low, magnitude) / power_integral(-b, span.low, span.high))
    }

    /// The share of a fault's moment rate that its counted earthquakes release. It is `None` for a disc, and for a
    /// fault whose one magnitude releases it all.
    pub(super) fn counted_moment_share(&self) -> Option<f64> {
        let Span { low, high } = self.magnitudes();
        let slope = MOMENT_SLOPE - self.get(&B_VALUE);
        (self.kind == SourceKind::Fault && low < high)
            .then(|| power_integral(slope, low, high) / power_integral(slope, 0.0, high))
    }

    /// Warns of magnitudes that do not suit the source's shape or its slip.
    pub(super) fn caveats(&self) -> impl Iterator<Item = String> {
        let largest = self.magnitudes().high;
        let is_disc = self.kind == SourceKind::Disc;
        let of_points = (is_disc && largest > LARGEST_POINT_MAGNITUDE).then(|| {
            format!(
                "Its earthquakes are points, which understates the shaking near an M {largest}. Use a fault for those."
            )
        });
        let needed_km2 = rupture_area_km2(largest);
        let fault_km2 = self.get(&LENGTH) * self.width_km();
        let of_area = (!is_disc && needed_km2 > SCATTER_IN_AREA * fault_km2).then(|| {
            let [needed, fault] = [needed_km2, fault_km2].map(|km2| short(km2, 2));
            format!("It is too small for an M {largest}, which breaks about {needed} km². It has {fault} km².")
        });
        let of_slip = self.counted_moment_share().filter(|&share| share < LEAST_COUNTED_SHARE).map(|share| {
            format!(
                "Its earthquakes take only {}% of its slip, and smaller ones that are not counted take the rest. \
                 Lower its b-value or its smallest magnitude, or give it one magnitude only.",
                short(100.0 * share, 2)
            )
        });
        [of_points, of_area, of_slip].into_iter().flatten()
    }
}

/// The rupture area follows log₁₀ A = M − 4, as in PEER's verification cases.
pub(super) fn rupture_area_km2(magnitude: f64) -> f64 {
    10f64.powf(magnitude - 4.0)
}

pub(super) fn magnitude_of_area(area_km2: f64) -> f64 {
    4.0 + area_km2.log10()
}
