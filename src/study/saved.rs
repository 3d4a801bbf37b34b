//! A whole study as one versioned JSON file. Version 1 is described in docs/formats.md.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use super::files::MOST_OWN_SPECTRA;
use super::{Files, OwnSpectrum, Study};
use crate::choice::Choice;
use crate::fit::{CodedColumn, Columns, FaultCoding, FlatfileError, OpenFlatfile, SiteCoding, Unit};
use crate::progress::Progress;
use crate::records::{
    Channel, ChannelError, Direction, Identity, Integrals, LimitError, PairError, check_channel_count,
};
use crate::settings::{LinkProblem, State};
use crate::shared::Shared;
use crate::simulate::{Column, ColumnTextError};
use crate::spectrum::{Ordinate, Peak, Spectrum};
use crate::text::{NotText, decode};

const FORMAT: &str = "tripartite-study";
const VERSION: u32 = 1;
pub const MOST_STUDY_BYTES: usize = 300_000_000;

#[derive(Debug, thiserror::Error)]
pub enum StudyError {
    #[error("a study is limited to 300 MB")]
    TooLarge,
    #[error("it is a version {0} study, saved by a newer Tripartite; this one reads version {VERSION}")]
    Newer(u32),
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error("the study is damaged ({0})")]
    Damaged(#[from] Damage),
}

/// What is wrong with a file that Tripartite cannot have written so.
#[derive(Debug, thiserror::Error)]
pub enum Damage {
    #[error("it is not whole JSON; was it cut short?")]
    NotJson,
    #[error("{0}")]
    Layout(serde_json::Error),
    #[error("it states no version")]
    NoVersion,
    #[error("its data are not base64")]
    NotBase64(#[from] base64::DecodeError),
    #[error("a channel has no orientation")]
    NoOrientation,
    #[error("it holds too many spectra")]
    TooManySpectra,
    #[error("a spectrum has an impossible point")]
    ImpossiblePoint,
    #[error("its fit uses a column that the flatfile lacks")]
    NoSuchColumn,
    #[error(transparent)]
    Channel(#[from] ChannelError),
    #[error(transparent)]
    Pair(#[from] PairError),
    #[error(transparent)]
    Column(#[from] ColumnTextError),
    #[error(transparent)]
    Flatfile(#[from] FlatfileError),
}

impl From<serde_json::Error> for Damage {
    fn from(error: serde_json::Error) -> Self {
        if error.is_data() { Self::Layout(error) } else { Self::NotJson }
    }
}

/// The one key that every version has. A newer file need not parse as this version's.
#[derive(Deserialize)]
struct Versioned {
    version: Option<u32>,
}

/// Numbers in bulk are base64 of little-endian doubles.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Saved {
    format: String,
    version: u32,
    link: String,
    channels: Vec<SavedChannel>,
    spectra: Vec<SavedSpectrum>,
    column_csv: String,
    flatfile: Option<SavedFlatfile>,
}

#[derive(Serialize, Deserialize)]
struct SavedChannel {
    name: String,
    file: String,
    recording: String,
    /// `horizontal`, `vertical` or `unknown`.
    orientation: String,
    /// As [`Direction`] writes it, where it tells more than the orientation.
    #[serde(default)]
    direction: Option<String>,
    /// An earlier channel.
    partner: Option<u32>,
    /// The step in s, then the accelerations in cm/s².
    samples: String,
    velocity_cm_s: String,
    displacement_cm: String,
}

#[derive(Serialize, Deserialize)]
struct SavedSpectrum {
    name: String,
    /// Period in s and PSV in cm/s in turn; period 0 comes with PGA in g.
    points: String,
}

#[derive(Serialize, Deserialize)]
struct SavedFlatfile {
    name: String,
    bytes: String,
    response: u32,
    unit: String,
    /// Event, magnitude, distance, site and fault; empty to recognise them by name.
    columns: Vec<Option<u32>>,
    site_coding: String,
    fault_coding: String,
}

fn pack<'a>(values: impl IntoIterator<Item = &'a f64>) -> String {
    BASE64_STANDARD.encode(values.into_iter().flat_map(|value| value.to_le_bytes()).collect::<Vec<u8>>())
}

fn unpack(text: &str) -> Result<Vec<f64>, Damage> {
    let bytes = BASE64_STANDARD.decode(text)?;
    let (doubles, _) = bytes.as_chunks();
    Ok(doubles.iter().copied().map(f64::from_le_bytes).collect())
}

pub fn is_study(bytes: &[u8]) -> bool {
    // An editor may have saved it as UTF-16, or sorted its keys.
    let ends = bytes.iter().take(4096).chain(&bytes[bytes.len().saturating_sub(4096)..]);
    let text: String = ends.filter(|byte| byte.is_ascii_graphic()).map(|&byte| char::from(byte)).collect();
    text.starts_with('{') && text.contains(FORMAT)
}

pub async fn save_study(Study { state, files }: &Study, progress: &Progress) -> Result<String, StudyError> {
    let mut saved = Saved { format: FORMAT.into(), version: VERSION, link: state.link(), ..Saved::default() };
    let mut size = 0;
    for (index, channel) in files.channels.iter().enumerate() {
        let orientation = if channel.direction.is_horizontal() { Direction::Horizontal } else { channel.direction };
        let entry = SavedChannel {
            name: channel.name.clone(),
            file: channel.file.clone(),
            recording: channel.recording.clone(),
            orientation: orientation.to_string(),
            direction: (channel.direction != orientation).then(|| channel.direction.to_string()),
            partner: files.partner(index).filter(|&partner| partner < index).map(|partner| partner as u32),
            samples: pack([&channel.dt_s].into_iter().chain(&channel.acceleration_cm_s2)),
            velocity_cm_s: pack(&channel.integrals.velocity_cm_s),
            displacement_cm: pack(&channel.integrals.displacement_cm),
        };
        size += entry.samples.len() + entry.velocity_cm_s.len() + entry.displacement_cm.len();
        if size > MOST_STUDY_BYTES {
            return Err(StudyError::TooLarge);
        }
        saved.channels.push(entry);
        progress.pause(index, files.channels.len()).await;
    }
    saved.spectra = files.spectra.iter().map(|own| SavedSpectrum::of(own)).collect();
    saved.column_csv = files.column.as_ref().map(|column| column.to_csv()).unwrap_or_default();
    saved.flatfile = files.flatfile.as_ref().map(SavedFlatfile::of);
    let json = serde_json::to_string(&saved).map_err(Damage::Layout)?;
    if json.len() <= MOST_STUDY_BYTES { Ok(json) } else { Err(StudyError::TooLarge) }
}

/// The study, and what is wrong with its link, if anything.
pub async fn open_study(bytes: &[u8], progress: &Progress) -> Result<(Study, Vec<LinkProblem>), StudyError> {
    let saved = parse(&decode(bytes, progress).await?)?;
    check_channel_count(saved.channels.len())?;
    let (state, problems) = State::from_link(&saved.link);
    Ok((Study { state, files: saved.files(progress).await? }, problems))
}

fn parse(json: &str) -> Result<Saved, StudyError> {
    let saved = serde_json::from_str::<Saved>(json);
    let version = match &saved {
        Ok(saved) => Some(saved.version),
        Err(_) => serde_json::from_str::<Versioned>(json).map_err(Damage::from)?.version,
    };
    match version {
        Some(VERSION) => Ok(saved.map_err(Damage::from)?),
        Some(newer) if newer > VERSION => Err(StudyError::Newer(newer)),
        _ => Err(Damage::NoVersion.into()),
    }
}

impl Saved {
    async fn files(self, progress: &Progress) -> Result<Files, Damage> {
        let mut files = Files::default();
        for (index, entry) in self.channels.into_iter().enumerate() {
            let partner = entry.partner.map(|partner| partner as usize);
            files.channels.push(Shared::new(entry.channel()?));
            files.pair(index, partner)?;
            progress.pause(1, 1).await;
        }
        if self.spectra.len() > MOST_OWN_SPECTRA {
            return Err(Damage::TooManySpectra);
        }
        for entry in self.spectra {
            files.spectra.push(Shared::new(entry.spectrum()?));
        }
        if !self.column_csv.is_empty() {
            files.column = Some(Shared::new(Column::read(self.column_csv.as_bytes())?));
        }
        if let Some(entry) = self.flatfile {
            files.flatfile = Some(entry.flatfile(progress).await?);
        }
        Ok(files)
    }
}

impl SavedChannel {
    fn channel(self) -> Result<Channel, Damage> {
        let mut samples = unpack(&self.samples)?;
        let dt_s = if samples.is_empty() { 0.0 } else { samples.remove(0) };
        let direction = self.direction.unwrap_or(self.orientation).parse().map_err(|_| Damage::NoOrientation)?;
        let integrals =
            Integrals { velocity_cm_s: unpack(&self.velocity_cm_s)?, displacement_cm: unpack(&self.displacement_cm)? };
        let identity = Identity { name: self.name, file: self.file, recording: self.recording, direction };
        Ok(Channel::new(identity, dt_s, samples)?.with_integrals(integrals)?)
    }
}

impl SavedSpectrum {
    fn of(own: &OwnSpectrum) -> Self {
        let pga = own.spectrum.pga_g.map(|peak| [0.0, peak.value]);
        let points: Vec<[f64; 2]> =
            pga.into_iter().chain(own.spectrum.ordinates.iter().map(|o| [o.period_s, o.psv_cm_s])).collect();
        Self { name: own.name.clone(), points: pack(points.as_flattened()) }
    }

    fn spectrum(self) -> Result<OwnSpectrum, Damage> {
        let (mut spectrum, mut previous_s) = (Spectrum::default(), f64::NEG_INFINITY);
        let numbers = unpack(&self.points)?;
        let (points, _) = numbers.as_chunks();
        for &[period_s, value] in points {
            let is_ordinary = |number: f64| (1e-30..1e30).contains(&number);
            if !(period_s > previous_s && (period_s == 0.0 || is_ordinary(period_s)) && is_ordinary(value)) {
                return Err(Damage::ImpossiblePoint);
            }
            previous_s = period_s;
            if period_s == 0.0 {
                spectrum.pga_g = Some(Peak::exact(value));
            } else {
                spectrum.ordinates.push(Ordinate::from_psv(period_s, value));
            }
        }
        Ok(OwnSpectrum { name: self.name, spectrum })
    }
}

impl SavedFlatfile {
    fn of(open: &OpenFlatfile) -> Self {
        let Columns { event, magnitude, distance, site, fault } = open.columns.unwrap_or_default();
        let roles = [event, magnitude, distance, site.map(|site| site.column), fault.map(|fault| fault.column)];
        Self {
            name: open.name.clone(),
            bytes: BASE64_STANDARD.encode(&*open.bytes),
            response: open.response as u32,
            unit: open.unit.map_or("", Unit::id).into(),
            columns: roles
                .iter()
                .filter(|_| open.columns.is_some())
                .map(|column| column.map(|column| column as u32))
                .collect(),
            site_coding: site.map_or("", |site| site.coding.id()).into(),
            fault_coding: fault.map_or("", |fault| fault.coding.id()).into(),
        }
    }

    async fn flatfile(self, progress: &Progress) -> Result<OpenFlatfile, Damage> {
        let open = OpenFlatfile::read(self.name, BASE64_STANDARD.decode(&self.bytes)?, progress).await?;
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
