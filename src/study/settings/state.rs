//! Everything that the link holds. All that the explorer shows follows from this and the open files.

use super::{Display, FitSettings, RecordSettings, Sweep, keys};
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

pub const MOST_PINS: usize = 12;
pub const LONGEST_LABEL: usize = 60;

/// The design spectra that the model is compared with.
#[derive(Clone, Debug, PartialEq)]
pub struct References {
    pub shown: Vec<&'static DesignSpectrum>,
    /// The options of every design spectrum, whether or not it is shown.
    pub options: Options,
    /// Whether each design spectrum that follows the sliders is drawn again for every member of a sweep.
    pub follow_sweep: bool,
}

impl Default for References {
    fn default() -> Self {
        Self { shown: design::FIRST_SHOWN.to_vec(), options: Options::default(), follow_sweep: false }
    }
}

choices! {
    /// The spectral level, at the cursor's period, on which a conditional mean spectrum is conditioned.
    Condition { Percentile = "percentile" "The model’s percentile", UniformHazard = "uhs" "The uniform hazard" }
}

/// A frozen scenario.
#[derive(Clone, Debug)]
pub struct Pin {
    pub id: Id,
    pub scenario: Scenario,
    /// The user's name for the pin. If it is empty, the pin is named after its scenario.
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

/// Cuts a label down to one short line, so that links and legends can hold it.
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
    /// The yield strength over the strength needed to stay elastic, 1/Ry. If it is set, spectra are for constant
    /// strength instead of constant ductility.
    pub strength: Option<f64>,
    /// The post-yield stiffness ratio α. Only the spectra of records use it.
    pub hardening: f64,
}

impl Default for Structure {
    fn default() -> Self {
        Self { ductility: 1.0, strength: None, hardening: 0.0 }
    }
}

impl Structure {
    /// Returns `None` if the structure stays elastic.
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
    /// Whether the conditional mean spectrum is drawn.
    pub conditional_mean: bool,
    pub condition: Condition,
    pub sweep: Sweep,
    pub pins: Vec<Pin>,
    pub references: References,
    /// The seismic sources of the hazard. Its return period and truncation are among the options of `references`.
    pub sources: Sources,
    pub structure: Structure,
    pub records: RecordSettings,
    pub fit: FitSettings,
    pub display: Display,
    pub lesson: Option<&'static Lesson>,
    /// A lecturer's own title and text replace the lesson's, and head the exported figure.
    pub title: String,
    pub text: String,
}

impl State {
    /// Changes the model, and converts the site to that model's terms. A Vs30 is kept beside its site class, so that
    /// changing back restores it.
    pub fn choose_model(&mut self, model: &'static Model) {
        self.scenario.model = model;
        self.scenario.site = match self.scenario.site_used() {
            Site { class, vs30_m_s: None } => Site { class, ..self.scenario.site },
            site => site,
        };
    }

    /// Clears the axis limits if the axes have changed since `before`, because limits are in the units of their axes.
    /// Limits that were set by the same change are kept.
    pub fn drop_stale_limits(&mut self, before: &Self) {
        let has_same_axes = self.display.has_axes_of(&before.display) && self.fit.panel == before.fit.panel;
        if !has_same_axes && self.display.limits == before.display.limits {
            self.display.limits = Limits::default();
        }
    }

    /// The further models that follow the sliders, without the chosen model.
    pub fn companions(&self) -> impl Iterator<Item = &'static Model> {
        self.with.iter().copied().filter(|&model| model != self.scenario.model)
    }

    /// The models that the sliders move, the chosen one first.
    pub fn live_models(&self) -> impl Iterator<Item = &'static Model> {
        std::iter::once(self.scenario.model).chain(self.companions())
    }

    /// Applies a remedy, which changes one setting so that two curves become comparable.
    pub fn remedy(&mut self, remedy: &Remedy) {
        match keys::named(remedy.key) {
            // Records may have a lower damping than the models, so a change of damping has to reach both.
            _ if remedy.key == keys::DAMPING.key => {
                if let Ok(percent) = remedy.value.parse() {
                    self.set_damping(percent);
                }
            }
            Some(key) => _ = key.read(self, &remedy.value),
            None => {}
        }
    }

    pub fn record_damping(&self) -> Damping {
        self.records.low_damping_percent.map_or(self.scenario.damping, Damping::from_percent)
    }

    /// Returns `None` if the structure stays elastic, or if the current view shows only elastic spectra.
    pub fn yielding(&self) -> Option<Yielding> {
        self.structure.yielding().filter(|_| self.display.allows_yielding())
    }

    /// The bilinear oscillator for the spectra of records, or `None` if those are elastic.
    pub fn bilinear(&self) -> Option<Bilinear> {
        Some(Bilinear {
            yielding: self.yielding()?,
            damping: self.record_damping(),
            hardening: self.structure.hardening,
        })
    }

    /// The period range over which a suite is scaled. An end that is not typed is 0.2 T or 2 T, where T is the cursor's
    /// period.
    pub fn scaling_periods_s(&self) -> Span {
        let cursor_times = |factor: f64| PERIOD_SPAN_S.clamp(rounded(factor * self.display.cursor_s, 4));
        let from_s = self.records.fit_from_s.unwrap_or(cursor_times(0.2));
        let to_s = self.records.fit_to_s.unwrap_or(cursor_times(2.0));
        Span::new(from_s.min(to_s), from_s.max(to_s))
    }

    /// Chooses the curve that a suite is scaled to. A design spectrum or conditional mean that is not drawn yet is
    /// added.
    pub fn choose_target(&mut self, id: &str) {
        self.records.target = id.into();
        let missing = <&DesignSpectrum>::from_id(id).filter(|design| !self.references.shown.contains(design));
        self.references.shown.extend(missing);
        self.conditional_mean |= id == keys::CONDITIONAL_MEAN.key;
    }

    /// Sets the damping. The models stop at their lowest damping, and only records go below it.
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
