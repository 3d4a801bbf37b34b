//! The declaration of a design spectrum, with the input and the result of its formula.

use std::fmt;

use super::{Mismatch, Remedy};
use crate::base::input::{AnyOption, NumberOption, Options};
use crate::base::span::Span;
use crate::science::models::{Context, Prediction, Scenario};
use crate::science::spectrum::{Damping, Spectrum, Units};

/// The declaration of one design spectrum.
pub struct DesignSpectrum {
    /// The spectrum's name in links and CSV files.
    pub id: &'static str,
    pub name: &'static str,
    pub citation: &'static str,
    /// The spectrum's options, in the order in which a legend names them.
    pub options: &'static [&'static dyn AnyOption],
    /// Whether the defaults are only an example. If so, the options come into view when the spectrum is shown.
    pub needs_site_values: bool,
    pub level: fn(&Options) -> Level,
    /// Whether the spectrum has a rule for dampings other than 5%.
    pub follows_damping: bool,
    /// Whether the spectrum's verdict says how far from the source it is exceeded.
    pub reports_distance: bool,
    /// Whether the spectrum is for the direction of largest response.
    pub is_maximum_direction: bool,
    /// The option for the response modification factor R, if the spectrum has one.
    pub reduced_by: Option<&'static NumberOption>,
    /// Lists the ways in which the spectrum's options disagree with a scenario.
    pub mismatches: fn(&Options, &Scenario) -> Vec<Mismatch>,
    pub formula: fn(&Options, &Basis) -> Result<Design, NotDrawn>,
}

/// The source of a design spectrum's amplitude.
#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    /// The amplitude comes from the spectrum's own options.
    Typed,
    /// The amplitude comes from the magnitude and the distance, by the spectrum's own equations.
    Scenario,
    /// The amplitude comes from the model's PGA or PGV.
    ModelPeaks,
    /// The amplitude comes from the model's spectral ordinates.
    ModelSpectrum,
    /// The amplitude comes from the model, summed over all the earthquakes of the hazard sources.
    Hazard,
}

/// The scenario that a design spectrum is drawn beside, and may be anchored to.
pub struct Basis<'a> {
    pub scenario: &'a Scenario,
    /// The scenario's 5% spectrum, at the scenario's percentile.
    pub at_five_percent: Spectrum,
    pub exact_periods_s: &'a [f64],
    pub uniform_hazard: Option<&'a Prediction>,
    /// The units in which the design spectrum's inputs are described.
    pub units: Units,
}

/// The result of a design spectrum's formula.
pub struct Design {
    pub prediction: Prediction,
    /// A description of the values that the formula used, where the options alone do not give them.
    pub inputs: Option<String>,
}

/// The reason that a design spectrum cannot be drawn.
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
    /// Builds the basis for a scenario. `prediction` is the scenario's own, and is reused if it is for 5% damping.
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
    /// The factor R and the remedy that resets it, or `None` unless R is above 1.
    pub fn reduction(&self, options: &Options) -> Option<(f64, Remedy)> {
        let option = self.reduced_by?;
        let r = options.get(option);
        (r > 1.0).then(|| (r, Remedy::new("Set R to 1", option, "1")))
    }

    /// Whether the spectrum's amplitude changes with the scenario's sliders.
    pub fn follows_sliders(&self, options: &Options) -> bool {
        !matches!((self.level)(options), Level::Typed | Level::Hazard)
    }

    /// Whether the spectrum takes its amplitude from the model, so that only the shapes can be compared.
    pub fn is_anchored(&self, options: &Options) -> bool {
        matches!((self.level)(options), Level::ModelPeaks | Level::ModelSpectrum)
    }

    /// Computes the spectrum, with a description of its inputs and its damping.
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
