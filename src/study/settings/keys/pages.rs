//! The settings of yielding, of records, and of the other pages.

use super::display::{PERIODS, curve_id};
use super::kinds::{Custom, Field, Key, field};
use crate::base::input::NumberRange;
use crate::science::fit::Form;
use crate::science::suite::{Combination, SuiteMeasure, Treatment};
use crate::study::settings::{Attenuation, FitPanel, HazardView, Page, RecordsView, SitePanel};

pub static PAGE: Field<Page> = field!("page", "Page", display.page);
pub static SITE_PANEL: Field<SitePanel> = field!("panel", "View", display.site_panel);
pub static RECORDS_VIEW: Field<RecordsView> = field!("records_view", "View", display.records_view);
pub static HAZARD_VIEW: Field<HazardView> = field!("hazard_view", "View", display.hazard_view);

pub static DUCTILITY: Field<f64> =
    field!("ductility", "Ductility", structure.ductility, NumberRange::new(1.0, 10.0, ""));
pub static STRENGTH: Field<Option<f64>> =
    field!("strength", "Strength", structure.strength, NumberRange::new(0.05, 1.0, "×"));
pub static HARDENING: Field<f64> =
    field!("hardening", "Hardening α, for records", structure.hardening, NumberRange::new(0.0, 0.5, ""));

pub static RECORD_SCALE: Field<f64> =
    field!("record_scale", "Further factor on all", records.scale, Treatment::FACTORS);
pub static RECORD_DAMPING: Field<Option<f64>> =
    field!("record_damping", "Damping", records.low_damping_percent, NumberRange::new(0.0, 30.0, "%"));
pub static COMBINATIONS: Field<Vec<Combination>> = field!("combine", "Combinations", records.combinations);
pub static SHOW_CHANNELS: Field<bool> = field!("channels", "Each channel", records.show_channels);
pub static SHOW_BOUNDS: Field<bool> = field!("bounds", "PGA, PGV and PGD lines", records.show_bounds);
pub static CHANNEL: Field<usize> = field!("channel", "Channel", records.channel, NumberRange::new(1.0, 148.0, ""));
pub static FIT_FROM: Field<Option<f64>> = field!("scale_from", "From period", records.fit_from_s, PERIODS);
pub static FIT_TO: Field<Option<f64>> = field!("scale_to", "To period", records.fit_to_s, PERIODS);
pub static SUITE_MEASURE: Field<SuiteMeasure> = field!("suite_measure", "Measure", records.measure);
static TARGET: Custom = Custom {
    key: "target",
    write: |state| state.records.target.clone(),
    read: |state, id| curve_id(id).map(|id| state.records.target = id),
};

pub static FORM: Field<Form> = field!("form", "Form", fit.form);
pub static WEIGHTED: Field<bool> = field!("weighted", "Weight the second stage", fit.weighted);
pub static SITE_TERM: Field<bool> = field!("site_term", "Fit a site term", fit.site_term);
pub static MIN_RECORDS: Field<f64> =
    field!("min_records", "Minimum records per event", fit.min_records, NumberRange::new(1.0, 1000.0, ""));
pub static ATTENUATION: Field<Attenuation> = field!("fit_k", "k", fit.attenuation);
pub static TYPED_K: Field<f64> = field!("k", "Value of k", fit.typed_k, NumberRange::new(-0.1, 0.1, "/km"));
static SIMULATED: Field<bool> = field!("simulated", "Simulated data", fit.simulated);
static EXAMPLE: Field<bool> = field!("example", "Worked example", fit.example);
pub static FIT_PANEL: Field<FitPanel> = field!("fit_panel", "View", fit.panel);

pub(super) static PAGE_KEYS: &[&dyn Key] = &[
    &PAGE,
    &SITE_PANEL,
    &RECORDS_VIEW,
    &HAZARD_VIEW,
    &DUCTILITY,
    &STRENGTH,
    &HARDENING,
    &RECORD_SCALE,
    &RECORD_DAMPING,
    &COMBINATIONS,
    &SHOW_CHANNELS,
    &SHOW_BOUNDS,
    &CHANNEL,
    &FIT_FROM,
    &FIT_TO,
    &SUITE_MEASURE,
    &TARGET,
    &FORM,
    &WEIGHTED,
    &SITE_TERM,
    &MIN_RECORDS,
    &ATTENUATION,
    &TYPED_K,
    &SIMULATED,
    &EXAMPLE,
    &FIT_PANEL,
];
