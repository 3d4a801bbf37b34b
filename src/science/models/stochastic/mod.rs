//! The stochastic model of Boore & Joyner (1991) as a model of the explorer.

mod options;

pub use options::{COLUMN, CRITICAL_MAGNITUDE, ColumnChoice, KAPPA, LAMBDA, Q_EXPONENT, Q0, STRESS};

use serde::{Deserialize, Serialize};

use super::{Component, Context, Distance, Group, MagnitudeScale, Model, Prediction, Scenario, SiteClass, Sites, bj91};
use crate::base::input::Options;
use crate::base::span::Span;
use crate::science::simulate::{Column, Parameters, Simulation, SiteAmplification};
use crate::science::spectrum::{PERIOD_SPAN_S, SOIL_VS30_M_S, STANDARD_PERIODS_S, log_spaced, merged};

/// The number of log-spaced periods. With the standard periods, they make 100.
const SPACED_PERIODS: usize = 81;

pub static MODEL: Model = Model {
    id: "stochastic",
    name: "Stochastic model",
    short_name: "Stochastic",
    group: Group::EasternNorthAmerica,
    use_for: "For trying your own source, path or soil column.",
    citation: "Boore & Joyner (1991), BSSA 81(6), Table 3, by random vibration theory",
    equation: "Fourier amplitude = source × path × site; peaks follow from its moments and a duration of 1/fa + 0.05 r",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::Hypocentre,
    sites: Sites::SoilColumn {
        class: &SiteClass { id: "deep", label: "soil column", vs30_m_s: SOIL_VS30_M_S, from_vs30_m_s: 0.0 },
        describe: options::describe,
        vs30_m_s: |options| options.get(&COLUMN).vs30_m_s(),
    },
    site_meaning: "a linear soil column, set on the Site and source page; other models take it as soil of 310 m/s",
    component: Component::Random,
    range: "any period and damping; Mw 5–8.5; 10–400 km; a point source in eastern North America; no σ",
    magnitude_slider: Span::new(5.0, 8.5),
    distance_slider_km: Span::new(5.0, 400.0),
    options: &[&STRESS, &KAPPA, &Q0, &Q_EXPONENT, &CRITICAL_MAGNITUDE, &LAMBDA, &COLUMN],
    median,
};

/// A source, a path and a site, for any magnitude and distance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SourceAndSite {
    pub parameters: Parameters,
    pub site: SiteAmplification,
}

impl SourceAndSite {
    /// Reads the parameters from the options. A soil column sets the attenuation κ₀ as well as the amplification.
    pub fn new(options: &Options, own_column: Option<&Column>) -> Self {
        let (site, site_kappa_s) = match options.get(&COLUMN) {
            ColumnChoice::Table2 => (SiteAmplification::Table2, Parameters::TABLE_3.kappa_s),
            choice => {
                let column = choice.column(own_column);
                let kappa_s = column.kappa_with_rock_s().min(Parameters::MOST_KAPPA_S);
                (SiteAmplification::Column(column), kappa_s)
            }
        };
        let parameters = Parameters {
            stress_bar: options.get(&STRESS),
            kappa_s: options.get(&KAPPA).unwrap_or(site_kappa_s),
            q0: options.get(&Q0),
            q_exponent: options.get(&Q_EXPONENT),
            critical_magnitude: options.get(&CRITICAL_MAGNITUDE),
            lambda: options.get(&LAMBDA),
        };
        Self { parameters, site }
    }

    pub fn at(&self, magnitude: f64, distance_km: f64) -> Simulation<'_> {
        Simulation::new(self.parameters, &self.site, magnitude, distance_km)
    }
}

/// The same earthquake under this model at 5% damping, without the options that it does not read.
pub fn counterpart(scenario: &Scenario) -> Scenario {
    let site = scenario.site.within(&MODEL.sites);
    Scenario {
        options: scenario.options.only(MODEL.options),
        ..Scenario::new(&MODEL, scenario.magnitude, scenario.distance_km, site)
    }
}

fn periods_s(context: &Context) -> Vec<f64> {
    let mut periods_s = context.exact_periods_s.to_vec();
    if !context.only_exact_periods {
        periods_s.extend(log_spaced(PERIOD_SPAN_S.low, PERIOD_SPAN_S.high, SPACED_PERIODS));
        periods_s.extend(STANDARD_PERIODS_S);
    }
    merged(periods_s.into_iter().filter(|&period_s| period_s > 0.0))
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let model = SourceAndSite::new(&scenario.options, context.column);
    let spectrum = model.at(scenario.magnitude, scenario.distance_km).spectrum(&periods_s(context), scenario.damping);
    let is_own = scenario.option(&COLUMN) == ColumnChoice::Own;
    let kappa_is_held = scenario.option(&KAPPA).is_none() && model.parameters.kappa_s == Parameters::MOST_KAPPA_S;
    let contrast = if let SiteAmplification::Column(column) = &model.site { column.contrast_to_source() } else { 1.0 };
    let soft_base = format!(
        "The column ends on softer ground than the source’s 3500 m/s. That contrast multiplies every period by {contrast:.2}, \
         which overstates the long ones; deeper layers would avoid it."
    );
    bj91::with_range_cautions(Prediction { damping: scenario.damping, ..spectrum.into() }, scenario)
        .with_linear_soil(scenario.option(&COLUMN) != ColumnChoice::BareRock)
        .caution_if(
            scenario.damping.percent() < 2.0,
            "Below 2% damping its peak factor is unreliable: displacement can even rise with damping.",
        )
        .note_if(contrast > 1.05, soft_base)
        .caution_if(
            is_own && context.column.is_none(),
            "A link cannot hold your own soil column; Table 1 stands in for it.",
        )
        .caution_if(is_own && kappa_is_held, "The column’s κ is held at the limit of 0.2 s.")
}
