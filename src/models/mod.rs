//! Ground-motion models: one folder a paper, with its equations, coefficients and options.

pub mod bj91;
mod bjf97;
mod bssa14;
pub mod cm94;
mod common_options;
pub mod fitted;
mod jb81;
pub mod jb82;
mod johnson;
mod magnitude;
mod model;
mod prediction;
mod scenario;
mod site;
pub mod stochastic;
mod supported;
#[cfg(test)]
mod testing;

pub use common_options::{DAMPING_RULE, MECHANISM, Mechanism, PERCENTILE};
pub use magnitude::MagnitudeScale;
pub use model::{Context, FittedEquations, Model};
pub use prediction::{Prediction, SummaryValue};
pub use scenario::Scenario;
pub use site::{NEHRP_VS30_M_S, Site, SiteClass, Sites, nehrp_class};

use crate::choice::Choice;
use crate::input::{AnyOption, ValueError};

/// The registry. The first is the default.
pub const MODELS: &[&Model] = &[
    &jb82::MODEL,
    &bj91::MODEL,
    &cm94::MODEL,
    &johnson::MODEL,
    &bjf97::MODEL,
    &bssa14::MODEL,
    &stochastic::MODEL,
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

impl Default for Scenario {
    fn default() -> Self {
        Self::new(&jb82::MODEL, 6.5, 10.0, Site::of_class(&jb82::SOIL))
    }
}

/// Every model's options, each once, starting with those that several share.
pub fn all_options() -> Vec<&'static dyn AnyOption> {
    let mut options = common_options::ALL.to_vec();
    for &option in MODELS.iter().flat_map(|model| model.options) {
        if !options.iter().any(|&listed| std::ptr::addr_eq(listed, option)) {
            options.push(option);
        }
    }
    options
}

/// Every model's site classes. Of those that share a name, the first stands for all.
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
