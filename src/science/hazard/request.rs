//! The request for a hazard calculation, which holds everything that the result depends on.

use serde::{Deserialize, Serialize};

use super::integral::Scatter;
use super::{HazardError, Source, Sources};
use crate::base::digits::short;
use crate::base::input::{NumberOption, NumberRange, OptionalNumber, Options};
use crate::base::shared::Shared;
use crate::science::fit::FittedResponses;
use crate::science::models::geometry::GEOMETRY_OPTIONS;
use crate::science::models::{Context, MagnitudeScale, PERCENTILE, Prediction, Scenario, bchydro16, cm94, fitted};
use crate::science::spectrum::chance_words;

const DESIGN_LIFE_YEARS: f64 = 50.0;
/// This caveat goes wherever the hazard is shown without its list of sources.
pub const MADE_UP: &str = "The example’s sources are made up. Put your own in their place, on the Hazard page.";

pub static YEARS: NumberOption =
    NumberOption::new("years", "Return period", NumberRange::new(1.0, 100_000.0, "yr"), 475.0)
        .described_as(|years| format!("{years} years ({})", chance_in_design_life(years)));
pub static TRUNCATION: OptionalNumber =
    OptionalNumber::unset("truncate", "Cut the scatter at", NumberRange::new(0.0, 10.0, "σ"))
        .described_as(truncation_words);

/// A return period as a probability, such as "10% in 50 years". Earthquakes are taken to occur independently.
pub fn chance_in_design_life(years: f64) -> String {
    format!("{} in {DESIGN_LIFE_YEARS} years", chance_words(-(-DESIGN_LIFE_YEARS / years).exp_m1()))
}

pub fn truncation_words(sigmas: f64) -> String {
    if sigmas == 0.0 { "medians only".into() } else { format!("scatter cut at {}σ", short(sigmas, 3)) }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HazardRequest {
    /// The model, the site and the damping. Each earthquake supplies the rest.
    pub scenario: Scenario,
    pub sources: Sources,
    pub years: f64,
    pub truncation: Option<f64>,
    /// The fitted equations, which are present only if the model is the user's fit.
    fitted: Option<Shared<FittedResponses>>,
    /// The grid is this many times finer each way than it needs to be. The tests raise it to check convergence.
    pub(super) refinement: f64,
}

impl HazardRequest {
    /// `options` hold the return period and the truncation.
    pub fn new(scenario: &Scenario, sources: &Sources, options: &Options, fit: &Shared<FittedResponses>) -> Self {
        let mut model_options = scenario.options.only(scenario.model.options);
        model_options.reset(&GEOMETRY_OPTIONS);
        model_options.reset(&[&PERCENTILE, &bchydro16::DEPTH]);
        let Scenario { magnitude, distance_km, .. } = Scenario::default();
        Self {
            scenario: Scenario { magnitude, distance_km, options: model_options, ..*scenario },
            sources: sources.clone(),
            years: options.get(&YEARS),
            truncation: options.get(&TRUNCATION),
            fitted: (*scenario.model == fitted::MODEL).then(|| fit.clone()),
            refinement: 1.0,
        }
    }

    pub(super) fn scatter(&self) -> Scatter {
        Scatter::truncated_at(self.truncation)
    }

    pub(super) fn context(&self) -> Context<'_> {
        Context { fitted: self.fitted.as_deref().map(|fit| fit as _), ..Context::default() }
    }

    /// Predicts an ordinary earthquake, to show which periods the model has. A model without σ is refused.
    pub fn sample_prediction(&self) -> Result<Prediction, HazardError> {
        let model = self.scenario.model.name;
        let prediction = self.scenario.predict(&self.context());
        if !self.scenario.model.takes(&PERCENTILE) {
            return Err(HazardError::NoSigma(model));
        }
        if prediction.spectrum.ordinates.is_empty() {
            return Err(HazardError::NoSpectrum { model, why: prediction.cautions.join(" ") });
        }
        Ok(prediction)
    }

    pub fn has_made_up_source(&self) -> bool {
        self.sources.0.iter().any(Source::is_made_up)
    }

    /// Describes the model, the site and the truncation in a few words.
    pub fn describe(&self) -> String {
        let truncation = self.truncation.map(|sigmas| format!(", {}", truncation_words(sigmas)));
        format!("{}; {}{}", self.scenario.model.name, self.scenario.describe_site(), truncation.unwrap_or_default())
    }

    /// The reasons why this model or these sources may mislead, whatever the period.
    pub fn caveats(&self) -> Vec<String> {
        let model = self.scenario.model;
        let scale = self.scenario.magnitude_scale();
        let of_model = [
            (*model == cm94::MODEL).then(|| "Its authors warn that it was not developed for hazard analysis.".into()),
            (scale != MagnitudeScale::Moment)
                .then(|| format!("The sources’ moment magnitudes are taken as {} magnitudes.", scale.name())),
            self.fitted.as_ref().map(|_| "The flatfile’s distances are taken to be to the surface projection.".into()),
        ];
        let of_model = of_model.into_iter().flatten().map(|words: String| format!("{}: {words}", model.name));
        let of_sources = (self.sources.0.iter().enumerate())
            .flat_map(|(index, source)| source.caveats().map(move |words| format!("{}: {words}", source.name(index))));
        let of_cut = self.truncation.filter(|&sigmas| 0.0 < sigmas && sigmas < 1.0).map(|_| {
            "Only the upper tail of the scatter is cut, so a cut below 1σ can give less than the medians do.".into()
        });
        of_model.chain(of_sources).chain(of_cut).collect()
    }
}
