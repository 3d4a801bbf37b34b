//! Which earthquakes exceed a level: each one's share of the rate, summed by magnitude and distance.

use serde::{Deserialize, Serialize};

use super::earthquake::Earthquake;
use super::shaking::{Scatter, Shaking};
use crate::base::digits::short;
use crate::base::span::Span;
use crate::science::spectrum::FARTHEST_EPSILON;

pub(super) const DISTANCE_EDGES_KM: [f64; 11] = [0.0, 5.0, 10.0, 20.0, 30.0, 50.0, 100.0, 200.0, 300.0, 500.0, 1000.0];
const MAGNITUDE_BIN: f64 = 0.5;

/// Means over some earthquakes, weighted by their shares of the hazard.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Typical {
    pub magnitude: f64,
    pub distance_km: f64,
    /// How many σ the level lies above the median; `None` if the scatter is left out.
    pub epsilon: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub magnitudes: Span,
    pub distances_km: Span,
    pub share: f64,
    pub mean: Typical,
    /// The leading source's nearest, moved to the cell's mean magnitude and distance.
    pub earthquake: Earthquake,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Deaggregation {
    pub level_g: f64,
    /// The largest share comes first, and is the mode. There is at least one.
    pub cells: Vec<Cell>,
    pub mean: Typical,
    pub shares_by_source: Vec<f64>,
}

#[derive(Clone, Copy)]
struct Part<'a> {
    earthquake: &'a Earthquake,
    share: f64,
    epsilon: f64,
}

impl Part<'_> {
    /// A bin holds its lower edge.
    fn bins(&self) -> (usize, usize) {
        let inner_edges = &DISTANCE_EDGES_KM[1..DISTANCE_EDGES_KM.len() - 1];
        let distance = inner_edges.partition_point(|&edge| edge <= self.earthquake.distance_km);
        ((self.earthquake.magnitude / MAGNITUDE_BIN) as usize, distance)
    }
}

fn share_of<'a>(parts: impl IntoIterator<Item = &'a Part<'a>>) -> f64 {
    parts.into_iter().fold(0.0, |sum, part| sum + part.share)
}

impl Typical {
    fn of(parts: &[Part], scatter: Scatter) -> Self {
        let mean =
            |value: fn(&Part) -> f64| parts.iter().map(|part| part.share * value(part)).sum::<f64>() / share_of(parts);
        Self {
            magnitude: mean(|part| part.earthquake.magnitude),
            distance_km: mean(|part| part.earthquake.distance_km),
            epsilon: (scatter != Scatter::None).then(|| mean(|part| part.epsilon)),
        }
    }

    /// Such as "M 7.4 at 45 km".
    pub fn words(self) -> String {
        format!("M {:.1} at {} km", self.magnitude, short((10.0 * self.distance_km).round() / 10.0, 2))
    }

    pub fn words_with_epsilon(self) -> String {
        let epsilon = self.epsilon.map(|epsilon| format!(", ε {:.1}", (10.0 * epsilon).round() / 10.0 + 0.0));
        self.words() + &epsilon.unwrap_or_default().replace('-', "−")
    }
}

impl Cell {
    fn of(parts: &[Part], scatter: Scatter) -> Self {
        let ((magnitude, distance), mean) = (parts[0].bins(), Typical::of(parts, scatter));
        // The sort kept them in the order of their sources.
        let by_source = parts.chunk_by(|one, next| one.earthquake.source == next.earthquake.source);
        let leading = by_source.fold(&parts[..1], |most, own| if share_of(own) > share_of(most) { own } else { most });
        let apart = |Part { earthquake, .. }: Part| {
            let ln_ratio = ((earthquake.distance_km + 1.0) / (mean.distance_km + 1.0)).ln();
            ln_ratio.hypot(earthquake.magnitude - mean.magnitude)
        };
        let nearest =
            leading.iter().fold(leading[0], |best, &part| if apart(part) < apart(best) { part } else { best });
        Self {
            magnitudes: Span::new(magnitude as f64 * MAGNITUDE_BIN, (magnitude + 1) as f64 * MAGNITUDE_BIN),
            distances_km: Span::new(DISTANCE_EDGES_KM[distance], DISTANCE_EDGES_KM[distance + 1]),
            share: share_of(parts),
            mean,
            earthquake: Earthquake { magnitude: mean.magnitude, distance_km: mean.distance_km, ..*nearest.earthquake },
        }
    }
}

impl Deaggregation {
    /// `ln_level` is one that some earthquake exceeds.
    pub(super) fn of(shaking: Shaking, ln_level: f64, sources: usize) -> Self {
        let total = shaking.rate_above(ln_level);
        let each = shaking.earthquakes.iter().zip(shaking.motions).zip(shaking.contributions(ln_level));
        let mut parts: Vec<Part> = each
            .map(|((earthquake, motion), rate)| Part {
                earthquake,
                share: rate / total,
                epsilon: motion.epsilon(ln_level),
            })
            .filter(|part| part.share > 1e-15)
            .collect();
        parts.sort_by_key(Part::bins);
        let in_cells = parts.chunk_by(|one, next| one.bins() == next.bins());
        let mut cells: Vec<Cell> = in_cells.map(|parts| Cell::of(parts, shaking.scatter)).collect();
        cells.sort_by(|one, other| other.share.total_cmp(&one.share));
        let of_source = |source| share_of(parts.iter().filter(|part| part.earthquake.source == source));
        Self {
            level_g: ln_level.exp(),
            cells,
            mean: Typical::of(&parts, shaking.scatter),
            shares_by_source: (0..sources).map(of_source).collect(),
        }
    }

    /// If the level rests on shaking that has hardly been recorded.
    pub(super) fn caveat(&self) -> Option<String> {
        self.mean.epsilon.filter(|&epsilon| epsilon > FARTHEST_EPSILON).map(|epsilon| {
            format!("Earthquakes reach this level only at about {epsilon:.1}σ above their medians. Few records lie so far out.")
        })
    }

    /// Its place among the sources, and its share.
    pub fn leading_source(&self) -> (usize, f64) {
        self.shares_by_source
            .iter()
            .copied()
            .enumerate()
            .fold((0, 0.0), |most, own| if own.1 > most.1 { own } else { most })
    }

    pub fn mode(&self) -> &Cell {
        &self.cells[0]
    }
}
