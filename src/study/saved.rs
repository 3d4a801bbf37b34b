//! A whole study as one versioned JSON file. Version 1 is described in docs/formats.md.
//!
//! The caller supplies the JSON codec, because the browser's own is faster and costs no download.

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::{Deserialize, Serialize};

use super::{Files, MOST_OWN_SPECTRA, OpenFlatfile, OwnSpectrum, Shared, State};
use crate::choice::Choice;
use crate::fit::{CodedColumn, Columns, FaultCoding, SiteCoding, Unit};
use crate::progress::Progress;
use crate::records::{Channel, Integrals, Orientation, check_channel_count};
use crate::simulate::Column;
use crate::spectrum::{Ordinate, Peak, Spectrum};

const FORMAT: &str = "tripartite-study";
const VERSION: u32 = 1;
pub const MOST_STUDY_BYTES: usize = 300_000_000;
pub const STUDY_TOO_LARGE: &str = "a study is limited to 300 MB";

/// Every version starts with these two keys. Numbers in bulk are base64 of little-endian doubles.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Saved {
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
    orientation: String,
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

fn pack(values: &mut dyn Iterator<Item = &f64>) -> String {
    BASE64_STANDARD.encode(values.flat_map(|value| value.to_le_bytes()).collect::<Vec<u8>>())
}

fn damaged(what: &str) -> String {
    format!("the study is damaged ({what})")
}

fn bytes_of(text: &str) -> Result<Vec<u8>, String> {
    BASE64_STANDARD.decode(text).map_err(|_| damaged("its data are not base64"))
}

fn unpack(text: &str) -> Result<Vec<f64>, String> {
    Ok(bytes_of(text)?.as_chunks().0.iter().map(|bytes| f64::from_le_bytes(*bytes)).collect())
}

pub fn is_study(bytes: &[u8]) -> bool {
    // An editor may have saved it as UTF-16, or sorted its keys.
    let ends = bytes.iter().take(4096).chain(&bytes[bytes.len().saturating_sub(4096)..]);
    let text: String = ends.filter(|byte| byte.is_ascii_graphic()).map(|&byte| char::from(byte)).collect();
    text.starts_with('{') && text.contains(FORMAT)
}

pub async fn save_study(
    state: &State,
    files: &Files,
    to_json: fn(&Saved) -> Option<String>,
    progress: &Progress,
) -> Result<String, String> {
    let mut saved = Saved { format: FORMAT.into(), version: VERSION, link: state.link(), ..Saved::default() };
    let mut size = 0;
    for (index, channel) in files.channels.iter().enumerate() {
        let entry = SavedChannel {
            name: channel.name.clone(),
            file: channel.file.clone(),
            recording: channel.recording.clone(),
            orientation: channel.orientation.id().into(),
            partner: files.partner(index).filter(|&partner| partner < index).map(|partner| partner as u32),
            samples: pack(&mut [&channel.dt_s].into_iter().chain(&channel.acceleration_cm_s2)),
            velocity_cm_s: pack(&mut channel.integrals.velocity_cm_s.iter()),
            displacement_cm: pack(&mut channel.integrals.displacement_cm.iter()),
        };
        size += entry.samples.len() + entry.velocity_cm_s.len() + entry.displacement_cm.len();
        if size > MOST_STUDY_BYTES {
            return Err(STUDY_TOO_LARGE.into());
        }
        saved.channels.push(entry);
        progress.pause(index, files.channels.len()).await;
    }
    saved.spectra = files.spectra.iter().map(|own| SavedSpectrum::of(own)).collect();
    saved.column_csv = files.column.as_ref().map(|column| column.to_csv()).unwrap_or_default();
    saved.flatfile = files.flatfile.as_ref().map(SavedFlatfile::of);
    to_json(&saved).filter(|json| json.len() <= MOST_STUDY_BYTES).ok_or(STUDY_TOO_LARGE.into())
}

/// The version as the text states it. A newer file need not parse as this version's.
fn stated_version(json: &str) -> Option<u32> {
    let after = json.split_once("\"version\"")?.1.trim_start().strip_prefix(':')?.trim_start();
    after.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()
}

/// The study, and what is wrong with its link, if anything.
pub async fn open_study(
    bytes: &[u8],
    from_json: fn(&str) -> Result<Saved, String>,
    progress: &Progress,
) -> Result<(State, Files, Vec<String>), String> {
    let json = crate::text::decode(bytes, progress).await.map_err(|error| error.to_string())?;
    match stated_version(&json) {
        Some(VERSION) => {}
        Some(newer @ 2..) => {
            return Err(format!(
                "it is a version {newer} study, saved by a newer Tripartite; this one reads version {VERSION}"
            ));
        }
        _ => return Err(damaged("it states no version")),
    }
    let saved = from_json(&json).map_err(|why| damaged(&why))?;
    check_channel_count(saved.channels.len()).map_err(|error| error.to_string())?;
    let mut files = Files::default();
    for (index, entry) in saved.channels.into_iter().enumerate() {
        let partner = entry.partner.map(|partner| partner as usize);
        files.channels.push(Shared::new(entry.channel()?));
        files.pair(index, partner).map_err(|error| damaged(&error.to_string()))?;
        progress.pause(1, 1).await;
    }
    if saved.spectra.len() > MOST_OWN_SPECTRA {
        return Err(damaged("it holds too many spectra"));
    }
    for entry in saved.spectra {
        files.spectra.push(Shared::new(entry.spectrum()?));
    }
    if !saved.column_csv.is_empty() {
        files.column =
            Some(Shared::new(Column::read(saved.column_csv.as_bytes()).map_err(|error| damaged(&error.to_string()))?));
    }
    if let Some(entry) = saved.flatfile {
        files.flatfile = Some(entry.flatfile(progress).await?);
    }
    let (state, problems) = State::from_link(&saved.link);
    Ok((state, files, problems))
}

impl SavedChannel {
    fn channel(self) -> Result<Channel, String> {
        let mut samples = unpack(&self.samples)?;
        let dt_s = if samples.is_empty() { 0.0 } else { samples.remove(0) };
        let orientation =
            Orientation::from_id(&self.orientation).ok_or_else(|| damaged("a channel has no orientation"))?;
        let integrals =
            Integrals { velocity_cm_s: unpack(&self.velocity_cm_s)?, displacement_cm: unpack(&self.displacement_cm)? };
        let channel = Channel::new(self.name, self.file, self.recording, orientation, dt_s, samples);
        channel.and_then(|channel| channel.with_integrals(integrals)).map_err(|error| damaged(&error.to_string()))
    }
}

impl SavedSpectrum {
    fn of(own: &OwnSpectrum) -> Self {
        let pga = own.spectrum.pga_g.map(|peak| [0.0, peak.value]);
        let points: Vec<[f64; 2]> =
            pga.into_iter().chain(own.spectrum.ordinates.iter().map(|o| [o.period_s, o.psv_cm_s])).collect();
        Self { name: own.name.clone(), points: pack(&mut points.as_flattened().iter()) }
    }

    fn spectrum(self) -> Result<OwnSpectrum, String> {
        let (mut spectrum, mut previous_s) = (Spectrum::default(), f64::NEG_INFINITY);
        for &[period_s, value] in unpack(&self.points)?.as_chunks().0 {
            let is_ordinary = |number: f64| (1e-30..1e30).contains(&number);
            if !(period_s > previous_s && (period_s == 0.0 || is_ordinary(period_s)) && is_ordinary(value)) {
                return Err(damaged("a spectrum has an impossible point"));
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

    async fn flatfile(self, progress: &Progress) -> Result<OpenFlatfile, String> {
        let open = OpenFlatfile::read(self.name, bytes_of(&self.bytes)?, progress)
            .await
            .map_err(|error| damaged(&error.to_string()))?;
        if self
            .columns
            .iter()
            .flatten()
            .chain([&self.response])
            .any(|&column| column as usize >= open.table.names().len())
        {
            return Err(damaged("its fit uses a column that the flatfile lacks"));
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
