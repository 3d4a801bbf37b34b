//! The saved form of each kind of open file. Arrays of numbers are saved as base64 of little-endian doubles.

use serde::{Deserialize, Serialize};

use super::base64_runs::{Base64, IncomingRuns, OutgoingRuns};
use super::error::Damage;
use crate::base::choice::Choice;
use crate::base::id::Id;
use crate::base::progress::Progress;
use crate::files::flatfile::{CodedColumn, Columns, FaultCoding, OpenFlatfile, SiteCoding};
use crate::files::opening::Document;
use crate::files::spectra::{Asce722, OwnSpectrum};
use crate::files::table::{Choices, Layout, TableKind, Unit as TableUnit};
use crate::files::text::CellRange;
use crate::science::fit::Unit;
use crate::science::records::{Channel, Direction, Identity, Integrals, Processing};
use crate::science::spectrum::{Damping, Ordinate, Peak, Spectrum};
use crate::science::suite::Treatment;
use crate::study::open_files::{Files, OpenTable};

#[derive(Serialize, Deserialize)]
pub struct SavedChannel {
    name: String,
    file: String,
    recording: String,
    /// The orientation is `horizontal`, `vertical` or `unknown`.
    orientation: String,
    /// The direction as [`Direction`] writes it. It is present only if it says more than the orientation.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    direction: Option<String>,
    /// The index of the other channel of the pair. Only the later channel of the two holds it.
    pub partner: Option<u32>,
    /// The time of the first sample was added in version 3.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    start_s: Option<f64>,
    /// The time step in s, and then the accelerations in cm/s².
    samples: Base64,
    velocity_cm_s: Base64,
    displacement_cm: Base64,
    /// The treatment was added in version 2. It is left out if it is the default.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub treatment: Option<SavedTreatment>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct SavedTreatment {
    factor: f64,
    counts: bool,
    remove_mean: bool,
    highpass_hz: Option<f64>,
}

impl SavedTreatment {
    fn of(Treatment { factor, counts, processing: Processing { remove_mean, highpass_hz } }: Treatment) -> Self {
        Self { factor, counts, remove_mean, highpass_hz }
    }

    pub fn treatment(self) -> Result<Treatment, Damage> {
        let Self { factor, counts, remove_mean, highpass_hz } = self;
        let is_allowed = Treatment::FACTORS.limits.contains(factor)
            && highpass_hz.is_none_or(|hz| Processing::CORNERS.limits.contains(hz));
        is_allowed
            .then_some(Treatment { factor, counts, processing: Processing { remove_mean, highpass_hz } })
            .ok_or(Damage::ImpossibleTreatment)
    }
}

#[derive(Serialize, Deserialize)]
pub struct SavedSpectrum {
    name: String,
    /// Pairs of period in s and PSV in cm/s. Period 0 is paired with PGA in g instead.
    points: Base64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    damping_pct: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    asce7_22: Option<String>,
}

#[derive(Serialize, Deserialize)]
pub struct SavedFlatfile {
    name: String,
    bytes: Base64,
    response: u32,
    unit: String,
    /// The columns of the event, magnitude, distance, site and fault type. If the list is empty, the columns are
    /// recognised by their names.
    columns: Vec<Option<u32>>,
    site_coding: String,
    fault_coding: String,
    /// The marked cells were added in version 3.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    cells: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    layout: Option<String>,
}

impl SavedChannel {
    pub fn of<'a>(files: &'a Files, index: usize, runs: &mut OutgoingRuns<'a>) -> Self {
        let channel = &files.channels[index];
        let partner =
            files.partner(channel.id).and_then(|id| files.index_of_channel(id)).filter(|&partner| partner < index);
        let orientation = if channel.direction.is_horizontal() { Direction::Horizontal } else { channel.direction };
        Self {
            name: channel.name.clone(),
            file: channel.file.clone(),
            recording: channel.recording.clone(),
            orientation: orientation.to_string(),
            direction: (channel.direction != orientation).then(|| channel.direction.to_string()),
            partner: partner.map(|partner| partner as u32),
            start_s: channel.start_s,
            samples: runs.doubles(Some(channel.dt_s), &channel.acceleration_cm_s2),
            velocity_cm_s: runs.doubles(None, &channel.integrals.velocity_cm_s),
            displacement_cm: runs.doubles(None, &channel.integrals.displacement_cm),
            treatment: Some(channel.treatment).filter(|&own| own != Treatment::default()).map(SavedTreatment::of),
        }
    }

    pub async fn channel(self, runs: &IncomingRuns<'_>) -> Result<Channel, Damage> {
        let mut samples = runs.doubles(&self.samples).await?;
        let dt_s = if samples.is_empty() { 0.0 } else { samples.remove(0) };
        let direction = self.direction.unwrap_or(self.orientation).parse().map_err(|_| Damage::NoOrientation)?;
        let integrals = Integrals {
            velocity_cm_s: runs.doubles(&self.velocity_cm_s).await?.into(),
            displacement_cm: runs.doubles(&self.displacement_cm).await?.into(),
        };
        let identity = Identity { name: self.name, file: self.file, recording: self.recording, direction };
        Ok(Channel { start_s: self.start_s, ..Channel::new(identity, dt_s, samples)?.with_integrals(integrals)? })
    }
}

impl SavedSpectrum {
    pub fn of(own: &OwnSpectrum) -> Self {
        let pga = own.spectrum.pga_g.map(|peak| [0.0, peak.value]);
        let points: Vec<[f64; 2]> =
            pga.into_iter().chain(own.spectrum.ordinates.iter().map(|at| [at.period_s, at.psv_cm_s])).collect();
        Self {
            name: own.name.clone(),
            points: Base64::of_doubles(points.as_flattened()),
            damping_pct: own.damping.map(Damping::percent),
            asce7_22: own.asce7_22.map(|kind| kind.id().into()),
        }
    }

    pub async fn spectrum(self, runs: &IncomingRuns<'_>) -> Result<OwnSpectrum, Damage> {
        let mut spectrum = Spectrum::default();
        let mut previous_s = f64::NEG_INFINITY;
        let numbers = runs.doubles(&self.points).await?;
        let (points, []) = numbers.as_chunks() else { return Err(Damage::NoData) };
        for &[period_s, value] in points {
            let is_plausible = |number: f64| (1e-30..1e30).contains(&number);
            if !(period_s > previous_s && (period_s == 0.0 || is_plausible(period_s)) && is_plausible(value)) {
                return Err(Damage::ImpossiblePoint);
            }
            previous_s = period_s;
            if period_s == 0.0 {
                spectrum.pga_g = Some(Peak::exact(value));
            } else {
                spectrum.ordinates.push(Ordinate::from_psv(period_s, value));
            }
        }
        let damping = self.damping_pct.filter(|percent| (0.0..=100.0).contains(percent)).map(Damping::from_percent);
        Ok(OwnSpectrum {
            name: self.name,
            spectrum,
            damping,
            asce7_22: self.asce7_22.as_deref().and_then(Asce722::from_id),
        })
    }
}

impl SavedFlatfile {
    pub fn of<'a>(open: &'a OpenFlatfile, runs: &mut OutgoingRuns<'a>) -> Self {
        let Columns { event, magnitude, distance, site, fault } = open.columns.unwrap_or_default();
        let roles = [event, magnitude, distance, site.map(|site| site.column), fault.map(|fault| fault.column)];
        Self {
            name: open.name.clone(),
            bytes: runs.bytes(&open.bytes),
            response: open.response as u32,
            unit: open.unit.map_or("", Unit::id).into(),
            columns: roles
                .iter()
                .filter(|_| open.columns.is_some())
                .map(|column| column.map(|column| column as u32))
                .collect(),
            cells: open.cells.map(|cells| cells.to_string()),
            layout: open.choices().layout.map(|layout| layout.id().into()),
            site_coding: site.map_or("", |site| site.coding.id()).into(),
            fault_coding: fault.map_or("", |fault| fault.coding.id()).into(),
        }
    }

    pub async fn flatfile(self, runs: &IncomingRuns<'_>, progress: &Progress) -> Result<OpenFlatfile, Damage> {
        let choices = Choices {
            cells: marked_cells(self.cells)?,
            layout: self.layout.as_deref().and_then(Layout::from_id).or(Some(Layout::Columns)),
            ..Choices::default()
        };
        let open = OpenFlatfile::read(self.name, runs.bytes(&self.bytes).await?, &choices, progress).await?;
        let mut used = self.columns.iter().flatten().chain([&self.response]);
        if used.any(|&column| column as usize >= open.table.names().len()) {
            return Err(Damage::NoSuchColumn);
        }
        let role = |index: usize| self.columns.get(index).copied().flatten().map(|column| column as usize);
        let columns = (!self.columns.is_empty()).then(|| Columns {
            event: role(0),
            magnitude: role(1),
            distance: role(2),
            site: role(3)
                .zip(SiteCoding::from_id(&self.site_coding))
                .map(|(column, coding)| CodedColumn { column, coding }),
            fault: role(4)
                .zip(FaultCoding::from_id(&self.fault_coding))
                .map(|(column, coding)| CodedColumn { column, coding }),
        });
        Ok(OpenFlatfile { columns, response: self.response as usize, unit: Unit::from_id(&self.unit), ..open })
    }
}

/// A table that was opened, with the user's choices and the indices of the channels and spectra that were read from it.
#[derive(Serialize, Deserialize)]
pub struct SavedTable {
    name: String,
    bytes: Base64,
    kind: String,
    columns: Vec<String>,
    /// The marked cells were added in version 3.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    cells: Option<String>,
    layout: Option<String>,
    dt_s: Option<f64>,
    unit: Option<String>,
    remove_mean: bool,
    channels: Vec<usize>,
    spectra: Vec<usize>,
    /// Whether the study's soil column was read from this table.
    is_column: bool,
}

impl SavedTable {
    pub fn of<'a>(table: &'a OpenTable, files: &Files, runs: &mut OutgoingRuns<'a>) -> Self {
        let indices = |all: Vec<Id>| (0..all.len()).filter(|&index| table.items.contains(&all[index])).collect();
        let choices = &table.choices;
        Self {
            name: table.document.name.clone(),
            bytes: runs.bytes(&table.document.bytes),
            kind: choices.kind.unwrap_or_default().id().into(),
            columns: choices.columns.iter().map(ToString::to_string).collect(),
            cells: choices.cells.map(|cells| cells.to_string()),
            layout: choices.layout.map(|layout| layout.id().into()),
            dt_s: choices.dt_s,
            unit: choices.unit.map(|unit| unit.id().into()),
            remove_mean: choices.remove_mean,
            channels: indices(files.channels.iter().map(|open| open.id).collect()),
            spectra: indices(files.spectra.iter().map(|open| open.id).collect()),
            is_column: table.column.is_some(),
        }
    }

    pub async fn table(self, files: &Files, runs: &IncomingRuns<'_>) -> Result<OpenTable, Damage> {
        let columns = self.columns.iter().map(|column| column.parse().map_err(|_| Damage::UnknownChoice));
        let choices = Choices {
            kind: TableKind::from_id(&self.kind),
            columns: columns.collect::<Result<_, _>>()?,
            cells: marked_cells(self.cells)?,
            layout: self.layout.as_deref().and_then(Layout::from_id),
            dt_s: self.dt_s,
            unit: self.unit.as_deref().and_then(TableUnit::from_id),
            remove_mean: self.remove_mean,
        };
        let channels = self.channels.iter().filter_map(|&index| Some(files.channels.get(index)?.id));
        let spectra = self.spectra.iter().filter_map(|&index| Some(files.spectra.get(index)?.id));
        Ok(OpenTable {
            document: Document::new(self.name, runs.bytes(&self.bytes).await?),
            choices,
            items: channels.chain(spectra).collect(),
            column: files.column.clone().filter(|_| self.is_column),
        })
    }
}

fn marked_cells(text: Option<String>) -> Result<Option<CellRange>, Damage> {
    text.map(|text| text.parse().map_err(|_| Damage::UnknownChoice)).transpose()
}
