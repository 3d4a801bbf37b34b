//! What a design spectrum declares about itself, what it is given, and what it returns.

use std::fmt;

use super::{Mismatch, Remedy};
use crate::base::input::{AnyOption, NumberOption, Options};
use crate::base::span::Span;
use crate::science::models::{Context, Prediction, Scenario};
use crate::science::spectrum::{Damping, Spectrum, Units};

pub struct DesignSpectrum {
    /// Its name in links and CSV files.
    pub id: &'static str,
    pub name: &'static str,
    pub citation: &'static str,
    /// In the order in which a legend names them.
    pub options: &'static [&'static dyn AnyOption],
    /// Its defaults are only an example, so its options come into view with it.
    pub needs_site_values: bool,
    pub level: fn(&Options) -> Level,
    /// Whether it has a rule for dampings other than 5%.
    pub follows_damping: bool,
    /// Whether its verdict says how far from the source it is exceeded.
    pub reports_distance: bool,
    /// Whether it is for the direction of largest response.
    pub is_maximum_direction: bool,
    /// The option that divides it for a structure that yields, if it has one.
    pub reduced_by: Option<&'static NumberOption>,
    /// Where its own options make it unlike a scenario.
    pub mismatches: fn(&Options, &Scenario) -> Vec<Mismatch>,
    pub formula: fn(&Options, &Basis) -> Result<Design, NotDrawn>,
}

/// What sets a design spectrum's height.
#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    /// Its own options.
    Typed,
    /// The magnitude and the distance, by equations of its own.
    Scenario,
    /// The model's PGA or PGV.
    ModelPeaks,
    ModelSpectrum,
    /// The model, over all the earthquakes of the sources.
    Hazard,
}

/// The scenario that a design spectrum is drawn beside, and may be anchored to.
pub struct Basis<'a> {
    pub scenario: &'a Scenario,
    /// The scenario's 5% spectrum, at its own percentile.
    pub at_five_percent: Spectrum,
    pub exact_periods_s: &'a [f64],
    pub uniform_hazard: Option<&'a Prediction>,
    /// For the words that describe its inputs.
    pub units: Units,
}

/// What a formula gives.
pub struct Design {
    pub prediction: Prediction,
    /// The values that it was drawn for, where its options alone do not tell them.
    pub inputs: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum NotDrawn {
    #[error("defined for {0}% damping only")]
    Damping(Span),
    #[error("the model has no value to anchor it to")]
    NoAnchor,
    #[error("the model gives no PGA")]
    NoPga,
    #[error("the model lacks the periods that it needs")]
    NoPeriods,
    #[error("the hazard of its sources has not been computed")]
    NoHazard,
}

pub(super) fn require_damping(damping: Damping, percents: Span) -> Result<(), NotDrawn> {
    if percents.contains(damping.percent()) { Ok(()) } else { Err(NotDrawn::Damping(percents)) }
}

impl From<Spectrum> for Design {
    fn from(spectrum: Spectrum) -> Self {
        Self { prediction: spectrum.into(), inputs: None }
    }
}

impl<'a> Basis<'a> {
    /// `prediction` is the scenario's own, which saves computing it again at 5%.
    pub fn new(scenario: &'a Scenario, prediction: &Prediction, context: &Context<'a>, units: Units) -> Self {
        let at_five_percent = match prediction.damping {
            Damping::STANDARD => prediction.spectrum.clone(),
            _ => Scenario { damping: Damping::STANDARD, ..scenario.clone() }.predict(context).spectrum,
        };
        let Context { exact_periods_s, uniform_hazard, .. } = *context;
        Self { scenario, at_five_percent, exact_periods_s, uniform_hazard, units }
    }
}

impl DesignSpectrum {
    /// R, if it is above 1, and what would undo it.
    pub fn reduction(&self, options: &Options) -> Option<(f64, Remedy)> {
        let option = self.reduced_by?;
        let r = options.get(option);
        (r > 1.0).then(|| (r, Remedy::new("Set R to 1", option, "1")))
    }

    pub fn follows_sliders(&self, options: &Options) -> bool {
        !matches!((self.level)(options), Level::Typed | Level::Hazard)
    }

    /// Whether it takes its level from the model, so that only its shape can be judged.
    pub fn is_anchored(&self, options: &Options) -> bool {
        matches!((self.level)(options), Level::ModelPeaks | Level::ModelSpectrum)
    }

    /// Its spectrum, and its inputs and damping in words.
    pub fn draw(&self, options: &Options, basis: &Basis) -> Result<(Prediction, String), NotDrawn> {
        let Design { mut prediction, inputs } = (self.formula)(options, basis)?;
        let inputs = inputs.unwrap_or_else(|| self.describe_options(options));
        let damping = basis.scenario.damping;
        let damping_words = if self.follows_damping || damping == Damping::STANDARD {
            prediction.damping = damping;
            format!("{}% damping", damping.percent())
        } else {
            prediction.notes.insert(0, "It has no rule for other dampings and stays at 5%.".into());
            "stays at 5% damping".into()
        };
        Ok((prediction, format!("{inputs}, {damping_words}")))
    }

    fn describe_options(&self, options: &Options) -> String {
        let in_use = self.options.iter().filter(|option| option.applies(options));
        in_use.filter_map(|option| option.describe(options)).collect::<Vec<_>>().join(", ")
    }
}

impl PartialEq for DesignSpectrum {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl fmt::Debug for DesignSpectrum {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.id)
    }
}
