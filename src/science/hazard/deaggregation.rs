//! Deaggregation: each earthquake's share of the rate of exceedance, summed in bins of magnitude and distance.

use serde::{Deserialize, Serialize};

use super::earthquake::Earthquake;
use super::integral::{HazardIntegral, Scatter};
use crate::base::digits::short;
use crate::base::span::Span;
use crate::science::spectrum::FARTHEST_EPSILON;

pub(super) const DISTANCE_EDGES_KM: [f64; 11] = [0.0, 5.0, 10.0, 20.0, 30.0, 50.0, 100.0, 200.0, 300.0, 500.0, 1000.0];
const MAGNITUDE_BIN: f64 = 0.5;

/// The mean magnitude, distance and ε of some earthquakes, weighted by their shares of the hazard.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct MeanEarthquake {
    pub magnitude: f64,
    pub distance_km: f64,
    /// ε is the number of σ by which the level lies above the median. It is `None` if the scatter is left out.
    pub epsilon: Option<f64>,
}

/// One bin of magnitude and distance, with its share of the hazard.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bin {
    pub magnitudes: Span,
    pub distances_km: Span,
    pub share: f64,
    pub mean: MeanEarthquake,
    /// The earthquake that represents the cell. It is the leading source's nearest to the cell's mean, moved to the
    /// mean magnitude and distance.
    pub earthquake: Earthquake,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Deaggregation {
    pub level_g: f64,
    /// The cells in order of falling share, so the first is the mode. There is at least one cell.
    pub cells: Vec<Bin>,
    pub mean: MeanEarthquake,
    pub shares_by_source: Vec<f64>,
}

/// One earthquake's share of the rate of exceedance.
#[derive(Clone, Copy)]
struct Contribution<'a> {
    earthquake: &'a Earthquake,
    share: f64,
    epsilon: f64,
}

impl Contribution<'_> {
    /// The indices of the earthquake's magnitude bin and distance bin. A bin includes its lower edge.
    fn bins(&self) -> (usize, usize) {
        let inner_edges = &DISTANCE_EDGES_KM[1..DISTANCE_EDGES_KM.len() - 1];
        let distance = inner_edges.partition_point(|&edge| edge <= self.earthquake.distance_km);
        ((self.earthquake.magnitude / MAGNITUDE_BIN) as usize, distance)
    }
}

fn total_share<'a>(contributions: impl IntoIterator<Item = &'a Contribution<'a>>) -> f64 {
    contributions.into_iter().fold(0.0, |sum, contribution| sum + contribution.share)
}

impl MeanEarthquake {
    fn of(contributions: &[Contribution], scatter: Scatter) -> Self {
        let mean = |value: fn(&Contribution) -> f64| {
            contributions.iter().map(|contribution| contribution.share * value(contribution)).sum::<f64>()
                / total_share(contributions)
        };
        Self {
            magnitude: mean(|contribution| contribution.earthquake.magnitude),
            distance_km: mean(|contribution| contribution.earthquake.distance_km),
            epsilon: (scatter != Scatter::None).then(|| mean(|contribution| contribution.epsilon)),
        }
    }

    /// The magnitude and distance in words, such as "M 7.4 at 45 km".
    pub fn words(self) -> String {
        format!("M {:.1} at {} km", self.magnitude, short((10.0 * self.distance_km).round() / 10.0, 2))
    }

    pub fn words_with_epsilon(self) -> String {
        let epsilon = self.epsilon.map(|epsilon| format!(", ε {:.1}", (10.0 * epsilon).round() / 10.0 + 0.0));
        self.words() + &epsilon.unwrap_or_default().replace('-', "−")
    }
}

impl Bin {
    fn of(contributions: &[Contribution], scatter: Scatter) -> Self {
        let (magnitude_bin, distance_bin) = contributions[0].bins();
        let mean = MeanEarthquake::of(contributions, scatter);
        // The sort into bins is stable, so the contributions are still in the order of their sources.
        let by_source = contributions.chunk_by(|one, next| one.earthquake.source == next.earthquake.source);
        let mut leading = &contributions[..1];
        for of_source in by_source {
            if total_share(of_source) > total_share(leading) {
                leading = of_source;
            }
        }
        let distance_from_mean = |Contribution { earthquake, .. }: Contribution| {
            let ln_ratio = ((earthquake.distance_km + 1.0) / (mean.distance_km + 1.0)).ln();
            ln_ratio.hypot(earthquake.magnitude - mean.magnitude)
        };
        let nearest = leading.iter().fold(leading[0], |best, &contribution| {
            if distance_from_mean(contribution) < distance_from_mean(best) { contribution } else { best }
        });
        Self {
            magnitudes: Span::new(magnitude_bin as f64 * MAGNITUDE_BIN, (magnitude_bin + 1) as f64 * MAGNITUDE_BIN),
            distances_km: Span::new(DISTANCE_EDGES_KM[distance_bin], DISTANCE_EDGES_KM[distance_bin + 1]),
            share: total_share(contributions),
            mean,
            earthquake: Earthquake { magnitude: mean.magnitude, distance_km: mean.distance_km, ..*nearest.earthquake },
        }
    }
}

impl Deaggregation {
    /// Deaggregates the hazard at `ln_level`, which some earthquake must exceed.
    pub(super) fn of(integral: HazardIntegral, ln_level: f64, source_count: usize) -> Self {
        let total = integral.exceedance_rate(ln_level);
        let by_earthquake = integral.earthquakes.iter().zip(integral.motions).zip(integral.contributions(ln_level));
        let mut contributions: Vec<Contribution> = by_earthquake
            .map(|((earthquake, motion), rate)| Contribution {
                earthquake,
                share: rate / total,
                epsilon: motion.epsilon(ln_level),
            })
            .filter(|contribution| contribution.share > 1e-15)
            .collect();
        contributions.sort_by_key(Contribution::bins);
        let in_cells = contributions.chunk_by(|one, next| one.bins() == next.bins());
        let mut cells: Vec<Bin> = in_cells.map(|contributions| Bin::of(contributions, integral.scatter)).collect();
        cells.sort_by(|one, other| other.share.total_cmp(&one.share));
        let of_source =
            |source| total_share(contributions.iter().filter(|contribution| contribution.earthquake.source == source));
        Self {
            level_g: ln_level.exp(),
            cells,
            mean: MeanEarthquake::of(&contributions, integral.scatter),
            shares_by_source: (0..source_count).map(of_source).collect(),
        }
    }

    /// Warns if the mean ε is so high that such shaking has hardly been recorded.
    pub(super) fn caveat(&self) -> Option<String> {
        self.mean.epsilon.filter(|&epsilon| epsilon > FARTHEST_EPSILON).map(|epsilon| {
            format!("Earthquakes reach this level only at about {epsilon:.1}σ above their medians. Few records lie so far out.")
        })
    }

    /// The index of the source that contributes most, and that source's share of the hazard.
    pub fn leading_source(&self) -> (usize, f64) {
        self.shares_by_source
            .iter()
            .copied()
            .enumerate()
            .fold((0, 0.0), |largest, next| if next.1 > largest.1 { next } else { largest })
    }

    pub fn mode(&self) -> &Bin {
        &self.cells[0]
    }
}
