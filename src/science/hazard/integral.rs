//! The hazard integral at one period, λ(y) = Σ rate · P(Y > y), and its inverse.

use super::earthquake::Earthquake;
use crate::science::spectrum::chance_above;

/// No level of interest lies farther than this many σ from every median.
const WIDEST_EPSILON: f64 = 9.0;

/// The lognormal distribution of one earthquake's PSA, in g.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Lognormal {
    pub ln_median: f64,
    pub sigma_ln: f64,
}

impl Lognormal {
    pub fn epsilon(self, ln_level: f64) -> f64 {
        (ln_level - self.ln_median) / self.sigma_ln
    }
}

/// The aleatory variability of ln PSA about its median.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Scatter {
    /// The distribution is normal, without the share `cut` of its upper tail.
    Normal { cut: f64 },
    /// Every earthquake gives its median.
    None,
}

impl Scatter {
    /// Truncates the distribution at `sigmas` above the median. `None` leaves it whole, and 0 leaves only the median.
    pub fn truncated_at(sigmas: Option<f64>) -> Self {
        match sigmas {
            Some(0.0) => Self::None,
            _ => Self::Normal { cut: sigmas.map_or(0.0, chance_above) },
        }
    }

    /// For a truncation at n σ, the probability of exceedance is P = max(Φ(n) − Φ(ε), 0)/Φ(n).
    fn exceedance_probability(self, epsilon: f64) -> f64 {
        match self {
            Self::Normal { cut } => (chance_above(epsilon) - cut).max(0.0) / (1.0 - cut),
            Self::None => f64::from(epsilon < 0.0),
        }
    }
}

/// The terms of the hazard integral: earthquakes in the order of their sources, and the motion of each at one period.
#[derive(Clone, Copy)]
pub(super) struct HazardIntegral<'a> {
    pub earthquakes: &'a [Earthquake],
    pub motions: &'a [Lognormal],
    pub scatter: Scatter,
}

impl HazardIntegral<'_> {
    /// The integral over the earthquakes of one source alone.
    pub fn of_source(self, source: usize) -> Self {
        let [from, to] = [source, source + 1].map(|next| self.earthquakes.partition_point(|each| each.source < next));
        Self { earthquakes: &self.earthquakes[from..to], motions: &self.motions[from..to], ..self }
    }

    /// The annual rate of all the earthquakes, however weak their shaking.
    pub fn annual_rate(self) -> f64 {
        self.earthquakes.iter().map(|earthquake| earthquake.annual_rate).sum()
    }

    /// The annual rate at which each earthquake exceeds a level.
    pub fn contributions(self, ln_level: f64) -> impl Iterator<Item = f64> {
        let contribution = move |(earthquake, motion): (&Earthquake, &Lognormal)| {
            earthquake.annual_rate * self.scatter.exceedance_probability(motion.epsilon(ln_level))
        };
        self.earthquakes.iter().zip(self.motions).map(contribution)
    }

    /// The annual rate of exceedance, λ(y).
    pub fn exceedance_rate(self, ln_level: f64) -> f64 {
        self.contributions(ln_level).sum()
    }

    /// Finds by bisection the logarithm of the level that is exceeded at `annual_rate`. Returns `None` if the
    /// earthquakes themselves are no more frequent than that.
    pub fn ln_level_at_rate(self, annual_rate: f64) -> Option<f64> {
        let ends = |side: f64| {
            self.motions.iter().map(move |motion| motion.ln_median + side * WIDEST_EPSILON * motion.sigma_ln)
        };
        let mut low = ends(-1.0).reduce(f64::min)?;
        let mut high = ends(1.0).reduce(f64::max)?;
        let mut rate_at_low = self.annual_rate();
        let mut rate_at_high = 0.0;
        if rate_at_low <= annual_rate {
            return None;
        }
        // A smooth curve is straight over 2% of a level. A curve that steps or ends needs a much narrower bracket.
        let is_uncut = self.scatter == Scatter::truncated_at(None);
        let precision = |rate_at_high: f64| if is_uncut && rate_at_high > 0.0 { 0.02 } else { 1e-5 };
        while high - low > precision(rate_at_high) {
            let middle = (low + high) / 2.0;
            let rate = self.exceedance_rate(middle);
            if rate >= annual_rate {
                low = middle;
                rate_at_low = rate;
            } else {
                high = middle;
                rate_at_high = rate;
            }
        }
        // Where the curve is continuous, ln λ is interpolated linearly in ln y across the last bracket.
        let is_continuous = rate_at_high > 0.0 && self.scatter != Scatter::None;
        let share =
            if is_continuous { (rate_at_low / annual_rate).ln() / (rate_at_low / rate_at_high).ln() } else { 0.0 };
        Some(low + share * (high - low))
    }
}
