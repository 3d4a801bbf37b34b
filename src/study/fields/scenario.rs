//! The settings of a scenario. A pin holds exactly these.

use super::kinds::{Key, Number, Select, Text, number, select};
use crate::models::{Coefficients, MagnitudeScale, Mechanism, Model, Ratios, Region, site_classes};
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
];
