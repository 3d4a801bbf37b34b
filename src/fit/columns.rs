//! Which column plays which role, as its name suggests.

use super::{FaultCoding, Flatfile, Form, Response, SiteCoding};
use crate::choice::Choice;
use crate::spectrum::CM_PER_INCH;

// Names without case or punctuation, the best first.
const EVENT: &str = "eqid eventid evid esmeventid earthquakeid event earthquake eq quake eventno eventnumber eqno \
                     eventname earthquakename eqname";
const MAGNITUDE: &str = "mw momentmagnitude magnitudemw magmw earthquakemagnitude magnitude mag m eqmag ms ml";
const SURFACE_DISTANCE: &str = "rjb joynerbooredist joynerbooredistance jbdist distjb djb";
const RUPTURE_DISTANCE: &str = "rrup clstd rupdist rupturedistance closestdistance rcd";
const HYPOCENTRAL_DISTANCE: &str = "rhypo rhyp hypd hypodist hypocentraldistance";
const PLAIN_DISTANCE: &str = "distance dist r d";
const EPICENTRAL_DISTANCE: &str = "repi epid epidist epicentraldistance";
const SITE: &str = "vs30 vs30msselectedforanalysis preferredvs30 soil siteclass sitecondition sitetype soilclass \
                    soiltype nehrp nehrpclass preferrednehrpbasedonvs30 ec8 ec8class ec8code rock class site s";
const FAULT: &str = "faulttype mechanism mech mechanismbasedonrakeangle styleoffaulting sof fmtypecode fault reverse \
                     frv f rake rakeangle";

const KM_PER_FOOT: f64 = 12.0 * CM_PER_INCH / 1e5;
/// The units that may end a name, each with its size in km or in m/s.
const DISTANCE_UNITS: [(&str, f64); 4] =
    [("km", 1.0), ("m", 0.001), ("mi", 5280.0 * KM_PER_FOOT), ("miles", 5280.0 * KM_PER_FOOT)];
const SPEED_UNITS: [(&str, f64); 6] =
    [("ms", 1.0), ("msec", 1.0), ("mps", 1.0), ("kms", 1e3), ("fts", 1e3 * KM_PER_FOOT), ("fps", 1e3 * KM_PER_FOOT)];

/// Indices into [`Flatfile::names`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Columns {
    pub event: Option<usize>,
    pub magnitude: Option<usize>,
    /// In km, unless its name ends in metres or miles.
    pub distance: Option<usize>,
    pub site: Option<(usize, SiteCoding)>,
    pub fault: Option<(usize, FaultCoding)>,
}

impl Columns {
    /// Where there are several distances, the form's own comes first.
    pub fn recognise(flatfile: &Flatfile, form: Form) -> Self {
        let keys: Vec<String> = flatfile.names().iter().map(|name| key(name)).collect();
        let named = |names: &str, units: &[(&str, f64)]| -> Vec<usize> {
            let columns = |name| (0..keys.len()).zip(&keys).filter(move |(_, key)| is_named(key, name, units));
            names.split(' ').flat_map(columns).map(|(column, _)| column).collect()
        };
        let own = match form {
            Form::Jb82 | Form::Bjf93 => SURFACE_DISTANCE,
            Form::Bj91 => HYPOCENTRAL_DISTANCE,
            Form::Cm94 => RUPTURE_DISTANCE,
        };
        let distances =
            [own, PLAIN_DISTANCE, RUPTURE_DISTANCE, SURFACE_DISTANCE, HYPOCENTRAL_DISTANCE, EPICENTRAL_DISTANCE];
        let site = |column| Some((column, SiteCoding::detect(flatfile, column)?));
        let fault = |column| Some((column, FaultCoding::detect(flatfile, column)?));
        Self {
            event: named(EVENT, &[]).first().copied(),
            magnitude: named(MAGNITUDE, &[]).first().copied(),
            distance: named(&distances.join(" "), &DISTANCE_UNITS).first().copied(),
            site: named(SITE, &SPEED_UNITS).into_iter().find_map(site),
            fault: named(FAULT, &[("deg", 1.0)]).into_iter().find_map(fault),
        }
    }

    /// The assignment in one line, for a reader who cannot see the page's controls.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only the command line uses it"))]
    pub fn describe(&self, flatfile: &Flatfile) -> String {
        let mut parts = Vec::new();
        for (role, column) in [("event", self.event), ("magnitude", self.magnitude), ("distance", self.distance)] {
            parts.extend(column.map(|column| format!("{role}: {}", flatfile.name(column))));
        }
        parts.extend(self.site.map(|(column, coding)| format!("site: {} ({})", flatfile.name(column), coding.label())));
        parts.extend(
            self.fault.map(|(column, coding)| format!("fault: {} ({})", flatfile.name(column), coding.label())),
        );
        parts.join("; ")
    }
}

pub(super) fn is_known_name(name: &str) -> bool {
    let key = key(name);
    let among = |names: &str| names.split(' ').any(|known| is_named(&key, known, &DISTANCE_UNITS));
    let lists = [
        EVENT,
        MAGNITUDE,
        SURFACE_DISTANCE,
        RUPTURE_DISTANCE,
        HYPOCENTRAL_DISTANCE,
        PLAIN_DISTANCE,
        EPICENTRAL_DISTANCE,
    ];
    // Data never look like these names, as they can like a site's or a fault's; numbers are quickly passed over.
    key.starts_with(|c: char| c.is_ascii_alphabetic())
        && (lists.into_iter().any(among) || Response::new(0, name).is_recognised())
}

/// Kilometres in one unit of a distance column.
pub(super) fn km_per_unit(name: &str) -> f64 {
    let lower = name.to_ascii_lowercase();
    let last_word = lower.rsplit(|c: char| !c.is_ascii_alphanumeric()).find(|word| !word.is_empty());
    DISTANCE_UNITS.iter().find(|(unit, _)| Some(*unit) == last_word).map_or(1.0, |unit| unit.1)
}

/// Metres a second in one unit of a Vs30 column.
pub(super) fn m_s_per_unit(name: &str) -> f64 {
    let key = key(name);
    SPEED_UNITS.iter().rfind(|(unit, _)| key.ends_with(unit)).map_or(1.0, |unit| unit.1)
}

/// A name or a cell without its case and punctuation.
pub(super) fn key(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}

fn is_named(key: &str, name: &str, units: &[(&str, f64)]) -> bool {
    key.strip_prefix(name).is_some_and(|rest| rest.is_empty() || units.iter().any(|(unit, _)| *unit == rest))
}
