//! The ways from the Hazard page to the others.

use super::{Condition, Page, RecordsView, State, View};
use crate::science::design::{FIRST_SHOWN, UNIFORM_HAZARD};
use crate::science::hazard::Cell;
use crate::science::models::{Component, MECHANISM, PERCENTILE};
use crate::science::suite::SuiteMeasure;

impl State {
    /// Whether a curve on Spectra rests on the uniform hazard spectrum.
    pub fn uses_uniform_hazard(&self) -> bool {
        self.references.shown.contains(&UNIFORM_HAZARD)
            || (self.conditional_mean && self.condition == Condition::UniformHazard)
    }

    /// Turns to Spectra. It takes the place of the first view's references, and joins any that the user has chosen.
    pub fn show_uniform_hazard(&mut self) {
        if self.references.shown == FIRST_SHOWN {
            self.references.shown.clear();
        }
        if !self.references.shown.contains(&UNIFORM_HAZARD) {
            self.references.shown.push(UNIFORM_HAZARD);
        }
        (self.display.page, self.lesson) = (Page::Spectra, None);
        if !matches!(self.display.view, View::Psa | View::Sd) {
            self.display.view = View::Tripartite;
        }
    }

    /// The same, with a cell's earthquake on the sliders and its conditional mean under the uniform hazard.
    pub fn show_earthquake(&mut self, cell: &Cell) {
        let Some(source) = self.sources.0.get(cell.earthquake.source) else { return };
        // The sources that leave their fault type to the sliders must not change with them.
        let usual = self.scenario.option(&MECHANISM);
        cell.earthquake.set_sliders(source, &mut self.scenario);
        if self.scenario.option(&MECHANISM) != usual {
            self.sources.keep_mechanism(usual);
        }
        self.scenario.options.reset(&[&PERCENTILE]);
        (self.conditional_mean, self.condition, self.display.band) = (true, Condition::UniformHazard, false);
        self.show_uniform_hazard();
    }

    /// Turns to Records. The sliders go to the `mode`, so that a simulated suite is of the earthquake that matters.
    pub fn scale_to_uniform_hazard(&mut self, mode: Option<&Cell>) {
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
        (self.display.page, self.display.records_view) = (Page::Records, RecordsView::Suite);
    }
}
