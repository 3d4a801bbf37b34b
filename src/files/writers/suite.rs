//! Writes a scaled suite for other programs: its factors as CSV, and its records in a zip.

use std::io::{Cursor, Write};

use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::base::digits::spreadsheet_text;
use crate::base::progress::Progress;
use crate::files::records::{Outgoing, RecordFormat};
use crate::science::records::Direction;
use crate::science::suite::{Recording, Suite, Treatments};

/// A recording's name is cut to this many characters in the zip.
const LONGEST_NAME: usize = 40;

impl Treatments<'_> {
    /// Writes the scale factor of each member of the suite, in the order that they were opened.
    pub fn factors_csv(&self) -> String {
        let row = |index: usize| {
            let name = self.suite.recordings[index].name.replace([',', ';', '"'], "");
            format!("{},{}\n", spreadsheet_text(&name), self.by_recording[index].factor)
        };
        ["pair,factor\n".into()].into_iter().chain(self.counting().into_iter().map(row)).collect()
    }

    /// Zips every channel of the suite's members, scaled and processed. `summary` heads the zip's README.
    pub async fn zip(
        &self,
        format: RecordFormat,
        summary: &[String],
        progress: &Progress,
    ) -> Result<Vec<u8>, ZipError> {
        let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let counting = self.counting();
        let mut readme = summary.to_vec();
        readme.push("The accelerations are in g, and are scaled already: apply no factor but g itself.\n".into());
        for (place, &index) in counting.iter().enumerate() {
            let recording = &self.suite.recordings[index];
            let factor = self.by_recording[index].factor;
            let name = format!("{:02}-{}", index + 1, plain_name(&recording.name));
            for channel_index in recording.channels() {
                let measured = &self.suite.channels[channel_index];
                let synthetic = if self.suite.is_synthetic(recording) { "synthetic" } else { "" };
                let steps = [synthetic.into(), measured.processing.words(), format!("scaled by {factor}")];
                let history = steps.into_iter().filter(|step| !step.is_empty()).collect::<Vec<String>>().join(", ");
                let component = component(self.suite, recording, channel_index);
                let outgoing = Outgoing {
                    channel: &measured.channel,
                    factor,
                    leading_zeros: recording
                        .channels()
                        .map(|other| measured.channel.samples_after(&self.suite.channels[other].channel))
                        .max()
                        .unwrap_or(0),
                    recording: &name,
                    component: &component,
                    history: &history,
                };
                readme.push(format!("{} is from {}: {history}.", outgoing.file_name(format), measured.channel.file));
                zip.start_file(outgoing.file_name(format), options)?;
                let mut outcome = Ok(());
                let take = |piece: &str| {
                    outcome = std::mem::replace(&mut outcome, Ok(())).and(zip.write_all(piece.as_bytes()))
                };
                outgoing.write(format, &progress.step(place, counting.len()), take).await;
                outcome?;
            }
        }
        zip.start_file("README.txt", options)?;
        zip.write_all((readme.join("\n") + "\n").as_bytes())?;
        Ok(zip.finish()?.into_inner())
    }
}

/// Reduces a name to its letters and digits, of any script, which are safe in any file name and header.
fn plain_name(name: &str) -> String {
    let words: Vec<&str> = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "record".into() } else { words.join("-").chars().take(LONGEST_NAME).collect() }
}

/// A label from which the channel's direction, and so its pair, can be read back.
fn component(suite: &Suite, recording: &Recording, index: usize) -> String {
    let direction = |index: usize| suite.channels[index].channel.direction;
    let has_azimuths = recording.horizontals.iter().all(|&other| matches!(direction(other), Direction::Azimuth(_)));
    match (direction(index), recording.horizontals.as_slice()) {
        (Direction::Vertical, _) => "UP".into(),
        (Direction::Azimuth(degrees), _) if has_azimuths => format!("{degrees:03}"),
        (_, &[_, second]) if index == second => "H2".into(),
        _ => "H1".into(),
    }
}
