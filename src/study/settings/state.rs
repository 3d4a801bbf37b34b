//! Everything that the link holds. All that the explorer shows follows from this and the open files.

use super::{Display, Sweep, keys};
use crate::base::choice::{Choice, choices};
use crate::base::digits::rounded;
use crate::base::id::Id;
use crate::base::input::Options;
use crate::base::span::{Limits, Span};
use crate::science::design::{self, DesignSpectrum, Remedy};
use crate::science::hazard::Sources;
use crate::science::models::{Model, Scenario, Site};
use crate::science::records::Bilinear;
use crate::science::spectrum::{Damping, PERIOD_SPAN_S, Yielding};
use crate::study::lessons::Lesson;
use crate::study::settings::FitSettings;
use crate::study::settings::RecordSettings;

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

choices! {
    /// The level at the cursor's period that a conditional mean spectrum is given.
    Condition { Percentile = "percentile" "The model’s percentile", UniformHazard = "uhs" "The uniform hazard" }
}

/// A frozen scenario.
#[derive(Clone, Debug)]
pub struct Pin {
    pub id: Id,
    pub scenario: Scenario,
    /// The user's own words; empty to describe the scenario instead.
    pub label: String,
}

impl Pin {
    pub fn new(scenario: Scenario, label: String) -> Self {
        Self { id: Id::unique(), scenario, label }
    }
}

/// A link holds no ids, so they take no part in equality.
impl PartialEq for Pin {
    fn eq(&self, other: &Self) -> bool {
        self.scenario == other.scenario && self.label == other.label
    }
}

/// A label as links and legends can hold it: one short line.
pub fn tidy_label(text: &str) -> String {
    one_line(text, LONGEST_LABEL)
}

pub(super) fn one_line(text: &str, longest: usize) -> String {
    let line: String = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c }).take(longest).collect();
    line.trim().into()
}

/// How the structure yields.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Structure {
    pub ductility: f64,
    /// As a share of the elastic strength. If it is set, it is held the same in place of the ductility.
    pub strength: Option<f64>,
    /// α, for records.
    pub hardening: f64,
}

impl Default for Structure {
    fn default() -> Self {
        Self { ductility: 1.0, strength: None, hardening: 0.0 }
    }
}

impl Structure {
    /// `None` if it stays elastic.
    pub fn yielding(self) -> Option<Yielding> {
        match self.strength {
            Some(share) => (share < 1.0).then_some(Yielding::Strength(share)),
            None => (self.ductility > 1.0).then_some(Yielding::Ductility(self.ductility)),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub scenario: Scenario,
    /// Further models that follow the same sliders.
    pub with: Vec<&'static Model>,
    /// Draw the conditional mean spectrum.
    pub conditional_mean: bool,
    pub condition: Condition,
    pub sweep: Sweep,
    pub pins: Vec<Pin>,
    pub references: References,
    /// The return period and the truncation are among the references' options.
    pub sources: Sources,
    pub structure: Structure,
    pub records: RecordSettings,
    pub fit: FitSettings,
    pub display: Display,
    pub lesson: Option<&'static Lesson>,
    /// A lecturer's own words. They stand in for the lesson's, and head the exported figure.
    pub title: String,
    pub text: String,
}

impl State {
    /// Changes the model and carries the site over into its terms. A Vs30 stays beside its class, for the way back.
    pub fn choose_model(&mut self, model: &'static Model) {
        self.scenario.model = model;
        self.scenario.site = match self.scenario.site_used() {
            Site { class, vs30_m_s: None } => Site { class, ..self.scenario.site },
            site => site,
        };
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

    /// `None` if the view that is showing is elastic.
    pub fn yielding(&self) -> Option<Yielding> {
        self.structure.yielding().filter(|_| self.display.allows_yielding())
    }

    /// The oscillator that records shake, if it yields.
    pub fn bilinear(&self) -> Option<Bilinear> {
        Some(Bilinear {
            yielding: self.yielding()?,
            damping: self.record_damping(),
            hardening: self.structure.hardening,
        })
    }

    /// From 0.2 T to 2 T, unless an end is typed.
    pub fn scaling_periods_s(&self) -> Span {
        let usual_s = |times: f64| PERIOD_SPAN_S.clamp(rounded(times * self.display.cursor_s, 4));
        let (from_s, to_s) =
            (self.records.fit_from_s.unwrap_or(usual_s(0.2)), self.records.fit_to_s.unwrap_or(usual_s(2.0)));
        Span::new(from_s.min(to_s), from_s.max(to_s))
    }

    /// A design spectrum that is not drawn yet is added.
    pub fn choose_target(&mut self, id: &str) {
        self.records.target = id.into();
        let missing = <&DesignSpectrum>::from_id(id).filter(|design| !self.references.shown.contains(design));
        self.references.shown.extend(missing);
        self.conditional_mean |= id == keys::CONDITIONAL_MEAN.key;
    }

    /// Below the models' least damping, only records follow.
    pub fn set_damping(&mut self, percent: f64) {
        let least = Scenario::DAMPINGS.limits.low;
        self.scenario.damping = Damping::from_percent(percent.max(least));
        self.records.low_damping_percent = (percent < least).then_some(percent);
    }

    pub fn pin(&mut self) {
        if self.pins.len() < MOST_PINS {
            self.pins.push(Pin::new(self.scenario.clone(), String::new()));
        }
    }
}
