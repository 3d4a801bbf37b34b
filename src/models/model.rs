//! What a model declares about itself, and what it returns.

use super::{Scenario, Sites};
use crate::choice::Choice;
use crate::simulate::Column;
use crate::spectrum::{Damping, Quantity, Spectrum};

/// A control that only some models have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    Coefficients,
    Scale,
    Mechanism,
    Ratios,
    Region,
    /// The stochastic model's source, path and column.
    Source,
    /// The model has a σ.
    Percentile,
    /// The model is for 5% damping, and a rule carries it to others.
    DampingRule,
}

#[derive(Debug)]
pub struct Model {
    pub id: &'static str,
    pub name: &'static str,
    /// Written beside its curve.
    pub short_name: &'static str,
    pub citation: &'static str,
    pub equation: &'static str,
    /// The symbol of its magnitude scale.
    pub magnitude: &'static str,
    pub distance: &'static str,
    pub sites: Sites,
    pub site_meaning: &'static str,
    pub component: &'static str,
    pub range: &'static str,
    /// The sliders reach somewhat past the range, so that its edge can be seen.
    pub magnitude_slider: (f64, f64),
    pub distance_slider_km: (f64, f64),
    pub inputs: &'static [Input],
    /// The median, at 5% if the model takes [`Input::DampingRule`].
    pub median: fn(&Scenario, &Context) -> Prediction,
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Model {
    pub fn takes(&self, input: Input) -> bool {
        self.inputs.contains(&input)
    }
}

impl Choice for &'static Model {
    const ALL: &'static [Self] = super::MODELS;

    fn id(self) -> &'static str {
        self.id
    }

    fn label(self) -> &'static str {
        self.name
    }
}

type Equations<'a> = dyn Fn(&Scenario) -> Option<Prediction> + 'a;

/// What a prediction needs besides its scenario.
#[derive(Clone, Copy, Default)]
pub struct Context<'a> {
    /// Periods at which a model that has a formula in period should be exact.
    pub asked: &'a [f64],
    /// No other period is wanted, so a costly model may skip the rest.
    pub only_asked: bool,
    /// The user's own soil column.
    pub column: Option<&'a Column>,
    /// The user's own equations.
    pub fitted: Option<&'a Equations<'a>>,
}

/// A number that comes with a spectrum, in g, cm/s or cm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fact {
    pub name: &'static str,
    pub quantity: Quantity,
    pub value: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Prediction {
    pub spectrum: Spectrum,
    /// The damping that the spectrum is for, where a model cannot give the one asked for.
    pub damping: Damping,
    /// Why the scenario lies outside what the model's data support.
    pub cautions: Vec<String>,
    /// Assumptions worth knowing, within the range.
    pub notes: Vec<String>,
    pub facts: Vec<Fact>,
}

impl From<Spectrum> for Prediction {
    fn from(spectrum: Spectrum) -> Self {
        Self { spectrum, damping: Damping::STANDARD, cautions: Vec::new(), notes: Vec::new(), facts: Vec::new() }
    }
}

impl Prediction {
    pub fn caution_if(mut self, applies: bool, text: &str) -> Self {
        self.cautions.extend(applies.then(|| text.into()));
        self
    }

    pub fn note_if(mut self, applies: bool, text: &str) -> Self {
        self.notes.extend(applies.then(|| text.into()));
        self
    }
}

impl Scenario {
    /// The source of the damping factors, if any were applied.
    pub fn damping_source(&self) -> Option<&'static str> {
        (self.model.takes(Input::DampingRule) && self.damping != Damping::STANDARD)
            .then(|| self.damping_rule.citation())
    }

    /// The spectrum at this scenario's damping and percentile.
    pub fn predict(&self, context: &Context) -> Prediction {
        let mut prediction = (self.model.median)(self, context);
        if self.model.takes(Input::DampingRule) {
            let (rule, magnitude) = (self.damping_rule, self.moment_magnitude());
            prediction.spectrum = rule.apply(&prediction.spectrum, self.damping, magnitude, self.distance_km);
            prediction.damping = self.damping;
            prediction.cautions.extend(rule.caution(self.damping, magnitude, self.distance_km));
        }
        if self.percentile != 50.0 {
            prediction.spectrum = prediction.spectrum.shifted(self.epsilon());
            prediction = prediction
                .note_if(!self.model.takes(Input::Percentile), "It gives no σ, so its curve stays the median.");
        }
        prediction
    }
}
