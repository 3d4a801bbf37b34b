//! How often each level is exceeded at one period, and the level that is exceeded at a given rate.

use super::earthquake::Earthquake;
use crate::science::spectrum::chance_above;

/// No level of interest lies farther than this many σ from every median.
const WIDEST_EPSILON: f64 = 9.0;

/// The distribution of ln PSA, in g, for one earthquake.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Motion {
    pub ln_median: f64,
    pub sigma_ln: f64,
}

impl Motion {
    pub fn epsilon(self, ln_level: f64) -> f64 {
        (ln_level - self.ln_median) / self.sigma_ln
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Scatter {
    /// A normal distribution without the share `cut` of its upper tail.
    Normal { cut: f64 },
    /// Every earthquake gives its median.
    None,
}

impl Scatter {
    /// At so many σ above the median, if at all.
    pub fn truncated_at(sigmas: Option<f64>) -> Self {
        match sigmas {
            Some(0.0) => Self::None,
            _ => Self::Normal { cut: sigmas.map_or(0.0, chance_above) },
        }
    }

    /// P = max(Φ(n) − Φ(ε), 0)/Φ(n).
    fn chance_above(self, epsilon: f64) -> f64 {
        match self {
            Self::Normal { cut } => (chance_above(epsilon) - cut).max(0.0) / (1.0 - cut),
            Self::None => f64::from(epsilon < 0.0),
        }
    }
}

/// Earthquakes in the order of their sources, and the motion of each at one period.
#[derive(Clone, Copy)]
pub(super) struct Shaking<'a> {
    pub earthquakes: &'a [Earthquake],
    pub motions: &'a [Motion],
    pub scatter: Scatter,
}

impl Shaking<'_> {
    pub fn of_source(self, source: usize) -> Self {
        let [from, to] = [source, source + 1].map(|next| self.earthquakes.partition_point(|each| each.source < next));
        Self { earthquakes: &self.earthquakes[from..to], motions: &self.motions[from..to], ..self }
    }

    /// Of earthquakes, however weak their shaking.
    pub fn annual_rate(self) -> f64 {
        self.earthquakes.iter().map(|earthquake| earthquake.annual_rate).sum()
    }

    /// The annual rate at which each earthquake exceeds a level.
    pub fn contributions(self, ln_level: f64) -> impl Iterator<Item = f64> {
        let contribution = move |(earthquake, motion): (&Earthquake, &Motion)| {
            earthquake.annual_rate * self.scatter.chance_above(motion.epsilon(ln_level))
        };
        self.earthquakes.iter().zip(self.motions).map(contribution)
    }

    pub fn rate_above(self, ln_level: f64) -> f64 {
        self.contributions(ln_level).sum()
    }

    /// `None` if earthquakes themselves are rarer than that.
    pub fn ln_level(self, annual_rate: f64) -> Option<f64> {
        let ends = |side: f64| self.motions.iter().map(move |at| at.ln_median + side * WIDEST_EPSILON * at.sigma_ln);
        let (mut low, mut high) = (ends(-1.0).reduce(f64::min)?, ends(1.0).reduce(f64::max)?);
        let (mut rate_at_low, mut rate_at_high) = (self.annual_rate(), 0.0);
        if rate_at_low <= annual_rate {
            return None;
        }
        // A smooth curve is straight over 2% of a level. One that steps, or ends, has to be bisected to the last.
        let is_uncut = self.scatter == Scatter::truncated_at(None);
        let precision = |rate_at_high: f64| if is_uncut && rate_at_high > 0.0 { 0.02 } else { 1e-5 };
        while high - low > precision(rate_at_high) {
            let middle = (low + high) / 2.0;
            match self.rate_above(middle) {
                rate if rate >= annual_rate => (low, rate_at_low) = (middle, rate),
                rate => (high, rate_at_high) = (middle, rate),
            }
        }
        let is_continuous = rate_at_high > 0.0 && self.scatter != Scatter::None;
        let share =
            if is_continuous { (rate_at_low / annual_rate).ln() / (rate_at_low / rate_at_high).ln() } else { 0.0 };
        Some(low + share * (high - low))
    }
}
