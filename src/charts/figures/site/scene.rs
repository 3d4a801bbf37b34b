//! What the Site and source page draws from, and the numbers that it states.

use crate::base::digits::significant;
use crate::science::models::stochastic::{self, SourceAndSite};
use crate::science::models::{Context, Scenario};
use crate::science::simulate::Column;
use crate::science::spectrum::Quantity;
use crate::study::settings::State;

/// A named number, with its unit.
pub struct Fact {
    pub name: &'static str,
    pub value: String,
}

pub struct SiteScene<'a> {
    pub(super) state: &'a State,
    pub(super) scenario: Scenario,
    pub model: SourceAndSite,
    /// The chosen soil column. If the paper's Table 2 is chosen, this is the Table 1 column that it stands for.
    pub column: Column,
    pub(super) context: Context<'a>,
}

impl<'a> SiteScene<'a> {
    pub fn new(state: &'a State, own: Option<&'a Column>) -> Self {
        let scenario = Scenario { damping: state.scenario.damping, ..stochastic::counterpart(&state.scenario) };
        let model = SourceAndSite::new(&scenario.options, own);
        let column = scenario.option(&stochastic::COLUMN).column(own);
        Self { state, scenario, model, column, context: Context { column: own, ..Context::default() } }
    }

    pub fn cautions(&self) -> Vec<String> {
        let prediction = self.scenario.predict(&Context { only_exact_periods: true, ..self.context });
        [prediction.cautions, prediction.caveats, prediction.notes].concat()
    }

    pub fn earthquake_facts(&self) -> Vec<Fact> {
        let units = self.state.display.units;
        let earthquake = self.model.at(self.scenario.magnitude, self.scenario.distance_km);
        let peaks = earthquake.spectrum(&[], self.scenario.damping);
        let corners = earthquake.corners();
        vec![
            fact("PGA", peaks.pga_g.map_or(0.0, |peak| peak.value), "g"),
            fact("PGV", units.convert_cm(peaks.pgv_cm_s.map_or(0.0, |peak| peak.value)), Quantity::Psv.unit(units)),
            fact("Lower corner fa", corners.fa_hz, "Hz"),
            fact("Upper corner fb", corners.fb_hz, "Hz"),
            fact("Duration", earthquake.duration_s(), "s"),
            fact("κ₀ in use", self.model.parameters.kappa_s, "s"),
        ]
    }

    pub fn column_facts(&self) -> Vec<Fact> {
        let column = &self.column;
        vec![
            fact("Depth of soil", column.depth_m(), "m"),
            fact("Vs30", column.vs30_m_s(), "m/s"),
            fact("κ of the soil", column.kappa_s(), "s"),
            fact("4 × travel time", 4.0 * column.travel_time_s(), "s"),
        ]
    }
}

fn fact(name: &'static str, value: f64, unit: &str) -> Fact {
    Fact { name, value: format!("{} {unit}", significant(value, 3)) }
}
