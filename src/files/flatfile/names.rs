//! The names that flatfiles give to each role.
//!
//! Each list is in the form that [`normalise`] gives, with the best name first.

use serde::{Deserialize, Serialize};

use crate::files::table::{Dimension, Heading, StatedUnit, Unit};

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
    "eqcode",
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
    "mtmagnitude",
    "ms",
    "ml",
    "localmagnitude",
    "richter",
    "richtermagnitude",
    "mjma",
    "jmamagnitude",
    "mj",
    "mb",
];
/// The Joyner–Boore distance is measured to the surface projection of the rupture.
pub const JOYNER_BOORE_DISTANCE: &[&str] = &[
    "rjb",
    "joynerbooredist",
    "joynerbooredistance",
    "jbdist",
    "distjb",
    "djb",
    "jbd",
    "jb",
    "jbdistance",
    "distancejb",
    "joynerboore",
];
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
    "vs30selectedforanalysis",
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

/// These units may end a name with nothing before them, as in `distkm`.
const ATTACHED_UNITS: [&str; 11] = ["km", "m", "mi", "miles", "kms", "ms", "msec", "mps", "fts", "fps", "deg"];

/// What a column's heading says, apart from any ground motion that it names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnName {
    /// The heading with and without its unit, and each of its rows, as the file has them.
    pub forms: Vec<String>,
    /// The same forms, normalised.
    keys: Vec<String>,
    pub unit: Option<Unit>,
    pub has_unclear_unit: bool,
}

impl ColumnName {
    pub fn of(heading: &Heading) -> Self {
        let mut unit = heading.unit.known();
        let mut forms = vec![heading.text.clone()];
        if heading.unit != StatedUnit::Unclear {
            forms.extend(
                heading.rows.iter().filter(|row| Unit::spelled(row).is_none()).map(|row| Heading::new(row).name),
            );
            forms.extend(
                unit.filter(|unit| matches!(unit.dimension(), Dimension::Length | Dimension::Velocity))
                    .map(|_| heading.name.clone()),
            );
        }
        let mut keys: Vec<String> = forms.iter().map(|form| normalise(form)).collect();
        let is_measured = |stem: &&str| DISTANCES.iter().chain([&SITE, &FAULT]).any(|names| names.contains(stem));
        if let Some((stem, suffix)) =
            ATTACHED_UNITS.iter().find_map(|&suffix| Some((keys[0].strip_suffix(suffix).filter(is_measured)?, suffix)))
        {
            unit = unit
                .filter(|&unit| unit != Unit::Millisecond)
                .or_else(|| Unit::spelled(if suffix.starts_with("ms") { "m/s" } else { suffix }));
            keys.push(stem.into());
        }
        // A word that is not known may be a unit, as in `distance_yd`.
        let may_end_in_unit =
            unit.is_none() && heading.ends_in_unknown_word && !keys.iter().any(|key| is_measured(&key.as_str()));
        Self { forms, keys, unit, has_unclear_unit: heading.unit == StatedUnit::Unclear || may_end_in_unit }
    }

    pub fn is(&self, known: &str) -> bool {
        self.keys.iter().any(|key| key == known)
    }

    /// Whether this is the name of an event, a magnitude or a distance.
    pub fn is_required_role(&self) -> bool {
        [EVENT, MAGNITUDE].into_iter().chain(DISTANCES).flatten().any(|known| self.is(known))
    }

    /// The factor from the column's unit to `usual`, or `None` if it states a unit that is not of that kind.
    pub fn factor_to(&self, usual: Unit) -> Option<f64> {
        let unit = self.unit.unwrap_or(usual);
        (unit.dimension() == usual.dimension() && !self.has_unclear_unit).then(|| unit.convert(1.0, usual))
    }
}

/// Removes the case and the punctuation from a name or a cell.
pub fn normalise(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}
