//! The Hazard page: which charts each view has, and what it says about them.

mod curve;
mod deaggregation;
mod plan;
mod spectrum;
mod words;

pub use plan::Plan;

use super::{Figure, Look};
use crate::charts::drawing::{Chart, Dash, Ink, Mark, Point, Series, Style};
use crate::science::design::UNIFORM_HAZARD;
use crate::science::hazard::{Cell, Controlling, HazardAtPeriod, HazardError, MADE_UP, Source, UniformHazard};
use crate::study::jobs::Results;
use crate::study::settings::{HazardView, State};

const NO_NATIONAL_MODEL: &str = "For teaching and what-ifs on these sources alone. It holds no national hazard model.";
const TOTAL: Style = Style::solid(Ink::Blue, 3.2);

/// A source has the same colour on the plan and on every chart.
fn source_ink(index: usize) -> Ink {
    Ink::distinct(index + 1)
}

pub fn source_look(index: usize) -> Look {
    Look {
        style: Style::dashed(source_ink(index), [Dash::Long, Dash::Short, Dash::LongDot][index % 3]),
        mark: Mark::Line,
    }
}

fn source_series(index: usize, source: &Source, points: Vec<Point>) -> Series {
    Series { detail: source.describe(), ..Series::line(points, source_look(index).style).labelled(&source.name(index)) }
}

#[derive(Clone, Copy)]
pub struct HazardScene<'a> {
    pub state: &'a State,
    pub results: &'a Results,
    /// The state's own period, or the one under the pointer. It only reads the spectrum.
    pub cursor_s: f64,
}

impl<'a> HazardScene<'a> {
    pub fn new(state: &'a State, results: &'a Results) -> Self {
        Self { state, results, cursor_s: state.display.cursor_s }
    }

    fn view(&self) -> HazardView {
        self.state.display.hazard_view
    }

    pub fn hazard(&self) -> Option<&'a HazardAtPeriod> {
        self.results.hazard.as_ref()?.as_ref().ok()
    }

    pub fn controlling(&self) -> Option<&'a Controlling> {
        self.hazard()?.controlling.as_ref().ok()
    }

    fn uniform(&self) -> Option<&'a UniformHazard> {
        self.results.uniform_hazard.as_ref().filter(|uniform| !uniform.total.spectrum.ordinates.is_empty())
    }

    /// Why some or all of the view is missing.
    pub fn error(&self) -> Option<&'a HazardError> {
        self.results.hazard.as_ref()?.as_ref().map_or_else(Some, |hazard| hazard.controlling.as_ref().err())
    }

    /// There are none until the hazard is computed, or if it cannot be.
    pub fn charts(&self) -> Vec<Chart> {
        let mut charts = match (self.view(), self.hazard(), self.controlling()) {
            (HazardView::Spectrum, ..) => Vec::from_iter(self.uniform().map(|uniform| spectrum::chart(self, uniform))),
            (HazardView::Curve, Some(hazard), None) => vec![curve::chart(hazard)],
            (HazardView::Curve, Some(hazard), Some(controlling)) => {
                vec![curve::chart(hazard), deaggregation::of_psa(hazard, controlling)]
            }
            (HazardView::Energy, Some(hazard), Some(controlling)) => deaggregation::beside_energy(hazard, controlling),
            _ => Vec::new(),
        };
        if let Some(last) = charts.last_mut() {
            last.remarks.extend(self.remark());
        }
        charts
    }

    /// The cell of a deaggregation that lies under a point of the view's chart at `index`.
    pub fn cell_at(&self, index: usize, point: Point) -> Option<&'a Cell> {
        let controlling = self.controlling()?;
        let shown = match (self.view(), index) {
            (HazardView::Energy, 1) => controlling.of_energy.as_ref()?,
            _ => &controlling.deaggregation,
        };
        deaggregation::drawn_cells(shown)
            .find(|cell| cell.distances_km.contains(point.x) && cell.magnitudes.contains(point.y))
    }

    /// Why what is drawn may mislead.
    pub fn caveats(&self) -> Vec<String> {
        match self.uniform().filter(|_| self.view() == HazardView::Spectrum) {
            // Here each made-up source says so itself.
            Some(uniform) => uniform.total.cautions_and_caveats().filter(|words| *words != MADE_UP).cloned().collect(),
            None => self.hazard().map(|hazard| hazard.cautions.clone()).unwrap_or_default(),
        }
    }

    pub fn cautions(&self) -> Vec<String> {
        self.error().map(|error| format!("{error}.")).into_iter().chain(self.caveats()).collect()
    }

    pub fn notes(&self) -> Vec<String> {
        let name = self.state.scenario.model.name;
        let of_model = self.controlling().into_iter().flat_map(|controlling| &controlling.notes);
        [NO_NATIONAL_MODEL.into()].into_iter().chain(of_model.map(|note| format!("{name}: {note}"))).collect()
    }

    /// The view's numbers; `None` until there are any.
    pub fn csv(&self) -> Option<String> {
        match self.view() {
            HazardView::Curve => self.hazard().map(HazardAtPeriod::csv),
            HazardView::Spectrum => self.uniform().map(UniformHazard::csv),
            HazardView::Energy => {
                let controlling = self.controlling()?;
                Some(controlling.deaggregation.csv_beside(controlling.of_energy.as_ref()?))
            }
        }
    }

    pub fn figure(&self) -> Option<Figure> {
        let (charts, scenario) = (self.charts(), &self.state.scenario);
        let cautions = self.cautions().into_iter().map(|words| format!("Caution. {words}"));
        let inputs = self.inputs().into_iter().filter(|_| self.view() == HazardView::Energy);
        let remarks = self.sentence().into_iter().chain(inputs).chain(cautions).chain(self.notes()).collect();
        let sources =
            [scenario.model.citation].into_iter().chain(scenario.factor_citations()).chain([UNIFORM_HAZARD.citation]);
        (!charts.is_empty()).then(|| Figure { charts, remarks, sources: sources.collect() })
    }
}
