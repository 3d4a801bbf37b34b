//! Accelerograms and their response spectra.

use std::path::Path;

use super::error::{Cause, check_periods, check_range};
use super::{Error, Spectrum};
use crate::base::id::Id;
use crate::base::input::NumberRange;
use crate::base::progress::{Progress, finish};
use crate::base::shared::Shared;
use crate::files::opening::{Document, Holding, Instructions, open_files};
use crate::files::records::Content;
use crate::files::table::{Choices, Role, TableKind};
use crate::science::models::Prediction;
use crate::science::records::{self, Direction, Processing};
use crate::science::spectrum::Damping;
use crate::science::suite::{ChannelInput, Origin, Periods, SpectraRequest, Suite, SuiteInputs};
use crate::study::jobs::Here;

const DAMPINGS: NumberRange = NumberRange::new(0.0, 30.0, "%");

/// The accelerograms of one file, a workbook, or a zip of files.
///
/// The format is recognised by content; `docs/records.md` lists the formats.
///
/// ```no_run
/// let record = tripartite::Record::open("RSN763_LOMAP_GIL067.AT2")?;
/// let spectrum = record.channels[0].response_spectrum(&[0.2, 1.0], 5.0)?;
/// println!("PSA at 1 s is {:.3} g", spectrum.ordinates[1].psa_g);
/// # Ok::<(), tripartite::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Record {
    /// The channels, in the file's order. There is at least one.
    pub channels: Vec<Channel>,
    /// Doubts about the file, and the members of a zip that could not be read.
    pub cautions: Vec<String>,
}

impl Record {
    /// Reads a file that states its own time step and unit. [`RecordReader`] reads the others.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        RecordReader::default().open(path)
    }
}

/// Reads records, and supplies what their files leave out. It never overrides a file.
///
/// ```
/// use tripartite::RecordReader;
///
/// // A load that is applied suddenly doubles in an undamped oscillator.
/// let text = "0.25\n".repeat(401);
/// let record = RecordReader::default().time_step_s(0.01).unit("g").read("step.txt", text.as_bytes())?;
/// let spectrum = record.channels[0].response_spectrum(&[1.0], 0.0)?;
/// assert!((spectrum.ordinates[0].psa_g - 0.5).abs() < 1e-5);
///
/// // The time step and the unit are never guessed.
/// assert!(RecordReader::default().read("step.txt", text.as_bytes()).is_err());
/// # Ok::<(), tripartite::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct RecordReader {
    time_step_s: Option<f64>,
    unit: Option<String>,
}

impl RecordReader {
    /// Sets the time step, for a file that does not state it.
    pub fn time_step_s(self, time_step_s: f64) -> Self {
        Self { time_step_s: Some(time_step_s), ..self }
    }

    /// Sets the unit of acceleration, for a file that does not state it: `g`, `m/s2`, `cm/s2` or `in/s2`.
    pub fn unit(self, unit: &str) -> Self {
        Self { unit: Some(unit.into()), ..self }
    }

    /// Reads the file at a path.
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Record, Error> {
        let path = path.as_ref();
        let bytes = std::fs::read(path).map_err(|why| Cause::File { path: path.into(), why }.into_error())?;
        self.read(&path.file_name().unwrap_or_default().to_string_lossy(), &bytes)
    }

    /// Reads a file's bytes. The file's `name` is used in messages, and may give a channel's direction.
    pub fn read(&self, name: &str, bytes: &[u8]) -> Result<Record, Error> {
        let unit = |text: &str| {
            Role::Acceleration.parse_unit(text).map_err(|why| Cause::value("the unit", text, why).into_error())
        };
        let choices =
            Choices { dt_s: self.time_step_s, unit: self.unit.as_deref().map(unit).transpose()?, ..Choices::default() };
        let files = vec![Document::new(name, bytes.to_vec())];
        let batch =
            finish(open_files(files, &Instructions { choices, ..Instructions::default() }, &Progress::default()));
        let mut record = Record { channels: Vec::new(), cautions: batch.passed_over };
        let mut failures: Vec<Cause> =
            batch.failures.into_iter().map(|failure| Cause::Open { name: failure.name, why: failure.error }).collect();
        for opened in batch.ready.into_iter().chain(batch.doubtful) {
            let name = opened.document.name;
            match opened.result {
                _ if opened.kind != TableKind::Record => {
                    failures.push(Cause::NotARecord { name, kind: opened.kind.noun() })
                }
                Ok(Holding::Record(Content::Channels(channels))) if opened.reading.doubts.is_empty() => {
                    record.cautions.extend(opened.notices.iter().map(|notice| format!("{name}: {notice}")));
                    record.channels.extend(channels.into_iter().map(|channel| Channel(Shared::new(channel))));
                }
                Ok(_) => failures.push(Cause::Doubtful { name, doubts: opened.reading.doubts }),
                Err(why) => failures.push(Cause::Open { name, why }),
            }
        }
        if record.channels.is_empty() && !failures.is_empty() {
            return Err(failures.swap_remove(0).into_error());
        }
        record.cautions.extend(failures.iter().map(ToString::to_string));
        Ok(record)
    }
}

/// One component of ground acceleration.
#[derive(Clone, Debug)]
pub struct Channel(Shared<records::Channel>);

impl Channel {
    /// The channel's station and direction, as far as the file gives them.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Whether the channel is vertical, or `None` if the file does not say.
    pub fn is_vertical(&self) -> Option<bool> {
        (self.0.direction != Direction::Unknown).then(|| self.0.direction == Direction::Vertical)
    }

    /// The time between samples.
    pub fn time_step_s(&self) -> f64 {
        self.0.dt_s
    }

    /// The samples, converted to cm/s² from the file's unit.
    pub fn acceleration_cm_s2(&self) -> &[f64] {
        &self.0.acceleration_cm_s2
    }

    /// The elastic response spectrum, by PEER's conventions. Damping is in percent of critical, from 0 to 30.
    pub fn response_spectrum(&self, periods_s: &[f64], damping_percent: f64) -> Result<Spectrum, Error> {
        check_periods(periods_s)?;
        let damping = Damping::from_percent(check_range("damping", damping_percent, DAMPINGS)?);
        let progress = Progress::default();
        let input = ChannelInput {
            id: Id::unique().into(),
            origin: Origin::Opened(self.0.clone()),
            processing: Processing::default(),
        };
        let inputs = SuiteInputs { channels: vec![input], pairs: Vec::new() };
        let suite = finish(inputs.load(&Suite::default(), &progress));
        let request = SpectraRequest { channels: vec![0], ..SpectraRequest::of_nothing(Shared::new(suite), damping) };
        let mut spectra = finish(request.compute(&Periods::listed(periods_s), &Here, &progress));
        let spectrum = spectra.curves.swap_remove(0).spectrum;
        Ok(Spectrum::of(Prediction { damping, ..spectrum.into() }, periods_s))
    }
}
