//! `tripartite record`

use std::path::PathBuf;

use super::{Periods, RecordHints, Report, file_name, read_bytes};
use crate::evaluation::Evaluation;
use crate::progress::{Progress, finish};
use crate::records::{Content, Direction, read};
use crate::settings::State;
use crate::shared::Shared;
use crate::spectrum::Damping;
use crate::study::Files;
use crate::suite::{SpectraRequest, SuiteInputs, record_periods};

#[derive(clap::Args)]
pub struct Arguments {
    /// Accelerograms, or zips of them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Damping in percent, from 0 to 30
    #[arg(long, default_value = "5", value_parser = damping, allow_hyphen_values = true)]
    damping: Damping,
    #[command(flatten)]
    periods: Periods,
    #[command(flatten)]
    hints: RecordHints,
}

fn damping(text: &str) -> Result<Damping, &'static str> {
    let percent =
        text.trim_end_matches('%').replace(',', ".").parse().ok().filter(|percent| (0.0..=30.0).contains(percent));
    percent.map(Damping::from_percent).ok_or("use a percentage from 0 to 30")
}

impl Arguments {
    /// Opens what can be opened, and reports on the rest.
    fn open(&self, report: &mut Report) -> Files {
        let (mut files, hints) = (Files::default(), self.hints.hints());
        for path in &self.files {
            let name = file_name(path);
            let Ok(bytes) = read_bytes(path).map_err(|error| report.errors.push(error)) else { continue };
            for opened in finish(read(&name, &bytes, hints, &Progress::default())) {
                let outcome = match opened.result {
                    Ok(Content::Record(record)) => {
                        report
                            .cautions
                            .extend(record.notices.iter().map(|notice| format!("{}: {notice}", opened.name)));
                        files.add_channels(record.channels).map_err(|error| error.to_string())
                    }
                    Ok(Content::Question(question)) => Err(RecordHints::missing(&question)),
                    Ok(Content::Spectrum(_)) => Err("this is a response spectrum, not an accelerogram".into()),
                    Err(error) => Err(error.to_string()),
                };
                report.errors.extend(outcome.err().map(|why| format!("{}: {why}", opened.name)));
            }
        }
        files
    }

    pub(super) fn run(self) -> Result<Report, String> {
        let mut report = Report::default();
        let mut files = self.open(&mut report);
        if files.channels.is_empty() {
            return Ok(report);
        }
        // Whoever names exactly two horizontal channels means them as a pair.
        let horizontals: Vec<usize> =
            (0..files.channels.len()).filter(|&i| files.channels[i].direction != Direction::Vertical).collect();
        if let (&[a, b], true) = (&horizontals[..], files.pairs.is_empty()) {
            report.cautions.push(match files.pair(a, Some(b)) {
                Ok(()) => {
                    "The two channels are taken as one recording’s horizontals, though their files do not say so."
                        .into()
                }
                Err(why) => format!("The channels are not combined: {why}."),
            });
        }
        let (state, progress, listed_s) = (State::default(), Progress::default(), self.periods.periods.as_deref());
        let suite = Shared::new(finish(SuiteInputs::of(&state, &files).load(&progress)));
        let periods_s = listed_s.map_or_else(record_periods, <[f64]>::to_vec);
        let spectra = finish(SpectraRequest::complete(suite, self.damping).compute(&periods_s, &progress));
        let evaluation = Evaluation::of_records(&state.records, &spectra, report.cautions.clone());
        let names: Vec<String> = self.files.iter().map(|path| file_name(path)).collect();
        Ok(Report { output: evaluation.csv(&format!("record {}", names.join(" ")), listed_s), ..report })
    }
}
