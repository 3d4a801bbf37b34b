//! Ground-motion models: one folder a paper, with its coefficient table, and one registry.

pub mod bj91;
mod bjf97;
mod bssa14;
pub mod cm94;
pub mod fitted;
mod jb81;
pub mod jb82;
mod johnson;
mod model;
mod scenario;
mod site;
pub mod stochastic;

use crate::spectrum::ROCK_FROM_VS30_M_S;
pub use model::{Context, Fact, Input, Model, Prediction};
pub use scenario::{Coefficients, MagnitudeScale, Mechanism, Ratios, Region, Scenario};
pub use site::{Site, SiteClass, Sites, nehrp_class};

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

const SURFACE_PROJECTION: &str = "to the surface projection of the rupture";

/// Every model's classes; a name that several share comes once for each.
pub fn site_classes() -> impl Iterator<Item = &'static SiteClass> {
    MODELS.iter().flat_map(|model| match model.sites {
        Sites::Classes(classes) => classes,
        Sites::Vs30 => &[],
    })
}

#[cfg(test)]
mod testing {
    use super::*;
    use crate::choice::Choice;
    use crate::spectrum::Spectrum;
    use crate::testing::Row;

    pub fn scenario(model: &'static Model, magnitude: f64, distance_km: f64, site: &str) -> Scenario {
        let site = match site.parse() {
            Ok(vs30) => Site::of_vs30(vs30),
            Err(_) => Site::of_class(site_classes().find(|class| class.id.eq_ignore_ascii_case(site)).unwrap()),
        };
        Scenario { model, magnitude, distance_km, site, ..Scenario::default() }
    }

    /// The scenario of a reference row that has a fault type.
    pub fn faulted(model: &'static Model, row: &Row, distance: &str, site: &str) -> Scenario {
        let mechanism = Mechanism::from_id(row.text("mech")).unwrap();
        Scenario { mechanism, ..scenario(model, row.number("m"), row.number(distance), row.text(site)) }
    }

    pub fn spectrum(scenario: Scenario) -> Spectrum {
        scenario.predict(&Context::default()).spectrum
    }

    pub fn cautions(scenario: Scenario) -> Vec<String> {
        scenario.predict(&Context::default()).cautions
    }

    /// PSA in g and σ, with PGA at period 0.
    pub fn acceleration(scenario: Scenario, period_s: f64) -> (f64, Option<f64>) {
        let spectrum = spectrum(scenario);
        let pga = spectrum.pga_g.filter(|_| period_s == 0.0).map(|peak| (peak.value, peak.sigma_ln));
        pga.or(spectrum.at(period_s).map(|o| (o.psa_g(), o.sigma_ln))).unwrap()
    }
}
