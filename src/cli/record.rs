//! `tripartite record`

use std::path::PathBuf;

use super::files::{TableFlags, file_name};
use super::{PeriodsFlag, Report};
use crate::base::progress::{Progress, finish};
use crate::base::shared::Shared;
use crate::files::table::TableKind;
use crate::science::records::{Bilinear, Direction, Processing};
use crate::science::spectrum::{Damping, Yielding};
use crate::science::suite::{Periods, SpectraRequest, SuiteInputs, record_periods};
use crate::study::evaluation::Evaluation;
use crate::study::jobs::{Here, Request};
use crate::study::settings::keys::{DUCTILITY, HARDENING, STRENGTH};
use crate::study::{Files, Study};

#[derive(clap::Args)]
pub struct Arguments {
    /// Accelerograms, or zips of them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Damping in percent, from 0 to 30
    #[arg(long, default_value = "5", value_parser = parse_damping, allow_hyphen_values = true)]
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
    periods: PeriodsFlag,
    #[command(flatten)]
    tables: TableFlags,
}

fn parse_damping(text: &str) -> Result<Damping, &'static str> {
    let percent =
        text.trim_end_matches('%').replace(',', ".").parse().ok().filter(|percent| (0.0..=30.0).contains(percent));
    percent.map(Damping::from_percent).ok_or("use a percentage from 0 to 30")
}

/// Pairs the horizontal channels if there are exactly two, since the user must mean them as a pair. Returns a caution
/// that says whether they were paired, or `None` if there was nothing to do.
fn pair_two_horizontals(files: &mut Files) -> Option<String> {
    let horizontals = files.channels.iter().filter(|open| open.direction != Direction::Vertical);
    let [first, second] = horizontals.map(|open| open.id).collect::<Vec<_>>()[..] else { return None };
    if !files.pairs().is_empty() {
        return None;
    }
    Some(match files.pair(first, Some(second)) {
        Ok(()) => "The two channels are taken as one recording’s horizontals, though their files do not say so.".into(),
        Err(why) => format!("The channels are not combined: {why}."),
    })
}

impl Arguments {
    fn processing(&self) -> Processing {
        // The filter pads the record with zeros, so an offset that was left in would add a step at each end.
        Processing { highpass_hz: self.highpass, remove_mean: self.highpass.is_some() }
    }

    fn inelastic_oscillator(&self) -> Option<Bilinear> {
        let yielding = self.ductility.map(Yielding::Ductility).or(self.strength.map(Yielding::Strength))?;
        Some(Bilinear { yielding, damping: self.damping, hardening: self.hardening.unwrap_or(0.0) })
    }

    pub(super) fn run(self) -> Result<Report, String> {
        let mut report = Report::default();
        let mut study = Study::default();
        let documents = self.tables.load_of_kind(&self.files, TableKind::Record, &mut report);
        self.tables.add(documents, &mut study, &mut report);
        let Study { state, mut files } = study;
        if files.channels.is_empty() {
            return Ok(report);
        }
        report.cautions.extend(pair_two_horizontals(&mut files));
        for open in &mut files.channels {
            open.treatment.processing = self.processing();
        }

        let progress = Progress::default();
        let suite = finish(SuiteInputs::of(&state, &files).answer(&Shared::default(), &Here, &progress));
        if !suite.problems.is_empty() {
            return Err([report.errors, suite.problems.clone()].concat().join("\n"));
        }
        let listed_s = self.periods.periods.as_deref();
        let periods_s = listed_s.map_or_else(record_periods, <[f64]>::to_vec);
        let yielding = self.inelastic_oscillator();
        let request = SpectraRequest { yielding, ..SpectraRequest::complete(suite, self.damping) };
        let spectra = finish(request.compute(&Periods::listed(&periods_s), &Here, &progress));

        let evaluation = Evaluation::of_records(&spectra, report.cautions.clone());
        report.cautions.extend([evaluation.cautions(), evaluation.assumed_directions()].concat());
        let names: Vec<String> = self.files.iter().map(|path| file_name(path)).collect();
        Ok(Report { output: evaluation.csv(&format!("record {}", names.join(" ")), listed_s), ..report })
    }
}
