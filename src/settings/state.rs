//! Everything that the link holds. All that the explorer shows follows from this and the open files.

use super::{Display, Sweep, keys};
use crate::design::{self, DesignSpectrum, Remedy};
use crate::fit::FitSettings;
use crate::input::Options;
use crate::lessons::Lesson;
use crate::models::{Model, Scenario};
use crate::span::Limits;
use crate::spectrum::Damping;
use crate::suite::RecordSettings;

pub const MOST_PINS: usize = 12;
pub const LONGEST_LABEL: usize = 60;

/// The design spectra that the model is compared with.
#[derive(Clone, Debug, PartialEq)]
pub struct References {
    pub shown: Vec<&'static DesignSpectrum>,
    /// Those of all design spectra, shown or not.
    pub options: Options,
    /// Draw those that are anchored to the model once more for each member of a sweep.
    pub follow_sweep: bool,
}

impl Default for References {
    fn default() -> Self {
        Self { shown: design::FIRST_SHOWN.to_vec(), options: Options::default(), follow_sweep: false }
    }
}

/// A frozen scenario.
#[derive(Clone, Debug, PartialEq)]
pub struct Pin {
    pub scenario: Scenario,
    /// The user's own words; empty to describe the scenario instead.
    pub label: String,
}

/// A label as links and legends can hold it: one short line.
pub fn tidy_label(text: &str) -> String {
    one_line(text, LONGEST_LABEL)
}

pub(super) fn one_line(text: &str, longest: usize) -> String {
    let line: String = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c }).take(longest).collect();
    line.trim().into()
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub scenario: Scenario,
    /// Further models that follow the same sliders.
    pub with: Vec<&'static Model>,
    /// Draw the conditional mean spectrum, given the model's percentile at the cursor's period.
    pub conditional_mean: bool,
    pub sweep: Sweep,
    pub pins: Vec<Pin>,
    pub references: References,
    pub records: RecordSettings,
    pub fit: FitSettings,
    pub display: Display,
    pub lesson: Option<&'static Lesson>,
    /// A lecturer's own words. They stand in for the lesson's, and head the exported figure.
    pub title: String,
    pub text: String,
}

impl State {
    /// Changes the model and carries the site over into its terms.
    pub fn choose_model(&mut self, model: &'static Model) {
        self.scenario.model = model;
        self.scenario.site = self.scenario.site_used();
    }

    /// Limits are in the units of their axes, so they go when a change from `before` brings other axes.
    pub fn drop_stale_limits(&mut self, before: &Self) {
        let has_same_axes = self.display.has_axes_of(&before.display) && self.fit.panel == before.fit.panel;
        if !has_same_axes && self.display.limits == before.display.limits {
            self.display.limits = Limits::default();
        }
    }

    pub fn companions(&self) -> impl Iterator<Item = &'static Model> {
        self.with.iter().copied().filter(|&model| model != self.scenario.model)
    }

    /// The models that the sliders move, the chosen one first.
    pub fn live_models(&self) -> impl Iterator<Item = &'static Model> {
        std::iter::once(self.scenario.model).chain(self.companions())
    }

    /// Makes two curves alike.
    pub fn remedy(&mut self, remedy: &Remedy) {
        match keys::named(remedy.key) {
            // Records may be at a lower damping than the models, and have to follow.
            _ if remedy.key == keys::DAMPING.key => remedy.value.parse().into_iter().for_each(|z| self.set_damping(z)),
            Some(key) => _ = key.read(self, &remedy.value),
            None => {}
        }
    }

    pub fn record_damping(&self) -> Damping {
        self.records.low_damping_percent.map_or(self.scenario.damping, Damping::from_percent)
    }

    /// Below the models' least damping, only records follow.
    pub fn set_damping(&mut self, percent: f64) {
        let least = Scenario::DAMPINGS.limits.low;
        self.scenario.damping = Damping::from_percent(percent.max(least));
        self.records.low_damping_percent = (percent < least).then_some(percent);
    }

    pub fn pin(&mut self) {
        if self.pins.len() < MOST_PINS {
            self.pins.push(Pin { scenario: self.scenario.clone(), label: String::new() });
        }
    }

    /// Ratios name pins by number, so a base at or after the removed pin has to follow.
    pub fn remove_pin(&mut self, index: usize) {
        if index >= self.pins.len() {
            return;
        }
        self.pins.remove(index);
        let base = &mut self.display.ratio_base;
        match base.strip_prefix("pin").and_then(|number| number.parse::<usize>().ok()) {
            Some(number) if number == index + 1 => base.clear(),
            Some(number) if number > index + 1 => *base = format!("pin{}", number - 1),
            _ => {}
        }
    }
}
