//! Reads the rows of a flatfile into the sample for a fit, and records why any row is left out.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::coding::{FaultCoding, SiteReader};
use super::columns::{CodedColumn, Columns};
use super::response_name::is_esm;
use super::table::{Flatfile, FlatfileRow};
use crate::base::progress::Progress;
use crate::files::table::{Heading, Unit};
use crate::files::text::start_of;
use crate::science::fit::{
    Expected, Fault, Fit, FitError, FitFailure, FitOptions, FitRecord, FitSiteClass, Form, LeftOut, Quantity, Reason,
    ResponseColumn, Sample, fit_sample, magnitude_caution,
};

const MAGNITUDES: RangeInclusive<f64> = 0.0..=10.0;
/// A distance can reach half way round the Earth.
const DISTANCES_KM: RangeInclusive<f64> = 0.0..=20_000.0;
/// No ground motion lies outside this range in any unit. Some programs write their largest number for a missing
/// one.
const MOTIONS: RangeInclusive<f64> = 1e-15..=1e15;
/// A form without h takes the logarithm of the distance itself, so it needs at least this distance.
const NEAREST_WITHOUT_H_KM: f64 = 0.001;
/// The magnitudes in the rows of one event may differ by this much, as rounding.
const MAGNITUDE_TOLERANCE: f64 = 0.005;
const QUOTED_CELL_BYTES: usize = 24;
const EVENT_NAME_BYTES: usize = 80;
const ROWS_PER_PAUSE: usize = 2000;

/// Fits one response column of a flatfile.
pub async fn fit(
    flatfile: &Flatfile,
    columns: &Columns,
    response: &ResponseColumn,
    options: &FitOptions,
    progress: &Progress,
) -> Result<Fit, FitError> {
    let mut cautions = flatfile.cautions().to_vec();
    let sample = match select(flatfile, columns, response, options, &progress.step(0, 2)).await {
        Ok(sample) => sample,
        Err(cause) => return Err(FitError { cause, cautions, left_out: Vec::new() }),
    };
    cautions.extend(columns.magnitude.and_then(|column| magnitude_caution(&sample, flatfile.name(column))));
    fit_sample(sample, response, options, cautions, &progress.step(1, 2)).await
}

async fn select(
    flatfile: &Flatfile,
    columns: &Columns,
    response: &ResponseColumn,
    options: &FitOptions,
    progress: &Progress,
) -> Result<Sample, FitFailure> {
    let reader = RowReader::new(flatfile, columns, response, options)?;
    let mut builder = SampleBuilder::default();
    for (index, row) in flatfile.rows().enumerate() {
        if index % ROWS_PER_PAUSE == 0 {
            progress.pause(index, flatfile.row_count()).await;
        }
        if let Err(reason) = reader.read(row).and_then(|observation| builder.add(observation)) {
            builder.sample.left_out.push(LeftOut { line: row.line(), reason });
        }
    }

    let used = Columns { site: columns.site.filter(|_| reader.site.is_some()), fault: reader.fault, ..*columns };
    let notices = [used.notices(flatfile, options.form), reader.notices()].concat();
    let mut sample = Sample { has_sites: reader.site.is_some(), notices, ..builder.sample };
    let min_records = options.min_records;
    sample.leave_out(|_, event| {
        (event.records < min_records).then(|| Reason::TooFewRecords { event: event.name.clone(), min_records })
    });
    Ok(sample)
}

/// A usable row, not yet matched to the other rows of its event.
struct Observation<'a> {
    line: usize,
    event_name: &'a str,
    magnitude: f64,
    distance_km: f64,
    vs30_m_s: Option<f64>,
    site_class: FitSiteClass,
    fault: Fault,
    observed: f64,
}

#[derive(Default)]
struct SampleBuilder {
    sample: Sample,
    /// Each event's index in the sample, by its name in lower case.
    event_indices: HashMap<String, usize>,
}

impl SampleBuilder {
    /// Adds a row to its event. An event takes the magnitude of its first usable row.
    fn add(&mut self, observation: Observation) -> Result<(), Reason> {
        let Observation { line, event_name, magnitude, distance_km, vs30_m_s, site_class, fault, observed } =
            observation;
        let event = *self
            .event_indices
            .entry(event_name.to_ascii_lowercase())
            .or_insert_with(|| self.sample.add_event(start_of(event_name, EVENT_NAME_BYTES), magnitude));
        let first_magnitude = self.sample.events[event].magnitude;
        if (magnitude - first_magnitude).abs() > MAGNITUDE_TOLERANCE {
            let event = self.sample.events[event].name.clone();
            return Err(Reason::MagnitudeDiffers { event, magnitude, first_magnitude });
        }
        self.sample.add_record(FitRecord {
            line,
            event,
            magnitude: first_magnitude,
            distance_km,
            vs30_m_s,
            site_class,
            fault,
            observed,
            ln_observed: observed.ln(),
        });
        Ok(())
    }
}

/// Reads the columns that one fit uses, a row at a time.
struct RowReader<'a> {
    flatfile: &'a Flatfile,
    response: &'a ResponseColumn,
    options: &'a FitOptions,
    event_column: usize,
    magnitude_column: usize,
    distance_column: usize,
    /// This is `None` if the distances have a unit that is not understood.
    km_per_unit: Option<f64>,
    has_signed_peaks: bool,
    /// The site and the fault type are `None` if they have no column, or if the fit does not use them.
    site: Option<SiteReader>,
    fault: Option<CodedColumn<FaultCoding>>,
}

impl<'a> RowReader<'a> {
    fn new(
        flatfile: &'a Flatfile,
        columns: &Columns,
        response: &'a ResponseColumn,
        options: &'a FitOptions,
    ) -> Result<Self, FitFailure> {
        let unassigned = |role, usual_name| FitFailure::Unassigned { role, usual_name, names: flatfile.listed_names() };
        let event_column = columns.event.ok_or_else(|| unassigned("event", "event"))?;
        let magnitude_column = columns.magnitude.ok_or_else(|| unassigned("magnitude", "mag"))?;
        let distance_column = columns.distance.ok_or_else(|| unassigned("distance", "dist_km"))?;
        let site = columns.site.filter(|_| options.wants_site_term());
        Ok(Self {
            flatfile,
            response,
            options,
            event_column,
            magnitude_column,
            distance_column,
            km_per_unit: flatfile.column_name(distance_column).factor_to(Unit::Kilometre),
            has_signed_peaks: has_signed_peaks(response, flatfile),
            site: site.map(|site| SiteReader::new(flatfile, site.column, site.coding)),
            fault: columns.fault.filter(|_| options.form.has_fault_term()),
        })
    }

    /// Notices on what was assumed about the columns, and on which columns are missing.
    fn notices(&self) -> Vec<String> {
        let mut notices = Vec::from_iter(response_notice(self.response));
        if self.km_per_unit.is_none() {
            let name = self.flatfile.name(self.distance_column);
            notices.push(format!("The unit of \"{name}\" is not understood. The distances are read in km."));
        }
        if self.has_signed_peaks {
            let name = self.flatfile.name(self.response.column);
            notices.push(format!("The peaks in \"{name}\" have signs, and are taken by their size."));
        }
        match &self.site {
            Some(site) => notices.extend(site.notice(self.flatfile)),
            None if self.options.wants_site_term() => {
                notices.push("There is no site term: no column is recognised as the site.".into());
            }
            None => {}
        }
        if self.options.form.has_fault_term() && self.fault.is_none() {
            notices.push("No column is recognised as the fault type.".into());
        }
        notices
    }

    fn read(&self, row: FlatfileRow<'a>) -> Result<Observation<'a>, Reason> {
        row.check_alignment()?;
        let event_name = row.cell(self.event_column);
        if row.is_missing(self.event_column) {
            return Err(self.unexpected(row, self.event_column, Expected::Event));
        }
        let magnitude = self.magnitude(row)?;
        let distance_km = self.distance_km(row)?;
        let observed = self.motion(row)?;
        let vs30_m_s = self.vs30_m_s(row)?;
        let site_class = self.site_class(vs30_m_s)?;
        let fault = self.fault(row)?;
        Ok(Observation { line: row.line(), event_name, magnitude, distance_km, vs30_m_s, site_class, fault, observed })
    }

    fn magnitude(&self, row: FlatfileRow) -> Result<f64, Reason> {
        let magnitude = self.number(row, self.magnitude_column)?;
        if !MAGNITUDES.contains(&magnitude) {
            return Err(self.unexpected(row, self.magnitude_column, Expected::Magnitude));
        }
        Ok(magnitude)
    }

    fn distance_km(&self, row: FlatfileRow) -> Result<f64, Reason> {
        let distance_km = self.number(row, self.distance_column)? * self.km_per_unit.unwrap_or(1.0);
        if !DISTANCES_KM.contains(&distance_km) {
            return Err(self.unexpected(row, self.distance_column, Expected::Distance));
        }
        if self.options.form == Form::Bj91 && distance_km < NEAREST_WITHOUT_H_KM {
            return Err(self.unexpected(row, self.distance_column, Expected::PositiveDistance));
        }
        Ok(distance_km)
    }

    fn motion(&self, row: FlatfileRow) -> Result<f64, Reason> {
        let motion = self.number(row, self.response.column)?;
        let motion = if self.has_signed_peaks && !row.is_missing(self.response.column) { motion.abs() } else { motion };
        if motion <= 0.0 {
            return Err(self.unexpected(row, self.response.column, Expected::PositiveMotion));
        }
        if !MOTIONS.contains(&motion) {
            return Err(self.unexpected(row, self.response.column, Expected::PlausibleMotion));
        }
        Ok(motion)
    }

    fn vs30_m_s(&self, row: FlatfileRow) -> Result<Option<f64>, Reason> {
        let Some(site) = &self.site else { return Ok(None) };
        site.vs30_m_s(row).map(Some).ok_or_else(|| self.unexpected(row, site.column, Expected::Site))
    }

    fn site_class(&self, vs30_m_s: Option<f64>) -> Result<FitSiteClass, Reason> {
        let form = self.options.form;
        match vs30_m_s.map_or(form.stiffest_class(), |vs30_m_s| form.site_class(vs30_m_s)) {
            FitSiteClass::D if form == Form::Bjf93 => Err(Reason::NoTermForClassD),
            class => Ok(class),
        }
    }

    fn fault(&self, row: FlatfileRow) -> Result<Fault, Reason> {
        let Some(CodedColumn { column, coding }) = self.fault else { return Ok(Fault::Other) };
        coding.fault(row, column).ok_or_else(|| self.unexpected(row, column, Expected::FaultType))
    }

    fn number(&self, row: FlatfileRow, column: usize) -> Result<f64, Reason> {
        row.number(column).map_err(|error| match row.cell(column) {
            "" => Reason::Empty { column: self.flatfile.name(column).into() },
            _ => Reason::NotANumber { column: self.flatfile.name(column).into(), error: error.to_string() },
        })
    }

    fn unexpected(&self, row: FlatfileRow, column: usize, expected: Expected) -> Reason {
        let name = self.flatfile.name(column).into();
        match row.cell(column) {
            "" => Reason::Empty { column: name },
            // A magnitude that is marked as missing does not suggest a wrong column, so it is reported as empty.
            _ if expected == Expected::Magnitude && row.is_missing(column) => Reason::Empty { column: name },
            cell => Reason::Unexpected { column: name, cell: start_of(cell, QUOTED_CELL_BYTES).into(), expected },
        }
    }
}

/// Whether a response column gives peaks with their signs, as ESM does for each channel. Where the name has no
/// channel, both signs must be common. A single negative number, however often it comes, marks a missing value.
fn has_signed_peaks(response: &ResponseColumn, flatfile: &Flatfile) -> bool {
    if !matches!(response.quantity, Some(Quantity::Pga | Quantity::Pgv)) {
        return false;
    }
    let values = flatfile.rows().filter_map(|row| row.value(response.column));
    let (negative, positive): (Vec<f64>, Vec<f64>) = values.partition(|&value| value < 0.0);
    let is_mark = negative.windows(2).all(|pair| pair[0] == pair[1]);
    let are_both_common = 4 * negative.len().min(positive.len()) >= negative.len().max(positive.len());
    !is_mark && (are_both_common || (response.component.is_as_recorded() && !positive.is_empty()))
}

/// A notice about anything that a response's name leaves open and that could spoil the fit.
fn response_notice(response: &ResponseColumn) -> Option<String> {
    let name = Heading::new(&response.name);
    let doubt = match response.quantity {
        _ if name.is_logarithm => "seems to hold logarithms, but the fit takes its own",
        Some(Quantity::Psa { .. }) if name.has("sa") => "is taken as PSA, not as absolute acceleration",
        Some(Quantity::Psv { .. }) if name.has("sv") => "is taken as PSV, not as relative velocity",
        Some(Quantity::Psa { .. }) if is_esm(&name) => "is taken as PSA",
        Some(Quantity::Sd { .. }) if is_esm(&name) => "is taken as SD, since the spectra are too small for PSA",
        _ => return None,
    };
    Some(format!("The column \"{}\" {doubt}.", response.name))
}
