//! `tripartite record`

use std::path::PathBuf;

use super::{Periods, Report, read_file};
use crate::progress::{Progress, finish};
use crate::records::{AccelerationUnit, Content, Hints, Orientation, Question, read};
use crate::spectrum::Damping;
use crate::study::{Evaluation, Files, Plan, Shared, Sources, State, record_curves, record_periods};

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
    /// The time step, for files that do not state it
    #[arg(long, value_name = "SECONDS", allow_hyphen_values = true)]
    dt: Option<f64>,
    /// The unit of acceleration, for files that do not state it: g, m/s2, cm/s2 or in/s2
    #[arg(long)]
    units: Option<AccelerationUnit>,
}

fn damping(text: &str) -> Result<Damping, &'static str> {
    let percent =
        text.trim_end_matches('%').replace(',', ".").parse().ok().filter(|percent| (0.0..=30.0).contains(percent));
    percent.map(Damping::from_percent).ok_or("use a percentage from 0 to 30")
}

fn missing_flags(question: &Question) -> String {
    let missing = [
        (question.needs_step(), "time step", "--dt SECONDS"),
        (question.needs_unit(), "unit", "--units g|m/s2|cm/s2|in/s2"),
    ];
    let (what, flags): (Vec<&str>, Vec<&str>) =
        missing.iter().filter(|each| each.0).map(|each| (each.1, each.2)).unzip();
    format!(
        "the file does not state its {}; give {} (its peak value is {})",
        what.join(" or "),
        flags.join(" and "),
        question.peak()
    )
}

impl Arguments {
    /// Opens what can be opened, and reports on the rest.
    fn open(&self, report: &mut Report) -> Files {
        let (mut files, hints) = (Files::default(), Hints { dt_s: self.dt, unit: self.units });
        for path in &self.files {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let Ok(bytes) = read_file(path).map_err(|error| report.errors.push(error)) else { continue };
            for opened in finish(read(&name, &bytes, hints, &Progress::default())) {
                let outcome = match opened.result {
                    Ok(Content::Record(record)) => {
                        report
                            .cautions
                            .extend(record.notices.iter().map(|notice| format!("{}: {notice}", opened.name)));
                        files.add_channels(record.channels).map_err(|error| error.to_string())
                    }
                    Ok(Content::Question(question)) => Err(missing_flags(&question)),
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
            (0..files.channels.len()).filter(|&i| files.channels[i].orientation != Orientation::Vertical).collect();
        if let (&[a, b], true) = (&horizontals[..], files.pairs.is_empty()) {
            report.cautions.push(match files.pair(a, Some(b)) {
                Ok(()) => {
                    "The two channels are taken as one recording’s horizontals, though their files do not say so."
                        .into()
                }
                Err(why) => format!("The channels are not combined: {why}."),
            });
        }
        let (state, progress, asked) = (State::default(), Progress::default(), self.periods.periods.as_deref());
        let bank = Shared::new(finish(Sources::of(&state, &files).load(&progress)));
        let periods_s = asked.map_or_else(record_periods, <[f64]>::to_vec);
        let curves = record_curves(&state, &finish(Plan::complete(bank, self.damping).analyse(&periods_s, &progress)));
        let evaluation = Evaluation { curves, cursor_s: None, verdicts: Vec::new(), remarks: report.cautions.clone() };
        let names: Vec<_> =
            self.files.iter().map(|path| path.file_name().unwrap_or_default().to_string_lossy()).collect();
        Ok(Report { csv: evaluation.csv(&format!("record {}", names.join(" ")), asked), ..report })
    }
}
