//! The records and events that one fit uses, and the rows that it does not.

use std::mem::take;
use std::ops::RangeInclusive;

use super::left_out::{LeftOut, Reason};
use super::site_class::FitSiteClass;

/// The fault type, which sets Crouse and McGuire's F.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Reverse,
    /// Strike-slip faults, and also normal faults, of which the paper has none.
    Other,
}

/// One usable row of a flatfile.
pub struct FitRecord {
    pub line: usize,
    /// An index into [`Sample::events`].
    pub event: usize,
    pub magnitude: f64,
    pub distance_km: f64,
    /// The site's Vs30, or `None` without a site term.
    pub vs30_m_s: Option<f64>,
    /// Without a site term, every record is in the form's stiffest class.
    pub site_class: FitSiteClass,
    pub fault: Fault,
    /// The recorded motion, in the unit of the response column.
    pub observed: f64,
    /// The logarithm is stored because the searches pass over the records many times.
    pub ln_observed: f64,
}

pub struct Event {
    pub name: String,
    pub magnitude: f64,
    pub records: usize,
}

#[derive(Default)]
pub struct Sample {
    pub records: Vec<FitRecord>,
    /// Every event has at least one record.
    pub events: Vec<Event>,
    pub has_sites: bool,
    pub notices: Vec<String>,
    /// The rows that were left out, in the order of the file.
    pub left_out: Vec<LeftOut>,
}

impl Sample {
    /// Adds an event whose first record is to follow, and returns its index.
    pub fn add_event(&mut self, name: &str, magnitude: f64) -> usize {
        self.events.push(Event { name: name.into(), magnitude, records: 0 });
        self.events.len() - 1
    }

    pub fn add_record(&mut self, record: FitRecord) {
        self.events[record.event].records += 1;
        self.records.push(record);
    }

    /// Leaves out the records for which there is a reason, and the events that then have none.
    pub fn leave_out(&mut self, reason: impl Fn(&FitRecord, &Event) -> Option<Reason>) {
        let old_events = take(&mut self.events);
        let mut new_indices = vec![None; old_events.len()];
        for record in take(&mut self.records) {
            let old = &old_events[record.event];
            if let Some(reason) = reason(&record, old) {
                self.left_out.push(LeftOut { line: record.line, reason });
            } else {
                let event = *new_indices[record.event].get_or_insert_with(|| self.add_event(&old.name, old.magnitude));
                self.add_record(FitRecord { event, ..record });
            }
        }
        self.left_out.sort_by_key(|row| row.line);
    }
}

pub fn range_of(values: impl Iterator<Item = f64>) -> RangeInclusive<f64> {
    let (least, most) = values.fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), v| (least.min(v), most.max(v)));
    least..=most
}
