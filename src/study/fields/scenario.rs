//! The settings of a scenario. A pin holds exactly these.

use super::kinds::{Key, Number, Select, Text, number, select};
use crate::models::stochastic::ColumnChoice;
use crate::models::{Coefficients, MagnitudeScale, Mechanism, Model, Ratios, Region, site_classes};
use crate::simulate::Parameters;
use crate::spectrum::{Damping, DampingRule};

pub static MODEL: Select = select!("model", "Model", &'static Model, scenario.model);
pub static MAGNITUDE: Number = number!("m", "Magnitude", "", (3.0, 9.0), scenario.magnitude);
pub static DISTANCE: Number = number!("d", "Distance", "km", (0.0, 400.0), scenario.distance_km);

static SITE: Text = Text {
    key: "site",
    write: |state| state.scenario.site.class.map_or("", |class| class.id).into(),
    read: |state, id| {
        let class =
            site_classes().find(|class| class.id == id).ok_or("use one of rock, soil, thin, deep, a, b, c, d")?;
        state.scenario.site.class = Some(class);
        Ok(())
    },
};

pub static VS30: Number = Number {
    key: "vs30",
    label: "Site class, Vs30",
    unit: "m/s",
    limits: (100.0, 2000.0),
    get: |state| state.scenario.site.vs30_m_s,
    set: |state, vs30| state.scenario.site.vs30_m_s = Some(vs30),
    clear: None,
};

pub static DAMPING: Number = Number {
    key: "damping",
    label: "Damping",
    unit: "%",
    limits: (0.5, 30.0),
    get: |state| Some(state.scenario.damping.percent()),
    set: |state, percent| state.scenario.damping = Damping::from_percent(percent),
    clear: None,
};

pub static DAMPING_RULE: Select = select!("dsf", "Rule for other dampings", DampingRule, scenario.damping_rule);
pub static PERCENTILE: Number = number!("percentile", "Percentile", "%", (1.0, 99.0), scenario.percentile);
pub static MECHANISM: Select = select!("mech", "Fault type", Mechanism, scenario.mechanism);
pub static COEFFICIENTS: Select = select!("coeffs", "Coefficients", Coefficients, scenario.coefficients);
pub static SCALE: Select = select!("scale", "Scale of magnitude", MagnitudeScale, scenario.scale);
pub static RATIOS: Select = select!("ratios", "Ratios v/a and ad/v²", Ratios, scenario.ratios);
pub static REGION: Select = select!("region", "Region", Region, scenario.region);

pub static JOHNSON_PGA: Number = Number {
    key: "johnson_pga",
    label: "PGA, if not predicted",
    unit: "g",
    limits: super::ACCELERATION_LIMITS_G,
    get: |state| state.scenario.typed_pga_g,
    set: |state, pga_g| state.scenario.typed_pga_g = Some(pga_g),
    clear: Some(|state| state.scenario.typed_pga_g = None),
};

pub static STRESS: Number = number!("stress", "Stress Δσ", "bar", (1.0, 1000.0), scenario.source.parameters.stress_bar);
pub static Q0: Number = number!("q0", "Q at 1 Hz", "", (20.0, 5000.0), scenario.source.parameters.q0);
pub static Q_EXPONENT: Number =
    number!("q_exponent", "Exponent of Q", "", (0.0, 1.0), scenario.source.parameters.q_exponent);
pub static CRITICAL: Number =
    number!("mc", "Critical magnitude", "", (5.0, 9.0), scenario.source.parameters.critical_magnitude);
pub static LAMBDA: Number = number!("lambda", "Corner ratio λ", "", (1.0, 20.0), scenario.source.parameters.lambda);
pub static COLUMN: Select = select!("soil", "Site", ColumnChoice, scenario.source.column);

pub static KAPPA: Number = Number {
    key: "kappa",
    label: "Attenuation κ₀",
    unit: "s",
    limits: (0.0, Parameters::MOST_KAPPA_S),
    get: |state| state.scenario.source.typed_kappa_s,
    set: |state, kappa_s| state.scenario.source.typed_kappa_s = Some(kappa_s),
    clear: None,
};

pub static SCENARIO_KEYS: &[&dyn Key] = &[
    &MODEL,
    &MAGNITUDE,
    &DISTANCE,
    &SITE,
    &VS30,
    &DAMPING,
    &DAMPING_RULE,
    &PERCENTILE,
    &MECHANISM,
    &COEFFICIENTS,
    &SCALE,
    &RATIOS,
    &JOHNSON_PGA,
    &REGION,
    &STRESS,
    &KAPPA,
    &Q0,
    &Q_EXPONENT,
    &CRITICAL,
    &LAMBDA,
    &COLUMN,
];
