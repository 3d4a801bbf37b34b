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

choices! {
    RecordFormat { At2 = "at2" "Zip of AT2 files", Plain = "plain" "Zip of plain files" }
}

/// A channel to be written. `recording` and `component` hold only ASCII letters, digits and hyphens.
pub struct Outgoing<'a> {
    pub channel: &'a Channel,
    pub factor: f64,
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

    /// Writes the scaled acceleration in g. The text may be long, so it is passed to `take` in pieces.
    pub async fn write(&self, format: RecordFormat, progress: &Progress, mut take: impl FnMut(&str)) {
        let Self { recording, component, history, channel, factor } = *self;
        let samples = &channel.acceleration_cm_s2;
        let per_line = if format == RecordFormat::At2 { 5 } else { 1 };
        if format == RecordFormat::At2 {
            take(&format!(
                "Written by Tripartite: {history}\n{recording}, {component}\nACCELERATION TIME SERIES IN UNITS OF G\n\
                 NPTS= {}, DT= {} SEC\n",
                samples.len(),
                short(channel.dt_s, 9)
            ));
        }
        let piece_length = SAMPLES_PER_PAUSE / 8 * per_line;
        for (index, piece) in samples.chunks(piece_length).enumerate() {
            let mut text = String::new();
            for line in piece.chunks(per_line) {
                // Programs that read single precision may stop at a value that underflows.
                for value_g in line.iter().map(|cm_s2| cm_s2 * factor / G_CM_S2) {
                    _ = write!(text, " {:14.7E}", if value_g.abs() < 1e-30 { 0.0 } else { value_g });
                }
                text.push('\n');
            }
            take(&text);
            progress.pause(index * piece_length, samples.len()).await;
        }
    }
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
