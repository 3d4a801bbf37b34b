//! The ground motions: the median and σ that the model gives every earthquake at each period.

use serde::{Deserialize, Serialize};

use super::earthquake::Earthquake;
use super::error::SourceError;
use super::integral::{HazardIntegral, Lognormal};
use super::{Deaggregation, HazardError, HazardRequest};
use crate::base::progress::Progress;
use crate::science::models::{Context, Group, Prediction, Scenario};
use crate::science::spectrum::{Peak, chance_words};

/// The costliest model computes this many ordinates in about 2 ms.
const ORDINATES_PER_PAUSE: usize = 1000;
/// Hazard from outside the model's range gets a caution from this share on. The threshold is our own choice.
const NOTABLE_SHARE: f64 = 0.05;
/// A doubt about this share of the hazard, or more, is a doubt about the whole result.
pub(super) const DOMINANT_SHARE: f64 = 0.5;

/// All the earthquakes of a request, with their ground motions at the periods that were asked for.
pub struct GroundMotions<'a> {
    request: &'a HazardRequest,
    earthquakes: Vec<Earthquake>,
    /// For each earthquake, why it lies outside the model's range, if it does.
    cautions: Vec<Option<String>>,
    /// For each period, the motion of each earthquake.
    by_period: Vec<Vec<Lognormal>>,
}

/// The part of the hazard that comes from outside the model's range.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Extrapolation {
    pub share: f64,
    /// The model's caution on the out-of-range earthquake that contributes most.
    reason: String,
}

impl Extrapolation {
    pub fn share_words(&self) -> String {
        if self.share == 0.0 { "none".into() } else { chance_words(self.share) }
    }

    /// Warns if the share is notable. `place` opens the sentence, and says at which period or level.
    pub fn caution(&self, place: &str) -> Option<String> {
        (self.share >= NOTABLE_SHARE).then(|| {
            let share = chance_words(self.share);
            format!("{place}, {share} of the hazard comes from outside the model’s range. {}", self.reason)
        })
    }
}

impl HazardRequest {
    /// Checks each source, and lists the earthquakes of all of them in the order of the sources.
    fn earthquakes(&self) -> Result<Vec<Earthquake>, HazardError> {
        let mut all_earthquakes = Vec::new();
        for (index, source) in self.sources.0.iter().enumerate() {
            let impossible = |why| HazardError::Source { name: source.name(index), why };
            source.check().map_err(impossible)?;
            let earthquakes = self.earthquakes_of(index);
            let farthest_km = Scenario::DISTANCES.limits.high;
            if earthquakes.iter().any(|earthquake| earthquake.distance_km > farthest_km) {
                return Err(impossible(SourceError::TooFar(farthest_km)));
            }
            all_earthquakes.extend(earthquakes);
        }
        Ok(all_earthquakes)
    }

    /// Predicts the median and σ of one earthquake at `periods_s`. The spectrum has the model's own periods too, unless
    /// `only_exact_periods` is set.
    pub(super) fn predict(&self, earthquake: &Earthquake, periods_s: &[f64], only_exact_periods: bool) -> Prediction {
        let mut scenario = self.scenario.clone();
        earthquake.apply(&self.sources.0[earthquake.source], &mut scenario);
        scenario.predict(&Context {
            exact_periods_s: periods_s,
            only_exact_periods,
            geometry: Some(earthquake.geometry),
            ..self.context()
        })
    }

    /// Predicts the ground motion of every earthquake at each period. A period of 0 stands for PGA.
    pub async fn motions(&self, periods_s: &[f64], progress: &Progress) -> Result<GroundMotions<'_>, HazardError> {
        let model = self.scenario.model;
        let sample = self.sample_prediction()?.spectrum;
        let no_value =
            |period_s| HazardError::NoValue { model: model.name, period_s, covered_s: sample.period_span_s() };
        let earthquakes = self.earthquakes()?;
        let mut cautions = Vec::new();
        let mut by_period = vec![Vec::new(); periods_s.len()];
        // PGA and PGV are computed whatever is asked for.
        let earthquakes_per_pause = ORDINATES_PER_PAUSE.div_ceil(periods_s.len() + 3);
        for (index, earthquake) in earthquakes.iter().enumerate() {
            let prediction = self.predict(earthquake, periods_s, true);
            for (&period_s, motions) in periods_s.iter().zip(&mut by_period) {
                let motion = prediction.spectrum.acceleration_g(period_s).and_then(lognormal_of);
                motions.push(motion.ok_or_else(|| no_value(period_s))?);
            }
            // A model that reads only Rjb cannot know that a source is deep.
            let too_deep = || earthquake.geometry.rupture.depth_caution().filter(|_| model.group != Group::Subduction);
            cautions.push(prediction.cautions.into_iter().next().or_else(too_deep));
            if index % earthquakes_per_pause == 0 {
                progress.pause(index, earthquakes.len()).await;
            }
        }
        Ok(GroundMotions { request: self, earthquakes, cautions, by_period })
    }
}

/// Returns `None` unless the logarithm of the median is finite and σ is positive.
fn lognormal_of(Peak { value, sigma_ln }: Peak) -> Option<Lognormal> {
    Some(Lognormal { ln_median: value.ln(), sigma_ln: sigma_ln? })
        .filter(|motion| motion.ln_median.is_finite() && motion.sigma_ln > 0.0)
}

impl GroundMotions<'_> {
    /// The hazard integral at one period. `period` is an index into the periods that were asked for.
    pub(super) fn integral(&self, period: usize) -> HazardIntegral<'_> {
        HazardIntegral {
            earthquakes: &self.earthquakes,
            motions: &self.by_period[period],
            scatter: self.request.scatter(),
        }
    }

    /// The annual rate at which a level is exceeded, at the period with this index.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn annual_rate(&self, period: usize, level_g: f64) -> f64 {
        self.integral(period).exceedance_rate(level_g.ln())
    }

    /// The logarithm of the level, in g, that has the request's return period.
    pub(super) fn ln_level(&self, integral: HazardIntegral) -> Result<f64, HazardError> {
        let years = self.request.years;
        integral
            .ln_level_at_rate(1.0 / years)
            .ok_or_else(|| HazardError::OutOfReach { years, annual_rate: integral.annual_rate() })
    }

    /// Deaggregates the hazard at the level that has the request's return period.
    pub(super) fn deaggregate(&self, integral: HazardIntegral) -> Result<Deaggregation, HazardError> {
        Ok(Deaggregation::of(integral, self.ln_level(integral)?, self.request.sources.0.len()))
    }

    /// The share of the hazard at a level that comes from earthquakes outside the model's range.
    pub fn outside(&self, period: usize, level_g: f64) -> Extrapolation {
        let mut total = 0.0;
        let mut outside = 0.0;
        let mut largest_rate = 0.0;
        let mut leading_reason = "";
        for (rate, caution) in self.integral(period).contributions(level_g.ln()).zip(&self.cautions) {
            total += rate;
            if let Some(reason) = caution {
                outside += rate;
                if rate > largest_rate {
                    largest_rate = rate;
                    leading_reason = reason;
                }
            }
        }
        Extrapolation { share: if outside > 0.0 { outside / total } else { 0.0 }, reason: leading_reason.into() }
    }
}
