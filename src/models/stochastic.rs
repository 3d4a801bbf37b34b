//! The stochastic model of Boore & Joyner (1991) as a model of the explorer.

use super::{Context, Input, Model, Prediction, Scenario, SiteClass, Sites, bj91};
use crate::choice::choices;
use crate::simulate::{Column, Parameters, Preset, Simulation, SiteAmplification};
use crate::spectrum::{PERIOD_SPAN_S, SOIL_VS30_M_S, STANDARD_PERIODS_S, log_spaced, merged};

/// With the standard periods, these make 100.
const SPACED_PERIODS: usize = 81;

pub static MODEL: Model = Model {
    id: "stochastic",
    name: "Stochastic model",
    short_name: "Stochastic",
    citation: "Boore & Joyner (1991), BSSA 81(6), Table 3, by random vibration theory",
    equation: "Fourier amplitude = source × path × site; peaks follow from its moments and a duration of 1/fa + 0.05 r",
    magnitude: "Mw",
    distance: "to the hypocentre",
    sites: Sites::Classes(&[SiteClass {
        id: "deep",
        label: "soil column",
        vs30_m_s: SOIL_VS30_M_S,
        from_vs30_m_s: 0.0,
    }]),
    site_meaning: "a linear soil column, set on the Site and source page; other models take it as soil of 310 m/s",
    component: "random horizontal",
    range: "any period and damping; Mw 5–8.5; 10–400 km; a point source in eastern North America; no σ",
    magnitude_slider: (5.0, 8.5),
    distance_slider_km: (5.0, 400.0),
    inputs: &[Input::Source],
    median,
};

choices! {
    ColumnChoice {
        Table2 = "table2" "The paper’s filter (Table 2)",
        Table1 = "table1" "Deep soil (Table 1)",
        Upper60m = "upper60" "Its upper 60 m, on rock",
        NoStep = "nostep" "No step at the base",
        BareRock = "rock" "Bare rock",
        Own = "own" "Your own column",
    }
}

impl ColumnChoice {
    /// Table 2 stands for Table 1's column, as does a user's column that is not open.
    pub fn column(self, own: Option<&Column>) -> Column {
        match (self, own) {
            (Self::Own, Some(own)) => own.clone(),
            (Self::Upper60m, _) => Preset::Upper60m.column(),
            (Self::NoStep, _) => Preset::NoStep.column(),
            (Self::BareRock, _) => Preset::BareRock.column(),
            _ => Preset::Table1.column(),
        }
    }
}

/// The inputs that only this model has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Source {
    /// Its κ₀ serves Table 2 only.
    pub parameters: Parameters,
    /// In place of the κ₀ that comes with the site.
    pub typed_kappa_s: Option<f64>,
    pub column: ColumnChoice,
}

impl Default for Source {
    fn default() -> Self {
        Self { parameters: Parameters::TABLE_3, typed_kappa_s: None, column: ColumnChoice::default() }
    }
}

impl Source {
    /// A new site brings its own κ₀.
    pub fn choose_column(&mut self, column: ColumnChoice) {
        (self.column, self.typed_kappa_s) = (column, None);
    }
}

/// A source, a path and a site, for any magnitude and distance.
#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    pub parameters: Parameters,
    pub site: SiteAmplification,
}

impl Setting {
    /// A column brings its own attenuation as well as its own amplification.
    pub fn of(scenario: &Scenario, own: Option<&Column>) -> Self {
        let source = scenario.source;
        let (site, kappa_s) = match source.column {
            ColumnChoice::Table2 => (SiteAmplification::Table2, source.parameters.kappa_s),
            choice => {
                let column = choice.column(own);
                let kappa_s = column.kappa_with_rock_s().min(Parameters::MOST_KAPPA_S);
                (SiteAmplification::Column(column), kappa_s)
            }
        };
        Self { parameters: Parameters { kappa_s: source.typed_kappa_s.unwrap_or(kappa_s), ..source.parameters }, site }
    }

    pub fn at(&self, magnitude: f64, distance_km: f64) -> Simulation<'_> {
        Simulation::new(self.parameters, &self.site, magnitude, distance_km)
    }
}

impl Scenario {
    /// This earthquake under the stochastic model, without the settings that it does not read.
    pub fn simulated(&self) -> Self {
        let Self { magnitude, distance_km, source, .. } = *self;
        let plain = Self { model: &MODEL, magnitude, distance_km, source, ..Self::default() };
        Self { site: plain.site_used(), ..plain }
    }
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let mut periods = context.asked.to_vec();
    if !context.only_asked {
        periods
            .extend(log_spaced(PERIOD_SPAN_S.0, PERIOD_SPAN_S.1, SPACED_PERIODS).into_iter().chain(STANDARD_PERIODS_S));
    }
    periods.retain(|&period_s| period_s > 0.0);
    let setting = Setting::of(scenario, context.column);
    let spectrum = setting.at(scenario.magnitude, scenario.distance_km).spectrum(&merged(periods), scenario.damping);
    let own = scenario.source.column == ColumnChoice::Own;
    let contrast =
        if let SiteAmplification::Column(column) = &setting.site { column.contrast_to_source() } else { 1.0 };
    let soft_base = format!(
        "The column ends on softer ground than the source’s 3500 m/s. That contrast multiplies every period by {contrast:.2}, \
         which overstates the long ones; deeper layers would avoid it."
    );
    bj91::with_range_cautions(Prediction { damping: scenario.damping, ..spectrum.into() }, scenario)
        .note_if(contrast > 1.05, &soft_base)
        .caution_if(
            own && context.column.is_none(),
            "A link cannot hold your own soil column; Table 1 stands in for it.",
        )
        .caution_if(
            own && scenario.source.typed_kappa_s.is_none() && setting.parameters.kappa_s == Parameters::MOST_KAPPA_S,
            "The column’s κ is held at the limit of 0.2 s.",
        )
}
