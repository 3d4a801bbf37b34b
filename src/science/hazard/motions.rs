//! Every earthquake of the sources, with the model's motion at each period.

use serde::{Deserialize, Serialize};

use super::earthquake::Earthquake;
use super::error::Impossible;
use super::shaking::{Motion, Shaking};
use super::{HazardError, HazardRequest};
use crate::base::progress::Progress;
use crate::science::models::{Context, Group, Prediction, Scenario};
use crate::science::spectrum::{Peak, chance_words};

/// About 2 ms of the costliest model.
const ORDINATES_PER_PAUSE: usize = 1000;
/// From this share on, hazard from outside the model's range gets a caution. Ours.
const NOTABLE_SHARE: f64 = 0.05;
/// From this share on, a doubt is about the result as a whole.
pub(super) const MOSTLY: f64 = 0.5;

pub struct Motions<'a> {
    request: &'a HazardRequest,
    earthquakes: Vec<Earthquake>,
    /// For each earthquake, why it lies outside the model's range, if it does.
    cautions: Vec<Option<String>>,
    /// For each period, the motion of each earthquake.
    by_period: Vec<Vec<Motion>>,
}

/// The part of the hazard that comes from outside the model's range.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outside {
    pub share: f64,
    /// That of the earthquake which adds most to it.
    reason: String,
}

impl Outside {
    pub fn share_words(&self) -> String {
        if self.share == 0.0 { "none".into() } else { chance_words(self.share) }
    }

    /// `place` says at which period or level.
    pub fn caution(&self, place: &str) -> Option<String> {
        (self.share >= NOTABLE_SHARE).then(|| {
            let share = chance_words(self.share);
            format!("{place}, {share} of the hazard comes from outside the model’s range. {}", self.reason)
        })
    }
}

impl HazardRequest {
    fn earthquakes(&self) -> Result<Vec<Earthquake>, HazardError> {
        let mut all = Vec::new();
        for (index, source) in self.sources.0.iter().enumerate() {
            let impossible = |why| HazardError::Source { name: source.name(index), why };
            source.check().map_err(impossible)?;
            let (earthquakes, farthest_km) = (self.earthquakes_of(index), Scenario::DISTANCES.limits.high);
            if earthquakes.iter().any(|earthquake| earthquake.distance_km > farthest_km) {
                return Err(impossible(Impossible::TooFar(farthest_km)));
            }
            all.extend(earthquakes);
        }
        Ok(all)
    }

    /// The median and σ of one earthquake. Unless `only_those`, it has all the model's periods besides.
    pub(super) fn predict(&self, earthquake: &Earthquake, periods_s: &[f64], only_those: bool) -> Prediction {
        let mut scenario = self.scenario.clone();
        earthquake.apply(&self.sources.0[earthquake.source], &mut scenario);
        scenario.predict(&Context {
            exact_periods_s: periods_s,
            only_exact_periods: only_those,
            geometry: Some(earthquake.geometry),
            ..self.context()
        })
    }

    /// A period of 0 stands for PGA.
    pub async fn motions(&self, periods_s: &[f64], progress: &Progress) -> Result<Motions<'_>, HazardError> {
        let (model, sample) = (self.scenario.model, self.sample_prediction()?.spectrum);
        let lacking =
            |period_s| HazardError::NoValue { model: model.name, period_s, covered_s: sample.period_span_s() };
        let earthquakes = self.earthquakes()?;
        let (mut cautions, mut by_period) = (Vec::new(), vec![Vec::new(); periods_s.len()]);
        // PGA and PGV are computed whatever is asked for.
        let earthquakes_per_pause = ORDINATES_PER_PAUSE.div_ceil(periods_s.len() + 3);
        for (index, earthquake) in earthquakes.iter().enumerate() {
            let prediction = self.predict(earthquake, periods_s, true);
            for (&period_s, motions) in periods_s.iter().zip(&mut by_period) {
                let motion = prediction.spectrum.acceleration_g(period_s).and_then(motion_of);
                motions.push(motion.ok_or_else(|| lacking(period_s))?);
            }
            // A model that reads only Rjb cannot know that a source is deep.
            let too_deep = || earthquake.geometry.rupture.depth_caution().filter(|_| model.group != Group::Subduction);
            cautions.push(prediction.cautions.into_iter().next().or_else(too_deep));
            if index % earthquakes_per_pause == 0 {
                progress.pause(index, earthquakes.len()).await;
            }
        }
        Ok(Motions { request: self, earthquakes, cautions, by_period })
    }
}

fn motion_of(Peak { value, sigma_ln }: Peak) -> Option<Motion> {
    Some(Motion { ln_median: value.ln(), sigma_ln: sigma_ln? })
        .filter(|it| it.ln_median.is_finite() && it.sigma_ln > 0.0)
}

impl Motions<'_> {
    /// `period` is its place among those that were asked for.
    pub(super) fn at(&self, period: usize) -> Shaking<'_> {
        Shaking { earthquakes: &self.earthquakes, motions: &self.by_period[period], scatter: self.request.scatter() }
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub fn annual_rate(&self, period: usize, level_g: f64) -> f64 {
        self.at(period).rate_above(level_g.ln())
    }

    /// At the request's return period.
    pub(super) fn ln_level(&self, shaking: Shaking) -> Result<f64, HazardError> {
        let years = self.request.years;
        shaking
            .ln_level(1.0 / years)
            .ok_or_else(|| HazardError::OutOfReach { years, annual_rate: shaking.annual_rate() })
    }

    pub fn outside(&self, period: usize, level_g: f64) -> Outside {
        let (mut total, mut outside, mut largest) = (0.0, 0.0, (0.0, ""));
        for (rate, caution) in self.at(period).contributions(level_g.ln()).zip(&self.cautions) {
            total += rate;
            if let Some(reason) = caution {
                outside += rate;
                largest = if rate > largest.0 { (rate, reason) } else { largest };
            }
        }
        Outside { share: if outside > 0.0 { outside / total } else { 0.0 }, reason: largest.1.into() }
    }
}
