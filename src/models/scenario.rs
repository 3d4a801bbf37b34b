//! One earthquake at one site: everything that a model may read, and that a pin freezes.

use std::f64::consts::{SQRT_2, TAU};

use super::{Context, DAMPING_RULE, MagnitudeScale, Model, PERCENTILE, Prediction, Site, Sites};
use crate::input::{AnyOption, NumberRange, Options, TypedOption};
use crate::spectrum::Damping;

#[derive(Clone, Debug, PartialEq)]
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
    pub const MAGNITUDES: NumberRange = NumberRange::new(3.0, 9.0, "");
    pub const DISTANCES: NumberRange = NumberRange::new(0.0, 400.0, "km");
    pub const VS30S: NumberRange = NumberRange::new(100.0, 2000.0, "m/s");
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
        let probability = self.option(&PERCENTILE) / 100.0;
        // Newton's method on Φ(ε) = p converges from 0, where Φ is steepest.
        (0..12).fold(0.0, |epsilon: f64, _| {
            let below = 0.5 * libm::erfc(-epsilon / SQRT_2);
            let density = (-0.5 * epsilon * epsilon).exp() / TAU.sqrt();
            epsilon - (below - probability) / density
        })
    }

    fn uses_damping_rule(&self) -> bool {
        self.model.takes(&DAMPING_RULE) && self.damping != Damping::STANDARD
    }

    /// The source of the damping factors, if any were applied.
    pub fn damping_citation(&self) -> Option<&'static str> {
        self.uses_damping_rule().then(|| self.option(&DAMPING_RULE).citation())
    }

    /// The spectrum at this scenario's damping and percentile.
    pub fn predict(&self, context: &Context) -> Prediction {
        let mut prediction = (self.model.median)(self, context);
        if self.uses_damping_rule() {
            let (rule, magnitude) = (self.option(&DAMPING_RULE), self.moment_magnitude());
            prediction.spectrum = rule.apply(&prediction.spectrum, self.damping, magnitude, self.distance_km);
            prediction.damping = self.damping;
            prediction.cautions.extend(rule.caution(self.damping, magnitude, self.distance_km));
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
        let magnitude = format!("{} {}", self.magnitude_scale().symbol(), self.magnitude);
        let distance = format!("{} km", self.distance_km);
        let damping = format!("{}% damping", self.damping.percent());
        if let Sites::SoilColumn { describe, .. } = self.model.sites {
            return [magnitude, distance, describe(&self.options), damping].join(", ");
        }
        let has_effect = |option: &&&dyn AnyOption| option.key() != DAMPING_RULE.key() || self.uses_damping_rule();
        let options =
            self.model.options.iter().filter(has_effect).filter_map(|&option| self.options.describe_change(option));
        let sliders = [magnitude, distance, self.site_used().label(), damping];
        sliders.into_iter().chain(options).collect::<Vec<_>>().join(", ")
    }
}
