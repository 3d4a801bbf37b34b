//! What the models' tests have in common.

use super::{Context, MECHANISM, Mechanism, Model, Scenario, Site, site_class};
use crate::choice::Choice;
use crate::spectrum::{Peak, Spectrum};
use crate::testing::Row;

/// `site` is a class's id or a Vs30.
pub fn scenario(model: &'static Model, magnitude: f64, distance_km: f64, site: &str) -> Scenario {
    let site = match site.parse() {
        Ok(vs30) => Site::of_vs30(vs30),
        Err(_) => Site::of_class(site_class(site).unwrap()),
    };
    Scenario::new(model, magnitude, distance_km, site)
}

/// The scenario of a reference row that has a fault type.
pub fn faulted(model: &'static Model, row: &Row, distance: &str, site: &str) -> Scenario {
    let mechanism = Mechanism::from_id(row.text("mech")).unwrap();
    scenario(model, row.number("m"), row.number(distance), row.text(site)).with(&MECHANISM, mechanism)
}

pub fn spectrum(scenario: &Scenario) -> Spectrum {
    scenario.predict(&Context::default()).spectrum
}

pub fn cautions(scenario: &Scenario) -> Vec<String> {
    scenario.predict(&Context::default()).cautions
}

/// PSA in g with its σ; PGA at period 0.
pub fn acceleration(scenario: &Scenario, period_s: f64) -> Peak {
    let spectrum = spectrum(scenario);
    if period_s == 0.0 {
        return spectrum.pga_g.unwrap();
    }
    let ordinate = spectrum.at(period_s).unwrap();
    Peak { value: ordinate.psa_g(), sigma_ln: ordinate.sigma_ln }
}
