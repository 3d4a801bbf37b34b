//! `tripartite record`

use std::path::PathBuf;

use super::files::{TableFlags, file_name};
use super::{Periods, Report};
use crate::base::progress::{Progress, finish};
use crate::base::shared::Shared;
use crate::files::table::TableKind;
use crate::science::records::{Bilinear, Direction, Processing};
use crate::science::spectrum::{Damping, Yielding};
use crate::science::suite::{self, SpectraRequest, SuiteInputs, record_periods};
use crate::study::Study;
use crate::study::evaluation::Evaluation;
use crate::study::jobs::{Here, Request};
use crate::study::settings::keys::{DUCTILITY, HARDENING, STRENGTH};

#[derive(clap::Args)]
pub struct Arguments {
    /// Accelerograms, or zips of them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Damping in percent, from 0 to 30
    #[arg(long, default_value = "5", value_parser = damping, allow_hyphen_values = true)]
    damping: Damping,
    /// The corner of a zero-phase Butterworth high-pass filter. The mean is removed first
    #[arg(long, value_name = "HZ", value_parser = |text: &str| Processing::CORNERS.parse(text), allow_hyphen_values = true)]
    highpass: Option<f64>,
    /// Adds the yield strength that gives this ductility, from 1 to 10
    #[arg(long, group = "yielding", value_parser = |text: &str| DUCTILITY.limits.parse(text), allow_hyphen_values = true)]
    ductility: Option<f64>,
    /// Adds the ductility at this share of the elastic strength, from 0.05 to 1
    #[arg(long, group = "yielding", value_parser = |text: &str| STRENGTH.limits.parse(text), allow_hyphen_values = true)]
    strength: Option<f64>,
    /// The stiffness after yield over that before it, from 0 to 0.5
    #[arg(long, requires = "yielding", value_parser = |text: &str| HARDENING.limits.parse(text), allow_hyphen_values = true)]
    hardening: Option<f64>,
    #[command(flatten)]
    periods: Periods,
    #[command(flatten)]
    tables: TableFlags,
}

fn damping(text: &str) -> Result<Damping, &'static str> {
    let percent =
        text.trim_end_matches('%').replace(',', ".").parse().ok().filter(|percent| (0.0..=30.0).contains(percent));
    percent.map(Damping::from_percent).ok_or("use a percentage from 0 to 30")
}

impl Arguments {
    pub(super) fn run(self) -> Result<Report, String> {
        let mut report = Report::default();
        let (mut study, documents) =
            (Study::default(), self.tables.read_only(&self.files, TableKind::Record, &mut report));
        self.tables.add(documents, &mut study, &mut report);
        let Study { state, mut files } = study;
        if files.channels.is_empty() {
            return Ok(report);
        }
        // Whoever names exactly two horizontal channels means them as a pair.
        let horizontals = files.channels.iter().filter(|open| open.direction != Direction::Vertical);
        if let [a, b] = horizontals.map(|open| open.id).collect::<Vec<_>>()[..]
            && files.pairs().is_empty()
        {
            report.cautions.push(match files.pair(a, Some(b)) {
                Ok(()) => {
                    "The two channels are taken as one recording’s horizontals, though their files do not say so."
                        .into()
                }
                Err(why) => format!("The channels are not combined: {why}."),
            });
        }
        let (progress, listed_s) = (Progress::default(), self.periods.periods.as_deref());
        // Padding a record that has an offset would add a step at each end.
        let filter = Processing { highpass_hz: self.highpass, remove_mean: self.highpass.is_some() };
        for open in &mut files.channels {
            open.treatment.processing = filter;
        }
        let suite = finish(SuiteInputs::of(&state, &files).answer(&Shared::default(), &Here, &progress));
        if !suite.problems.is_empty() {
            return Err([report.errors, suite.problems.clone()].concat().join("\n"));
        }
        let yielding = self.ductility.map(Yielding::Ductility).or(self.strength.map(Yielding::Strength));
        let yielding = yielding.map(|yielding| Bilinear {
            yielding,
            damping: self.damping,
            hardening: self.hardening.unwrap_or(0.0),
        });
        let periods_s = listed_s.map_or_else(record_periods, <[f64]>::to_vec);
        let request = SpectraRequest { yielding, ..SpectraRequest::complete(suite, self.damping) };
        let spectra = finish(request.compute(&suite::Periods::listed(&periods_s), &Here, &progress));
        let evaluation = Evaluation::of_records(&spectra, report.cautions.clone());
        report.cautions.extend([evaluation.cautions(), evaluation.assumed_directions()].concat());
        let names: Vec<String> = self.files.iter().map(|path| file_name(path)).collect();
        Ok(Report { output: evaluation.csv(&format!("record {}", names.join(" ")), listed_s), ..report })
    }
}
