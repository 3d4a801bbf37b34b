//! The settings of a scenario. A pin holds exactly these.

use std::sync::LazyLock;

use super::kinds::{Custom, Field, Key, OptionKey, Value, field};
use crate::base::input::{Domain, NumberRange, ValueError};
use crate::science::models::{self, Model, Scenario, site_class};
use crate::science::spectrum::Damping;

pub static MODEL: Field<&Model> = field!("model", "Model", scenario.model);
pub static MAGNITUDE: Field<f64> = field!("m", "Magnitude", scenario.magnitude, Scenario::MAGNITUDES);
pub static DISTANCE: Field<f64> = field!("d", "Distance", scenario.distance_km, Scenario::DISTANCES);
pub static VS30: Field<Option<f64>> = field!("vs30", "Site class, Vs30", scenario.site.vs30_m_s, Scenario::VS30S);
pub static DAMPING: Field<Damping> = field!("damping", "Damping", scenario.damping, Scenario::DAMPINGS);

static SITE: Custom = Custom {
    key: "site",
    write: |state| state.scenario.site.class.map_or("", |class| class.id).into(),
    read: |state, id| {
        state.scenario.site.class = Some(site_class(id)?);
        Ok(())
    },
};

static MODEL_OPTIONS: LazyLock<Vec<OptionKey>> = LazyLock::new(|| {
    let key = |option| OptionKey {
        option,
        options: |state| &state.scenario.options,
        options_mut: |state| &mut state.scenario.options,
    };
    models::all_options().into_iter().map(key).collect()
});

pub fn scenario_keys() -> impl Iterator<Item = &'static dyn Key> {
    let sliders: [&dyn Key; 6] = [&MODEL, &MAGNITUDE, &DISTANCE, &SITE, &VS30, &DAMPING];
    sliders.into_iter().chain(MODEL_OPTIONS.iter().map(|key| key as &dyn Key))
}

/// A link gives damping in percent of critical.
impl Value for Damping {
    type Limits = NumberRange;

    fn domain(range: NumberRange) -> Domain {
        Domain::Number(range)
    }

    fn write(&self) -> String {
        self.percent().to_string()
    }

    fn read(&mut self, text: &str, range: NumberRange) -> Result<(), ValueError> {
        *self = Self::from_percent(range.parse(text)?);
        Ok(())
    }
}
