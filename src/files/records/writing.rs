//! Writes a channel for other programs, in formats that Tripartite can also read back.

use std::fmt::Write;

use super::parsed::{ParsedChannel, channel_name};
use crate::base::choice::choices;
use crate::base::digits::short;
use crate::base::progress::Progress;
use crate::files::table::Unit;
use crate::science::records::{Channel, Direction, SAMPLES_PER_PAUSE};
use crate::science::spectrum::G_CM_S2;

const PLAIN_ENDING: &str = "s_g";
/// An AT2 header must have a date, so this one stands for any that is not known.
const UNKNOWN_DATE: &str = "1/1/1900";

choices! {
    RecordFormat { At2 = "at2" "Zip of AT2 files", Plain = "plain" "Zip of plain files" }
}

/// A channel to be written. `recording` and `component` hold only letters, digits, points and hyphens.
pub struct Outgoing<'a> {
    pub channel: &'a Channel,
    pub factor: f64,
    /// The number of zeros to write first, so that the channel starts together with the others of its recording.
    pub leading_zeros: usize,
    pub recording: &'a str,
    pub component: &'a str,
    /// One line that says what was done to the channel.
    pub history: &'a str,
}

impl Outgoing<'_> {
    /// The name of the channel's file. OpenSees reads a plain file only if it starts with a number, so such a file's
    /// name has to give the time step and the unit.
    pub fn file_name(&self, format: RecordFormat) -> String {
        let Self { recording, component, channel, .. } = self;
        match format {
            RecordFormat::At2 => format!("{recording}_{component}.AT2"),
            RecordFormat::Plain => format!("{recording}_{component}_dt{}{PLAIN_ENDING}.txt", short(channel.dt_s, 9)),
        }
    }

    /// The four lines of NGA-West2's header. Other programs read them by their commas and their columns.
    fn at2_header(&self, sample_count: usize) -> String {
        let Self { recording, component, history, channel, .. } = *self;
        // A channel from PEER has the recording "event, date, station".
        let fields: Vec<&str> = channel.recording.splitn(3, ", ").collect();
        let is_date = |text: &str| text.split('/').filter(|part| part.parse::<u16>().is_ok()).count() == 3;
        let (event, date) = match fields[..] {
            [event, date, _] if is_date(date) => (event, date),
            _ => ("Record", UNKNOWN_DATE),
        };
        let event = format!("{event} ({history})").replace(',', ";").replace(|c: char| c == '/' || c.is_control(), " ");
        // The step has four decimals, or up to the seven that its field has room for.
        let decimals = format!("{:.7}", channel.dt_s);
        let step = format!("{:0<5}", decimals.trim_matches('0'));
        let size = format!("NPTS={sample_count:7}, DT={step:>8} SEC,");
        format!(
            "PEER NGA STRONG MOTION DATABASE RECORD\n{}, {date}, {recording}, {component}\n\
             ACCELERATION TIME SERIES IN UNITS OF G\n{size:75}\n",
            event.trim_start_matches(|c: char| !c.is_alphanumeric())
        )
    }

    /// Writes the scaled acceleration in g. The text may be long, so it is passed to `take` in pieces.
    pub async fn write(&self, format: RecordFormat, progress: &Progress, mut take: impl FnMut(&str)) {
        let Self { channel, factor, .. } = *self;
        let samples = &channel.delayed_by(self.leading_zeros);
        let per_line = if format == RecordFormat::At2 { 5 } else { 1 };
        if format == RecordFormat::At2 {
            take(&self.at2_header(samples.len()));
        }
        let piece_length = SAMPLES_PER_PAUSE / 8 * per_line;
        for (index, piece) in samples.chunks(piece_length).enumerate() {
            let mut text = String::new();
            for line in piece.chunks(per_line) {
                // Programs that read single precision may stop at a value that underflows.
                for value_g in line.iter().map(|cm_s2| cm_s2 * factor / G_CM_S2) {
                    let value_g = if value_g.abs() < 1e-30 { 0.0 } else { value_g };
                    _ = match format {
                        RecordFormat::At2 => write!(text, "{:>15}", fortran_e(value_g)),
                        RecordFormat::Plain => write!(text, " {value_g:14.7E}"),
                    };
                }
                text.push('\n');
            }
            take(&text);
            progress.pause(index * piece_length, samples.len()).await;
        }
    }
}

/// Writes a number as Fortran's E15.7 does, such as `-.9984852E-03`.
fn fortran_e(value: f64) -> String {
    let scientific = format!("{:.6e}", value.abs());
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
    let exponent = exponent.parse::<i32>().unwrap_or(0) + i32::from(value != 0.0);
    format!("{}.{}E{exponent:+03}", if value < 0.0 { "-" } else { "" }, mantissa.replace('.', ""))
}

/// Completes a channel from a file name that [`Outgoing::file_name`] made for a plain file. The channel changes only if
/// it has neither a time step nor a unit. Returns `None` for any other file name.
pub(super) fn complete_from_name(channel: &mut ParsedChannel, file: &str) -> Option<()> {
    let (stem, _) = file.rsplit(['/', '\\']).next()?.rsplit_once('.')?;
    let (start, step) = stem.strip_suffix(PLAIN_ENDING)?.rsplit_once("_dt")?;
    let (recording, component) = start.rsplit_once('_')?;
    let dt_s = step.parse().ok()?;
    if channel.dt_s.is_none() && channel.unit.is_none() {
        channel.dt_s = Some(dt_s);
        channel.unit = Some(Unit::G);
        channel.name = channel_name(recording, component);
        channel.recording = recording.into();
        channel.direction = Direction::of_component(component);
    }
    Some(())
}
