//! The names that flatfiles give to each role, and the units that those names may end in.
//!
//! Each list is in the form that [`normalise`] gives, with the best name first.

use crate::science::spectrum::CM_PER_INCH;

pub const EVENT: &[&str] = &[
    "eqid",
    "eventid",
    "evid",
    "esmeventid",
    "ngasubeqid",
    "earthquakeidnumber",
    "earthquakeid",
    "event",
    "earthquake",
    "eq",
    "quake",
    "eventno",
    "eventnumber",
    "eqno",
    "eventname",
    "earthquakename",
    "eqname",
];
pub const MAGNITUDE: &[&str] = &[
    "mw",
    "emecmw",
    "momentmagnitude",
    "magnitudemw",
    "magmw",
    "earthquakemagnitude",
    "magnitude",
    "mag",
    "m",
    "eqmag",
    "eventmagnitude",
    "evmagnitude",
    "ms",
    "ml",
    "localmagnitude",
    "richter",
    "richtermagnitude",
    "mjma",
    "mj",
    "mb",
];
/// The Joyner–Boore distance is measured to the surface projection of the rupture.
pub const JOYNER_BOORE_DISTANCE: &[&str] =
    &["rjb", "joynerbooredist", "joynerbooredistance", "jbdist", "distjb", "djb"];
pub const RUPTURE_DISTANCE: &[&str] =
    &["rrup", "clstd", "rupdist", "rupturedistance", "closestdistance", "rcd", "distrup", "clstdist"];
pub const HYPOCENTRAL_DISTANCE: &[&str] =
    &["rhypo", "rhyp", "hypd", "hypodist", "hypocentraldistance", "hypdist", "disthyp"];
const EPICENTRAL_DISTANCE: &[&str] = &["repi", "epid", "epidist", "epicentraldistance", "distepi"];
const UNSPECIFIED_DISTANCE: &[&str] = &["distance", "dist", "r", "d"];
pub const DISTANCES: [&[&str]; 5] =
    [UNSPECIFIED_DISTANCE, RUPTURE_DISTANCE, JOYNER_BOORE_DISTANCE, HYPOCENTRAL_DISTANCE, EPICENTRAL_DISTANCE];
pub const SITE: &[&str] = &[
    "vs30",
    "vs30msselectedforanalysis",
    "preferredvs30",
    "measuredvs30",
    "vs30msecwa",
    "vs30mswa",
    "soil",
    "siteclass",
    "sitecondition",
    "sitetype",
    "soilclass",
    "soiltype",
    "nehrp",
    "nehrpclass",
    "preferrednehrpbasedonvs30",
    "ec8",
    "ec8class",
    "ec8code",
    "preferredec8code",
    "rock",
    "class",
    "site",
    "s",
];
pub const FAULT: &[&str] = &[
    "faulttype",
    "mechanism",
    "mech",
    "mechanismbasedonrakeangle",
    "styleoffaulting",
    "sof",
    "fmtypecode",
    "fault",
    "reverse",
    "frv",
    "f",
    "rake",
    "rakeangle",
    "esrake",
];

/// A unit that may end a name.
pub struct UnitSuffix {
    text: &'static str,
    /// The unit's size in km, m/s or degrees.
    size: f64,
}

const KM_PER_FOOT: f64 = 12.0 * CM_PER_INCH / 1e5;
pub const DISTANCE_UNITS: &[UnitSuffix] = &[
    UnitSuffix { text: "km", size: 1.0 },
    UnitSuffix { text: "m", size: 0.001 },
    UnitSuffix { text: "mi", size: 5280.0 * KM_PER_FOOT },
    UnitSuffix { text: "miles", size: 5280.0 * KM_PER_FOOT },
];
/// The suffix "kms" must come before "ms", because it also ends in "ms".
pub const VELOCITY_UNITS: &[UnitSuffix] = &[
    UnitSuffix { text: "kms", size: 1e3 },
    UnitSuffix { text: "ms", size: 1.0 },
    UnitSuffix { text: "msec", size: 1.0 },
    UnitSuffix { text: "mps", size: 1.0 },
    UnitSuffix { text: "fts", size: 1e3 * KM_PER_FOOT },
    UnitSuffix { text: "fps", size: 1e3 * KM_PER_FOOT },
];
pub const ANGLE_UNITS: &[UnitSuffix] = &[UnitSuffix { text: "deg", size: 1.0 }];

/// Removes the case and the punctuation from a name or a cell.
pub fn normalise(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}

/// Whether a normalised name is the known one, alone or followed by one of these units.
pub fn is_named(normalised: &str, known: &str, units: &[UnitSuffix]) -> bool {
    normalised.strip_prefix(known).is_some_and(|rest| rest.is_empty() || units.iter().any(|unit| unit.text == rest))
}

/// Whether a normalised name is that of an event, a magnitude or a distance.
pub fn is_required_role(normalised: &str) -> bool {
    let mut known_names = [EVENT, MAGNITUDE].into_iter().chain(DISTANCES).flatten();
    known_names.any(|known| is_named(normalised, known, DISTANCE_UNITS))
}

/// The size in km of the unit that ends a distance column's name.
pub fn km_per_unit(name: &str) -> f64 {
    let lower = name.to_ascii_lowercase();
    let last_word = lower.rsplit(|c: char| !c.is_ascii_alphanumeric()).find(|word| !word.is_empty());
    DISTANCE_UNITS.iter().find(|unit| Some(unit.text) == last_word).map_or(1.0, |unit| unit.size)
}

/// The size in m/s of the unit that ends a Vs30 column's name.
pub fn m_s_per_unit(name: &str) -> f64 {
    let normalised = normalise(name);
    VELOCITY_UNITS.iter().find(|unit| normalised.ends_with(unit.text)).map_or(1.0, |unit| unit.size)
}
