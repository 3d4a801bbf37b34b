//! The rows of a flatfile that one fit can use, and why it cannot use the others.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::columns::km_per_unit;
use super::flatfile::FlatRow;
use super::{Cause, Columns, Fault, Flatfile, Form, LeftOut, Options, Response};
use crate::progress::Progress;
use crate::text::start_of;

const MAGNITUDES: RangeInclusive<f64> = 0.0..=10.0;
/// Half way round the Earth.
const FARTHEST_KM: f64 = 20_000.0;
const SAME_MAGNITUDE: f64 = 0.005;
const CLASS_D: usize = 3;
const ROWS_PER_PAUSE: usize = 2000;

pub struct Record {
    pub line: usize,
    pub event: usize,
    pub magnitude: f64,
    pub distance_km: f64,
    pub vs30_m_s: Option<f64>,
    pub fault: Fault,
    pub observed: f64,
    pub ln_observed: f64,
}

impl Record {
    pub fn site_class(&self, form: Form) -> usize {
        self.vs30_m_s.map_or(0, |vs30_m_s| form.site_class(vs30_m_s))
    }
}

pub struct Event {
    pub name: String,
    pub magnitude: f64,
    pub records: usize,
}

#[derive(Default)]
pub struct Sample {
    pub records: Vec<Record>,
    pub events: Vec<Event>,
    pub has_sites: bool,
    pub notices: Vec<String>,
    pub left_out: Vec<LeftOut>,
}

impl Sample {
    pub async fn select(
        flatfile: &Flatfile,
        columns: &Columns,
        response: &Response,
        options: &Options,
        progress: &Progress,
    ) -> Result<Self, Cause> {
        let form = options.form;
        let required = |column: Option<usize>, role, usual_name| {
            column.ok_or_else(|| Cause::Unassigned { role, usual_name, names: flatfile.listed_names() })
        };
        let event_column = required(columns.event, "event", "event")?;
        let magnitude_column = required(columns.magnitude, "magnitude", "mag")?;
        let distance_column = required(columns.distance, "distance", "dist_km")?;
        let km_per_unit = km_per_unit(flatfile.name(distance_column));
        let wants_sites = options.site_term && form.has_site_term();
        let site = columns.site.filter(|_| wants_sites);
        let site_reader = site.map(|(column, coding)| (column, coding.reader(flatfile, column)));
        let fault = columns.fault.filter(|_| form == Form::Cm94);

        let mut sample = Self { has_sites: site.is_some(), ..Self::default() };
        sample.notices.extend(response.doubt());
        sample.notices.extend(site.and_then(|(column, coding)| coding.doubt(flatfile.name(column))));
        if wants_sites && site.is_none() {
            sample.notices.push("There is no site term: no column is recognised as the site.".into());
        }
        if form == Form::Cm94 && fault.is_none() {
            sample.notices.push("No column is recognised as the fault type.".into());
        }

        let read = |row: FlatRow| -> Result<Record, String> {
            let refused = |column: usize, expected: &str| match (flatfile.name(column), row.cell(column)) {
                (name, "") => format!("{name} is empty"),
                (name, cell) => format!("{name} is \"{}\", not {expected}", start_of(cell, 24)),
            };
            let number = |column: usize, accepts: &dyn Fn(f64) -> bool, expected: &str| match row.number(column) {
                Ok(value) if accepts(value) => Ok(value),
                Err(error) if !row.cell(column).is_empty() => Err(format!("in {}, {error}", flatfile.name(column))),
                _ => Err(refused(column, expected)),
            };
            row.misalignment().map_or(Ok(()), Err)?;
            if matches!(row.cell(event_column), "" | "NA" | "N/A" | "-999") {
                return Err(refused(event_column, "an event"));
            }
            let magnitude = number(magnitude_column, &|m| MAGNITUDES.contains(&m), "a magnitude from 0 to 10")?;
            let is_distance = |distance: f64| (0.0..=FARTHEST_KM).contains(&(distance * km_per_unit));
            let distance_km = km_per_unit * number(distance_column, &is_distance, "a distance from 0 to 20,000 km")?;
            if form == Form::Bj91 && distance_km < 0.001 {
                return Err(refused(distance_column, "above zero, as a form without h needs"));
            }
            let observed = number(response.column, &|value| value > 0.0, "above zero")?;
            let vs30_m_s =
                site_reader.as_ref().map(|(column, read)| read(row).ok_or_else(|| refused(*column, "a site")));
            let vs30_m_s = vs30_m_s.transpose()?;
            if form == Form::Bjf93 && vs30_m_s.is_some_and(|vs30_m_s| form.site_class(vs30_m_s) == CLASS_D) {
                return Err("the form has no term for class D, below 180 m/s".into());
            }
            let fault = fault.map_or(Ok(Fault::Other), |(column, coding)| {
                coding.fault(row, column).ok_or_else(|| refused(column, "a fault type"))
            })?;
            let (line, ln_observed) = (row.line(), observed.ln());
            Ok(Record { line, event: 0, magnitude, distance_km, vs30_m_s, fault, observed, ln_observed })
        };

        let mut event_indices = HashMap::new();
        for (index, row) in flatfile.rows().enumerate() {
            if index % ROWS_PER_PAUSE == 0 {
                progress.pause(index, flatfile.row_count()).await;
            }
            let added = read(row).and_then(|record| {
                let name = row.cell(event_column);
                let event = *event_indices.entry(name.to_ascii_lowercase()).or_insert(sample.events.len());
                sample.add(Record { event, ..record }, name)
            });
            sample.left_out.extend(added.err().map(|reason| LeftOut { line: row.line(), reason }));
        }
        let least = options.min_records;
        sample.leave_out(&|_, event| {
            (event.records < least).then(|| format!("event {} has fewer than {least} usable records", event.name))
        });
        Ok(sample)
    }

    pub fn site_classes(&self, form: Form) -> Vec<usize> {
        self.records.iter().map(|record| record.site_class(form)).collect()
    }

    /// Leaves out the records for which there is a reason, and the events that then have none.
    pub fn leave_out(&mut self, reason: &dyn Fn(&Record, &Event) -> Option<String>) {
        let (records, events) = (std::mem::take(&mut self.records), std::mem::take(&mut self.events));
        let mut earlier = std::mem::take(&mut self.left_out).into_iter().peekable();
        let mut new_indices = vec![None; events.len()];
        for record in records {
            // Both lists are in the order of the file, so this keeps it.
            while let Some(row) = earlier.next_if(|row| row.line < record.line) {
                self.left_out.push(row);
            }
            let old = &events[record.event];
            let added = reason(&record, old).map_or(Ok(()), Err).and_then(|()| {
                let event = *new_indices[record.event].get_or_insert(self.events.len());
                self.add(Record { event, ..record }, &old.name)
            });
            self.left_out.extend(added.err().map(|reason| LeftOut { line: record.line, reason }));
        }
        self.left_out.extend(earlier);
    }

    /// Adds a record of a known event, or of the next new one.
    fn add(&mut self, record: Record, event_name: &str) -> Result<(), String> {
        if record.event == self.events.len() {
            self.events.push(Event { name: start_of(event_name, 80).into(), magnitude: record.magnitude, records: 0 });
        }
        let Event { name, magnitude, records } = &mut self.events[record.event];
        if (record.magnitude - *magnitude).abs() > SAME_MAGNITUDE {
            return Err(format!("its magnitude is {}, but event {name} first had {magnitude}", record.magnitude));
        }
        *records += 1;
        self.records.push(Record { magnitude: *magnitude, ..record });
        Ok(())
    }
}

pub fn range_of(values: &mut dyn Iterator<Item = f64>) -> RangeInclusive<f64> {
    let (least, most) = values.fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), v| (least.min(v), most.max(v)));
    least..=most
}
