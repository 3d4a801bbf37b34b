//! Scenarios and assertions that the models' tests share.

use super::geometry::{Geometry, Rupture};
use super::nga::NgaInputs;
use super::{Context, MECHANISM, Mechanism, Model, Scenario, Site, site_class};
use crate::base::choice::Choice;
use crate::base::testing::{Row, assert_close, assert_within};
use crate::science::spectrum::{Peak, Spectrum};

/// Builds a scenario. `site` is a class's id or a Vs30.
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

pub fn caveats(scenario: &Scenario) -> Vec<String> {
    scenario.predict(&Context::default()).caveats
}

/// The PSA in g, with its σ. Period 0 gives the PGA.
pub fn acceleration(scenario: &Scenario, period_s: f64) -> Peak {
    spectrum(scenario).acceleration_g(period_s).unwrap()
}

/// The fault type of a row in the files of the present-day models.
pub fn mechanism_of(row: &Row) -> Mechanism {
    Mechanism::from_id(row.text("mech")).unwrap()
}

/// The inputs of a reference row. A length that the row lacks is NaN, so that a model that reads it fails.
pub(super) fn nga_inputs(row: &Row) -> NgaInputs {
    let length = |column| row.optional(column).unwrap_or(f64::NAN);
    let [dip_deg, top_km, width_km, hypocentre_km] = ["dip", "ztor", "width", "zhyp"].map(length);
    let [rjb_km, rrup_km, rx_km] = ["rjb", "rrup", "rx"].map(length);
    let rupture = Rupture { dip_deg, top_km, width_km, hypocentre_km };
    NgaInputs {
        m: row.number("mag"),
        mechanism: mechanism_of(row),
        geometry: Geometry { rupture, rjb_km, rrup_km, rx_km, ry0_km: row.optional("ry0") },
        vs30: row.number("vs30"),
        is_measured: row.optional("measured") == Some(1.0),
        z1_km: row.optional("z1"),
        z25_km: row.optional("z25"),
    }
}

/// A tolerance that is relative for the median and absolute for σ.
#[derive(Clone, Copy)]
pub struct Tolerance {
    pub median: f64,
    pub sigma: f64,
}

impl Tolerance {
    pub const USUAL: Self = Self { median: 3e-6, sigma: 1e-6 };
}

/// Checks the row's `median` at its `period`, and its `sigma` if it has one.
#[track_caller]
pub fn assert_matches(spectrum: &Spectrum, row: &Row, tolerance: Tolerance) {
    let found = match row.text("period") {
        "pgv" => spectrum.pgv_cm_s,
        "pga" => spectrum.pga_g,
        _ => spectrum.acceleration_g(row.number("period")),
    };
    assert_close(found.unwrap().value, row.number("median"), tolerance.median);
    if let Some(sigma) = row.optional("sigma") {
        assert_within(found.unwrap().sigma_ln.unwrap(), sigma, tolerance.sigma);
    }
}
