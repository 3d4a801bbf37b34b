//! The changes of state that carry a result from the Hazard page to the Spectra and Records pages.

use super::{Condition, Page, RecordsView, State, View};
use crate::science::design::{FIRST_SHOWN, UNIFORM_HAZARD};
use crate::science::hazard::Bin;
use crate::science::models::{Component, MECHANISM, PERCENTILE};
use crate::science::suite::SuiteMeasure;

impl State {
    /// Whether a curve on the Spectra page depends on the uniform hazard spectrum.
    pub fn uses_uniform_hazard(&self) -> bool {
        self.references.shown.contains(&UNIFORM_HAZARD)
            || (self.conditional_mean && self.condition == Condition::UniformHazard)
    }

    /// Shows the uniform hazard spectrum on the Spectra page. It replaces the default design spectra, but is added to
    /// any that the user has chosen.
    pub fn show_uniform_hazard(&mut self) {
        if self.references.shown == FIRST_SHOWN {
            self.references.shown.clear();
        }
        if !self.references.shown.contains(&UNIFORM_HAZARD) {
            self.references.shown.push(UNIFORM_HAZARD);
        }
        self.display.page = Page::Spectra;
        self.lesson = None;
        if !matches!(self.display.view, View::Psa | View::Sd) {
            self.display.view = View::Tripartite;
        }
    }

    /// Shows the uniform hazard spectrum, with the conditional mean spectrum of a deaggregation cell's earthquake. The
    /// sliders move to that earthquake.
    pub fn show_earthquake(&mut self, cell: &Bin) {
        let Some(source) = self.sources.0.get(cell.earthquake.source) else { return };
        // Some sources take their fault type from the sliders. They keep the old one, so that the hazard stays the
        // same.
        let old_mechanism = self.scenario.option(&MECHANISM);
        cell.earthquake.set_sliders(source, &mut self.scenario);
        if self.scenario.option(&MECHANISM) != old_mechanism {
            self.sources.keep_mechanism(old_mechanism);
        }
        self.scenario.options.reset(&[&PERCENTILE]);
        self.conditional_mean = true;
        self.condition = Condition::UniformHazard;
        self.display.band = false;
        self.show_uniform_hazard();
    }

    /// Opens the Records page with the uniform hazard spectrum as the target. The sliders move to the deaggregation's
    /// `mode`, so that a simulated suite is of the controlling earthquake.
    pub fn scale_to_uniform_hazard(&mut self, mode: Option<&Bin>) {
        match mode {
            Some(cell) => self.show_earthquake(cell),
            None => self.show_uniform_hazard(),
        }
        self.choose_target(UNIFORM_HAZARD.id);
        self.records.measure = match self.scenario.component() {
            Component::MaximumDirection | Component::Larger => SuiteMeasure::RotD100,
            Component::RotD50 => SuiteMeasure::RotD50,
            Component::GeometricMean | Component::Random | Component::Unstated => SuiteMeasure::Geomean,
        };
        self.display.page = Page::Records;
        self.display.records_view = RecordsView::Suite;
    }
}
