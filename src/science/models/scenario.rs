//! One earthquake at one site: everything that a model may read, and that a pin freezes.

use serde::{Deserialize, Serialize};

use super::component::{MAXIMUM_DIRECTION_CITATION, in_maximum_direction};
use super::{
    Component, Context, DAMPING_RULE, DIRECTION, Direction, Ground, Group, MagnitudeScale, Model, PERCENTILE,
    Prediction, Site, Sites,
};
use crate::base::input::{AnyOption, NumberRange, Options, TypedOption};
use crate::science::spectrum::{Damping, epsilon_of};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    pub model: &'static Model,
    pub magnitude: f64,
    pub distance_km: f64,
    pub site: Site,
    pub damping: Damping,
    /// Those of other models stay too, for when they are compared or chosen again.
    pub options: Options,
}

impl Scenario {
    /// Every model computes within these limits, and cautions outside its own narrower ones.
    pub const MAGNITUDES: NumberRange = NumberRange::new(3.0, 9.5, "");
    pub const DISTANCES: NumberRange = NumberRange::new(0.0, 1000.0, "km");
    pub const VS30S: NumberRange = NumberRange::new(100.0, 3000.0, "m/s");
    pub const DAMPINGS: NumberRange = NumberRange::new(0.5, 30.0, "%");

    /// At 5% damping, with every option at its default.
    pub fn new(model: &'static Model, magnitude: f64, distance_km: f64, site: Site) -> Self {
        Self { model, magnitude, distance_km, site, damping: Damping::STANDARD, options: Options::default() }
    }

    pub fn option<O: TypedOption>(&self, option: &O) -> O::Value {
        self.options.get(option)
    }

    pub fn with<O: TypedOption>(self, option: &O, value: O::Value) -> Self {
        Self { options: self.options.with(option, value), ..self }
    }

    /// The site as this scenario's model sees it.
    pub fn site_used(&self) -> Site {
        self.site.within(&self.model.sites)
    }

    /// The ground that the model predicts for; `None` for a soil column of the user's own.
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

    /// How many standard deviations the percentile lies above the median.
    pub fn epsilon(&self) -> f64 {
        epsilon_of(self.option(&PERCENTILE) / 100.0)
    }

    /// Such as "median" or "84th percentile"; `None` for a model that has no σ.
    pub fn percentile_words(&self) -> Option<String> {
        let percentile = self.option(&PERCENTILE);
        let ending = match percentile % 10.0 {
            _ if (11.0..=13.0).contains(&percentile) => "th",
            1.0 => "st",
            2.0 => "nd",
            3.0 => "rd",
            _ => "th",
        };
        let words = if self.is_median() { "median".into() } else { format!("{percentile}{ending} percentile") };
        self.model.takes(&PERCENTILE).then_some(words)
    }

    pub fn component(&self) -> Component {
        let is_maximum = self.option(&DIRECTION) == Direction::Maximum && self.model.takes(&DIRECTION);
        if is_maximum { Component::MaximumDirection } else { self.model.component }
    }

    fn uses_damping_rule(&self) -> bool {
        self.damping != Damping::STANDARD && self.model.takes(&DAMPING_RULE)
    }

    /// The sources of the factors that were applied to the model.
    pub fn factor_citations(&self) -> impl Iterator<Item = &'static str> {
        let damping = self.uses_damping_rule().then(|| self.option(&DAMPING_RULE).citation());
        let direction = (self.component() == Component::MaximumDirection).then_some(MAXIMUM_DIRECTION_CITATION);
        damping.into_iter().chain(direction)
    }

    /// Every damping rule rests on records of shallow earthquakes in active crust.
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
            let (rule, magnitude) = (self.option(&DAMPING_RULE), self.moment_magnitude());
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

    /// The scenario in a few words: the four sliders, then each option that is off its default.
    pub fn describe(&self) -> String {
        format!(
            "{} {}, {} km, {}",
            self.magnitude_scale().symbol(),
            self.magnitude,
            self.distance_km,
            self.describe_site()
        )
    }

    /// The same, without the magnitude and the distance.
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
