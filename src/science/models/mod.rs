//! Ground-motion models. Each paper has one folder, which holds its equations, coefficients and options.

mod asb14;
mod ask14;
pub mod bchydro16;
pub mod bj91;
mod bjf97;
mod bssa14;
mod cb14;
mod classification;
pub mod cm94;
mod common_options;
mod component;
mod cy14;
pub mod fitted;
pub mod geometry;
mod jb81;
pub mod jb82;
mod johnson;
mod model;
pub mod nga;
pub mod ngaw2;
mod nonlinear_site;
mod prediction;
mod rupture;
mod sadigh97;
mod site;
mod sp16;
pub mod stochastic;
mod supported;
mod tabulated;
#[cfg(test)]
mod testing;

pub use classification::{Distance, Group, MagnitudeScale};
pub use common_options::{DAMPING_RULE, MECHANISM, Mechanism, PERCENTILE};
pub use component::{Component, DIRECTION, Direction};
pub use model::{Context, FittedEquations, Model, Scenario};
pub use prediction::{Prediction, SummaryValue};
pub use site::{Ground, NEHRP_VS30_M_S, Site, SiteClass, Sites, nehrp_class};

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::base::choice::Choice;
use crate::base::input::{AnyOption, ValueError, parse_choice};

/// The registry, by group and then by age. The first is the default.
pub const MODELS: &[&Model] = &[
    &jb82::MODEL,
    &johnson::MODEL,
    &cm94::MODEL,
    &bjf97::MODEL,
    &sadigh97::MODEL,
    &ngaw2::MODEL,
    &ask14::MODEL,
    &bssa14::MODEL,
    &cb14::MODEL,
    &cy14::MODEL,
    &bj91::MODEL,
    &stochastic::MODEL,
    &sp16::MODEL,
    &asb14::MODEL,
    &bchydro16::MODEL,
    &fitted::MODEL,
];

impl Choice for &'static Model {
    const ALL: &'static [Self] = MODELS;

    fn id(self) -> &'static str {
        self.id
    }

    fn label(self) -> &'static str {
        self.name
    }
}

/// A model crosses to a worker as its id.
impl Serialize for Model {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.id.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for &'static Model {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        parse_choice(&String::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

/// A site class crosses to a worker as its id.
impl Serialize for SiteClass {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.id.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for &'static SiteClass {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        site_class(&String::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

impl Default for Scenario {
    fn default() -> Self {
        Self::new(&jb82::MODEL, 6.5, 10.0, Site::of_class(&jb82::SOIL))
    }
}

/// The options of every model, each listed once. Those that several models share come first.
pub fn all_options() -> Vec<&'static dyn AnyOption> {
    let mut options = common_options::ALL.to_vec();
    for &option in MODELS.iter().flat_map(|model| model.options) {
        if !options.iter().any(|&listed| std::ptr::addr_eq(listed, option)) {
            options.push(option);
        }
    }
    options
}

/// The site classes of every model. Where several classes share an id, the first stands for them all.
pub fn site_classes() -> Vec<&'static SiteClass> {
    let mut classes = Vec::new();
    for &class in MODELS.iter().flat_map(|model| model.sites.classes()) {
        if !classes.contains(&class) {
            classes.push(class);
        }
    }
    classes
}

pub fn site_class(id: &str) -> Result<&'static SiteClass, ValueError> {
    let classes = site_classes();
    let found = classes.iter().copied().find(|class| class.id.eq_ignore_ascii_case(id));
    found.ok_or_else(|| ValueError::NotOneOf(classes.iter().map(|class| class.id).collect()))
}
