//! Which column plays which role, as its name suggests.

use super::coding::{FaultCoding, SiteCoding};
use super::names::{self, UnitSuffix, is_named, normalise};
use super::table::Flatfile;
use crate::choice::Choice;
use crate::fit::form::Form;

/// Indices into [`Flatfile::names`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Columns {
    pub event: Option<usize>,
    pub magnitude: Option<usize>,
    /// In km, unless its name ends in metres or miles.
    pub distance: Option<usize>,
    pub site: Option<CodedColumn<SiteCoding>>,
    pub fault: Option<CodedColumn<FaultCoding>>,
}

/// A column, and the way that its cells are written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CodedColumn<Coding> {
    pub column: usize,
    pub coding: Coding,
}

impl Columns {
    /// Where there are several distances, the form's own comes first.
    pub fn recognise(flatfile: &Flatfile, form: Form) -> Self {
        let heading = Heading::of(flatfile);
        let own_distance = match form {
            Form::Jb82 | Form::Bjf93 => names::JOYNER_BOORE_DISTANCE,
            Form::Bj91 => names::HYPOCENTRAL_DISTANCE,
            Form::Cm94 => names::RUPTURE_DISTANCE,
        };
        let distances = [own_distance, &names::DISTANCES.concat()].concat();
        // Names such as "site" and "fault" often head labels, so the cells have to agree.
        let as_site = |column| Some(CodedColumn { column, coding: SiteCoding::detect(flatfile, column)? });
        let as_fault = |column| Some(CodedColumn { column, coding: FaultCoding::detect(flatfile, column)? });
        Self {
            event: heading.columns_named(names::EVENT, &[]).next(),
            magnitude: heading.columns_named(names::MAGNITUDE, &[]).next(),
            distance: heading.columns_named(&distances, names::DISTANCE_UNITS).next(),
            site: heading.columns_named(names::SITE, names::VELOCITY_UNITS).find_map(as_site),
            fault: heading.columns_named(names::FAULT, names::ANGLE_UNITS).find_map(as_fault),
        }
    }

    /// The assignment in one line, for a reader who cannot see the page's controls.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only the command line uses it"))]
    pub fn describe(&self, flatfile: &Flatfile) -> String {
        let name = |column| flatfile.name(column);
        let parts = [
            self.event.map(|column| format!("event: {}", name(column))),
            self.magnitude.map(|column| format!("magnitude: {}", name(column))),
            self.distance.map(|column| format!("distance: {}", name(column))),
            self.site.map(|site| format!("site: {} ({})", name(site.column), site.coding.label())),
            self.fault.map(|fault| format!("fault: {} ({})", name(fault.column), fault.coding.label())),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
    }
}

/// A flatfile's names, normalised.
struct Heading(Vec<String>);

impl Heading {
    fn of(flatfile: &Flatfile) -> Self {
        Self(flatfile.names().iter().map(|name| normalise(name)).collect())
    }

    /// The columns that have any of the known names, in the order of those names.
    fn columns_named(&self, known_names: &[&str], units: &[UnitSuffix]) -> impl Iterator<Item = usize> + use<> {
        let mut columns = Vec::new();
        for known in known_names {
            columns.extend((0..self.0.len()).filter(|&column| is_named(&self.0[column], known, units)));
        }
        columns.into_iter()
    }
}
