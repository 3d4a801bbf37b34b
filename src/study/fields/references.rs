//! The settings of what the model is compared with.

use super::kinds::{Checklist, Key, Number, Select, Text, Toggle, checklist, number, select, toggle};
use crate::design::{AtcSoil, Ec8Ground, Ec8Type, NewmarkHall, RegGuide};
use crate::models::Model;
use crate::study::Sweep;
use crate::study::references::{Anchor, PeakSource, Reference};

pub(super) const ACCELERATION_LIMITS_G: (f64, f64) = (0.01, 5.0);

pub static REFERENCES: Checklist = checklist!("refs", Reference, references.shown);
pub static WITH: Checklist = checklist!("with", &'static Model, with);

pub static GUIDE: Select = select!("rg", "Component", RegGuide, references.guide);
pub static ANCHOR: Select = select!("anchor", "Anchor", Anchor, references.anchor);
pub static GUIDE_PGA: Number = number!("pga", "Horizontal PGA", "g", ACCELERATION_LIMITS_G, references.guide_pga_g);

pub static AA: Number = number!("aa", "Aa", "g", (0.01, 1.0), references.atc3.aa);
pub static AV: Number = number!("av", "Av", "g", (0.01, 1.0), references.atc3.av);
pub static ATC_SOIL: Select = select!("atc_soil", "Soil type", AtcSoil, references.atc3.soil);
pub static ATC_R: Number = number!("atc_r", "Response modification R", "", (1.0, 10.0), references.atc3.r);

pub static NH_LEVEL: Select = select!("nh", "Level", NewmarkHall, references.newmark_hall);
pub static NH_SOURCE: Select = select!("nh_peaks", "Scaled by", PeakSource, references.peak_source);
pub static NH_PGA: Number = number!("nh_pga", "PGA", "g", ACCELERATION_LIMITS_G, references.typed_pga_g);
pub static NH_PGV: Number = number!("nh_pgv", "PGV", "cm/s", (0.5, 500.0), references.typed_pgv_cm_s);

pub static SDS: Number = number!("sds", "SDS", "g", ACCELERATION_LIMITS_G, references.asce7.sds_g);
pub static SD1: Number = number!("sd1", "SD1", "g", ACCELERATION_LIMITS_G, references.asce7.sd1_g);
pub static TL: Number = number!("tl", "TL", "s", (1.0, 20.0), references.asce7.tl_s);

pub static AG: Number = number!("ag", "ag", "g", ACCELERATION_LIMITS_G, references.eurocode.ag_g);
pub static EC8_TYPE: Select = select!("ec8_type", "Spectrum", Ec8Type, references.eurocode.kind);
pub static EC8_GROUND: Select = select!("ec8_ground", "Ground type", Ec8Ground, references.eurocode.ground);

static SWEEP: Text = Text {
    key: "sweep",
    write: |state| state.sweep.encode(),
    read: |state, text| Sweep::decode(text).map(|sweep| state.sweep = sweep),
};
pub static SWEEP_REFERENCES: Toggle = toggle!("sweep_refs", "Anchor references to each curve", references.follow_sweep);

pub(super) static REFERENCE_KEYS: &[&dyn Key] = &[
    &REFERENCES,
    &WITH,
    &GUIDE,
    &ANCHOR,
    &GUIDE_PGA,
    &AA,
    &AV,
    &ATC_SOIL,
    &ATC_R,
    &NH_LEVEL,
    &NH_SOURCE,
    &NH_PGA,
    &NH_PGV,
    &SDS,
    &SD1,
    &TL,
    &AG,
    &EC8_TYPE,
    &EC8_GROUND,
    &SWEEP,
    &SWEEP_REFERENCES,
];
