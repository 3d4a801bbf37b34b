//! The settings of records, and of the Site and source and Fit pages.

use super::kinds::{Checklist, Key, Number, Select, Toggle, checklist, number, select, toggle};
use crate::fit::Form;
use crate::study::{Attenuation, Combination, FitPanel, Page, SitePanel};

pub static PAGE: Select = select!("page", "Page", Page, display.page);
pub static SITE_PANEL: Select = select!("panel", "View", SitePanel, display.site_panel);

pub static RECORD_SCALE: Number = number!("record_scale", "Scale factor", "×", (0.001, 1000.0), records.scale);
pub static COMBINATIONS: Checklist = checklist!("combine", Combination, records.combinations);
pub static SHOW_CHANNELS: Toggle = toggle!("channels", "Each channel", records.show_channels);
pub static SHOW_BOUNDS: Toggle = toggle!("bounds", "PGA, PGV and PGD lines", records.show_bounds);
pub static CHANNEL: Number = number!("channel", "Channel", "", (1.0, 112.0), records.channel);
pub static FIT_FROM: Number =
    number!("scale_from", "From period", "s", crate::spectrum::PERIOD_SPAN_S, records.fit_from_s);
pub static FIT_TO: Number = number!("scale_to", "To period", "s", crate::spectrum::PERIOD_SPAN_S, records.fit_to_s);

static RECORD_DAMPING: Number = Number {
    key: "record_damping",
    label: "Damping",
    unit: "%",
    limits: (0.0, 30.0),
    get: |state| state.records.low_damping_percent,
    set: |state, percent| state.records.low_damping_percent = Some(percent),
    clear: None,
};

pub static FORM: Select = select!("form", "Form", Form, fit.form);
pub static WEIGHTED: Toggle = toggle!("weighted", "Weight the second stage", fit.weighted);
pub static SITE_TERM: Toggle = toggle!("site_term", "Fit a site term", fit.site_term);
pub static MIN_RECORDS: Number =
    number!("min_records", "Minimum records per event", "", (1.0, 1000.0), fit.min_records);
pub static ATTENUATION: Select = select!("fit_k", "k", Attenuation, fit.attenuation);
pub static TYPED_K: Number = number!("k", "Value of k", "/km", (-0.1, 0.1), fit.typed_k);
static SIMULATED: Toggle = toggle!("simulated", "", fit.simulated);
pub static FIT_PANEL: Select = select!("fit_panel", "View", FitPanel, fit.panel);

pub(super) static PAGE_KEYS: &[&dyn Key] = &[
    &PAGE,
    &SITE_PANEL,
    &RECORD_SCALE,
    &RECORD_DAMPING,
    &COMBINATIONS,
    &SHOW_CHANNELS,
    &SHOW_BOUNDS,
    &CHANNEL,
    &FIT_FROM,
    &FIT_TO,
    &FORM,
    &WEIGHTED,
    &SITE_TERM,
    &MIN_RECORDS,
    &ATTENUATION,
    &TYPED_K,
    &SIMULATED,
    &FIT_PANEL,
];
