//! Assigns a flatfile's columns to their roles, as their names suggest.

use serde::{Deserialize, Serialize};

use super::coding::{FaultCoding, SiteCoding};
use super::names;
use super::table::{Flatfile, FlatfileError};
use crate::base::choice::{Choice, choices};
use crate::files::table::Unit;
use crate::science::fit::Form;

const MOST_CANDIDATES: usize = 20;

choices! {
    ColumnRole {
        Event = "event" "event",
        Magnitude = "magnitude" "magnitude",
        Distance = "distance" "distance",
        Site = "site" "site",
        Fault = "fault" "fault type",
    }
}

/// The column that has each role, as an index into [`Flatfile::names`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Columns {
    pub event: Option<usize>,
    pub magnitude: Option<usize>,
    /// The distances are in km, unless the column's heading states another unit.
    pub distance: Option<usize>,
    pub site: Option<CodedColumn<SiteCoding>>,
    pub fault: Option<CodedColumn<FaultCoding>>,
}

/// A column, and the way that its cells are written.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CodedColumn<Coding> {
    pub column: usize,
    pub coding: Coding,
}

impl Columns {
    /// Gives each role its best-named column that has values. Among several distances, the one that the form is defined
    /// for comes first.
    pub fn recognise(flatfile: &Flatfile, form: Form) -> Self {
        let finder = ColumnFinder::of(flatfile, form);
        let best = |role| finder.best(role);
        Self {
            event: best(ColumnRole::Event),
            magnitude: best(ColumnRole::Magnitude),
            distance: best(ColumnRole::Distance),
            site: best(ColumnRole::Site).and_then(|column| as_site(flatfile, column)),
            fault: best(ColumnRole::Fault).and_then(|column| as_fault(flatfile, column)),
        }
    }

    /// Gives a role to the column of this name. The coding of a site or a fault type is found from the cells.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only the command line uses it"))]
    pub fn assign(&mut self, flatfile: &Flatfile, role: ColumnRole, name: &str) -> Result<(), FlatfileError> {
        let column = flatfile.column_named(name)?;
        match role {
            ColumnRole::Site if as_site(flatfile, column).is_none() => {
                return Err(FlatfileError::NotSites(name.into()));
            }
            ColumnRole::Fault if as_fault(flatfile, column).is_none() => {
                return Err(FlatfileError::NotFaults(name.into()));
            }
            _ => self.set(flatfile, role, Some(column)),
        }
        Ok(())
    }

    /// Gives a role to a column, or clears the role. Unlike [`Self::assign`], it accepts any column, because the user
    /// can then say how the column is coded.
    pub fn set(&mut self, flatfile: &Flatfile, role: ColumnRole, column: Option<usize>) {
        match role {
            ColumnRole::Event => self.event = column,
            ColumnRole::Magnitude => self.magnitude = column,
            ColumnRole::Distance => self.distance = column,
            ColumnRole::Site => {
                self.site = column.map(|column| {
                    as_site(flatfile, column).unwrap_or(CodedColumn { column, coding: SiteCoding::default() })
                })
            }
            ColumnRole::Fault => {
                self.fault = column.map(|column| {
                    as_fault(flatfile, column).unwrap_or(CodedColumn { column, coding: FaultCoding::default() })
                })
            }
        }
    }

    /// A notice for each role whose best-named column was passed over for want of values.
    pub(super) fn notices(&self, flatfile: &Flatfile, form: Form) -> Vec<String> {
        let finder = ColumnFinder::of(flatfile, form);
        let notice = |&role: &ColumnRole| {
            let used = self.column(role).filter(|&used| finder.best(role) == Some(used))?;
            let mut better = finder.candidates(role).into_iter().take_while(|candidate| candidate.column != used);
            let passed = better.find(|candidate| candidate.suits || candidate.filled == 0)?;
            let state = if passed.filled == 0 { "empty" } else { "mostly empty" };
            let passed = flatfile.name(passed.column);
            let used = flatfile.name(used);
            Some(format!("The column \"{passed}\" is {state}, so the {} is taken from \"{used}\".", role.label()))
        };
        ColumnRole::ALL.iter().filter_map(notice).collect()
    }

    pub fn column(&self, role: ColumnRole) -> Option<usize> {
        match role {
            ColumnRole::Event => self.event,
            ColumnRole::Magnitude => self.magnitude,
            ColumnRole::Distance => self.distance,
            ColumnRole::Site => self.site.map(|site| site.column),
            ColumnRole::Fault => self.fault.map(|fault| fault.column),
        }
    }

    /// Describes the assignment in one line, for a reader who cannot see the page's controls.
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

fn as_site(flatfile: &Flatfile, column: usize) -> Option<CodedColumn<SiteCoding>> {
    Some(CodedColumn { column, coding: SiteCoding::detect(flatfile, column)? })
}

fn as_fault(flatfile: &Flatfile, column: usize) -> Option<CodedColumn<FaultCoding>> {
    Some(CodedColumn { column, coding: FaultCoding::detect(flatfile, column)? })
}

/// Searches a flatfile's names for the columns of each role.
struct ColumnFinder<'a> {
    flatfile: &'a Flatfile,
    form: Form,
}

/// A column that is named for a role.
struct Candidate {
    column: usize,
    /// How many of the sampled rows have a value.
    filled: usize,
    /// Whether the cells suit the role. Names such as "site" and "fault" often head mere labels.
    suits: bool,
}

impl<'a> ColumnFinder<'a> {
    fn of(flatfile: &'a Flatfile, form: Form) -> Self {
        Self { flatfile, form }
    }

    /// The best-named column that is at least half as full as the fullest candidate.
    fn best(&self, role: ColumnRole) -> Option<usize> {
        let mut candidates = self.candidates(role);
        candidates.retain(|candidate| candidate.suits);
        let most_filled = candidates.iter().map(|candidate| candidate.filled).max()?;
        candidates.iter().find(|candidate| 2 * candidate.filled >= most_filled).map(|candidate| candidate.column)
    }

    /// The columns that are named for a role, with the best name first.
    fn candidates(&self, role: ColumnRole) -> Vec<Candidate> {
        let own_distance = match self.form {
            Form::Jb82 | Form::Bjf93 => names::JOYNER_BOORE_DISTANCE,
            Form::Bj91 => names::HYPOCENTRAL_DISTANCE,
            Form::Cm94 => names::RUPTURE_DISTANCE,
        };
        let distances = [own_distance, &names::DISTANCES.concat()].concat();
        let known_names = match role {
            ColumnRole::Event => names::EVENT,
            ColumnRole::Magnitude => names::MAGNITUDE,
            ColumnRole::Distance => &distances[..],
            ColumnRole::Site => names::SITE,
            ColumnRole::Fault => names::FAULT,
        };
        let named =
            |known| (0..self.flatfile.names().len()).filter(move |&column| self.flatfile.column_name(column).is(known));
        known_names
            .iter()
            .copied()
            .flat_map(named)
            .take(MOST_CANDIDATES)
            .map(|column| self.candidate(role, column))
            .collect()
    }

    fn candidate(&self, role: ColumnRole, column: usize) -> Candidate {
        let filled = match role {
            ColumnRole::Magnitude | ColumnRole::Distance => self.flatfile.sampled_numbers(column).count(),
            _ => self.flatfile.sampled_rows().filter(|row| !row.is_missing(column)).count(),
        };
        let suits = match role {
            ColumnRole::Site => as_site(self.flatfile, column).is_some(),
            ColumnRole::Fault => as_fault(self.flatfile, column).is_some(),
            ColumnRole::Distance => self.flatfile.column_name(column).factor_to(Unit::Kilometre).is_some(),
            _ => true,
        };
        Candidate { column, filled, suits }
    }
}
