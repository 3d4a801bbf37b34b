//! A ground-motion model and the scenario that it predicts for.
//!
//! The two are declared together because each refers to the other. A scenario names its model, and a model's
//! equations read the scenario.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::component::{MAXIMUM_DIRECTION_CITATION, in_maximum_direction};
use super::rupture::Geometry;
use super::{
    Component, DAMPING_RULE, DIRECTION, Direction, Distance, Ground, Group, MagnitudeScale, PERCENTILE, Prediction,
    Site, Sites,
};
use crate::base::input::{AnyOption, NumberRange, Options, TypedOption};
use crate::base::span::Span;
use crate::science::simulate::Column;
use crate::science::spectrum::{Damping, epsilon_of};

/// The declaration of one ground-motion model.
pub struct Model {
    /// The model's name in links and CSV files.
    pub id: &'static str,
    pub name: &'static str,
    /// The name that is written beside the model's curve.
    pub short_name: &'static str,
    pub group: Group,
    /// One line that says when to choose this model.
    pub use_for: &'static str,
    pub citation: &'static str,
    pub equation: &'static str,
    pub magnitude_scale: fn(&Options) -> MagnitudeScale,
    pub distance: Distance,
    pub sites: Sites,
    pub site_meaning: &'static str,
    pub component: Component,
    pub range: &'static str,
    /// The sliders reach somewhat past the model's range, so that the edge of the range can be seen.
    pub magnitude_slider: Span,
    pub distance_slider_km: Span,
    /// The options that the model reads besides the four sliders, in the order in which a legend names them.
    pub options: &'static [&'static dyn AnyOption],
    /// Computes the median spectrum. It is for 5% damping if the model takes a damping rule, and otherwise for the
    /// scenario's damping.
    pub median: fn(&Scenario, &Context) -> Prediction,
}

impl Model {
    /// The `site_meaning` that many models share.
    pub(super) const NONLINEAR_VS30: &str = "Vs30, with soil nonlinearity";

    pub fn takes(&self, option: &dyn AnyOption) -> bool {
        self.options.iter().any(|own| own.key() == option.key())
    }
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.id)
    }
}

/// The equations that the user has fitted on the Fit page.
pub trait FittedEquations {
    /// The prediction for a scenario, or `None` if nothing has been fitted.
    fn predict(&self, scenario: &Scenario) -> Option<Prediction>;
}

/// The inputs that a prediction needs besides its scenario.
#[derive(Clone, Copy, Default)]
pub struct Context<'a> {
    /// The periods that should need no interpolation. A model that has a formula in period evaluates it at these too.
    pub exact_periods_s: &'a [f64],
    /// Whether only the exact periods are wanted, so that a costly model may skip the rest.
    pub only_exact_periods: bool,
    /// The user's own soil column.
    pub column: Option<&'a Column>,
    pub fitted: Option<&'a dyn FittedEquations>,
    /// A rupture and distances that replace those of the scenario's options.
    pub geometry: Option<Geometry>,
    /// The uniform hazard spectrum, for the curves that depend on it. It is `None` until it has been computed.
    pub uniform_hazard: Option<&'a Prediction>,
}

/// One earthquake at one site. It holds everything that a model may read and that a pin freezes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub model: &'static Model,
    pub magnitude: f64,
    pub distance_km: f64,
    pub site: Site,
    pub damping: Damping,
    /// The options of every model. Those of other models are kept for when they are compared or chosen again.
    pub options: Options,
}

impl Scenario {
    /// Every model computes within these limits, and cautions outside its own narrower ones.
    pub const MAGNITUDES: NumberRange = NumberRange::new(3.0, 9.5, "");
    pub const DISTANCES: NumberRange = NumberRange::new(0.0, 1000.0, "km");
    pub const VS30S: NumberRange = NumberRange::new(100.0, 3000.0, "m/s");
    pub const DAMPINGS: NumberRange = NumberRange::new(0.5, 30.0, "%");

    /// A scenario at 5% damping, with every option at its default.
    pub fn new(model: &'static Model, magnitude: f64, distance_km: f64, site: Site) -> Self {
        Self { model, magnitude, distance_km, site, damping: Damping::STANDARD, options: Options::default() }
    }

    pub fn option<O: TypedOption>(&self, option: &O) -> O::Value {
        self.options.get(option)
    }

    pub fn with<O: TypedOption>(self, option: &O, value: O::Value) -> Self {
        Self { options: self.options.with(option, value), ..self }
    }

    /// The site in the terms of this scenario's model.
    pub fn site_used(&self) -> Site {
        self.site.within(&self.model.sites)
    }

    /// The ground that the model predicts for, or `None` for the user's own soil column.
    pub fn ground(&self) -> Option<Ground> {
        let site = self.site_used();
        match self.model.sites {
            Sites::SoilColumn { vs30_m_s, .. } => Some(Ground { vs30_m_s: vs30_m_s(&self.options)?, name: None }),
            _ => Some(Ground { vs30_m_s: site.vs30(), name: site.class.map(|_| site.short_label()) }),
        }
    }

    pub fn magnitude_scale(&self) -> MagnitudeScale {
        (self.model.magnitude_scale)(&self.options)
    }

    pub fn moment_magnitude(&self) -> f64 {
        self.magnitude_scale().to_moment(self.magnitude)
    }

    pub fn is_median(&self) -> bool {
        self.option(&PERCENTILE) == 50.0
    }

    /// The number of standard deviations by which the percentile lies above the median.
    pub fn epsilon(&self) -> f64 {
        epsilon_of(self.option(&PERCENTILE) / 100.0)
    }

    /// The percentile in words, such as "median" or "84th percentile". It is `None` for a model that has no σ.
    pub fn percentile_words(&self) -> Option<String> {
        let percentile = self.option(&PERCENTILE);
        let suffix = match percentile % 10.0 {
            _ if (11.0..=13.0).contains(&percentile) => "th",
            1.0 => "st",
            2.0 => "nd",
            3.0 => "rd",
            _ => "th",
        };
        let words = if self.is_median() { "median".into() } else { format!("{percentile}{suffix} percentile") };
        self.model.takes(&PERCENTILE).then_some(words)
    }

    pub fn component(&self) -> Component {
        let is_maximum = self.option(&DIRECTION) == Direction::Maximum && self.model.takes(&DIRECTION);
        if is_maximum { Component::MaximumDirection } else { self.model.component }
    }

    fn uses_damping_rule(&self) -> bool {
        self.damping != Damping::STANDARD && self.model.takes(&DAMPING_RULE)
    }

    /// The citations for the damping and direction factors that are applied to the model.
    pub fn factor_citations(&self) -> impl Iterator<Item = &'static str> {
        let damping = self.uses_damping_rule().then(|| self.option(&DAMPING_RULE).citation());
        let direction = (self.component() == Component::MaximumDirection).then_some(MAXIMUM_DIRECTION_CITATION);
        damping.into_iter().chain(direction)
    }

    /// A caveat for models of other regions, because every damping rule rests on records of shallow earthquakes in
    /// active crust.
    fn damping_caveat(&self) -> Option<&'static str> {
        match self.model.group {
            Group::EasternNorthAmerica => Some(
                "The damping factors are for western motion, and eastern motion is richer in short periods. At 0.05 s \
                 and 0.5% they give 43% less than our synthetic records. The stochastic model needs no factors.",
            ),
            Group::Subduction => Some("The damping factors are for shallow crustal earthquakes, not for subduction."),
            _ => None,
        }
    }

    /// The spectrum at this scenario's damping, direction and percentile.
    pub fn predict(&self, context: &Context) -> Prediction {
        let mut prediction = (self.model.median)(self, context);
        if self.uses_damping_rule() {
            let rule = self.option(&DAMPING_RULE);
            let magnitude = self.moment_magnitude();
            prediction.spectrum = rule.apply(&prediction.spectrum, self.damping, magnitude, self.distance_km);
            prediction.damping = self.damping;
            prediction.cautions.extend(rule.caution(self.damping, magnitude, self.distance_km));
            prediction.caveats.extend(self.damping_caveat().map(String::from));
        }
        if self.component() == Component::MaximumDirection {
            prediction.spectrum = in_maximum_direction(&prediction.spectrum, context.exact_periods_s);
        }
        if !self.is_median() {
            prediction.spectrum = prediction.spectrum.shifted(self.epsilon());
            prediction =
                prediction.note_if(!self.model.takes(&PERCENTILE), "It gives no σ, so its curve stays the median.");
        }
        prediction
    }

    /// Describes the scenario in a few words: the four sliders, then each option that differs from its default.
    pub fn describe(&self) -> String {
        format!(
            "{} {}, {} km, {}",
            self.magnitude_scale().symbol(),
            self.magnitude,
            self.distance_km,
            self.describe_site()
        )
    }

    /// Describes the scenario as [`Self::describe`] does, but without the magnitude and the distance.
    pub fn describe_site(&self) -> String {
        let damping = format!("{}% damping", self.damping.percent());
        if let Sites::SoilColumn { describe, .. } = self.model.sites {
            return [describe(&self.options), damping].join(", ");
        }
        let has_effect = |option: &&&dyn AnyOption| {
            option.applies(&self.options) && (option.key() != DAMPING_RULE.key() || self.uses_damping_rule())
        };
        let options =
            self.model.options.iter().filter(has_effect).filter_map(|&option| self.options.describe_change(option));
        [self.site_used().label(), damping].into_iter().chain(options).collect::<Vec<_>>().join(", ")
    }
}
