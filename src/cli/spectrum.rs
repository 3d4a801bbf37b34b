//! `tripartite spectrum`

use std::path::PathBuf;

use super::files::TableFlags;
use super::{PeriodsFlag, Report, read_link};
use crate::base::progress::{Progress, finish};
use crate::files::table::TableKind;
use crate::science::models::stochastic::{self, KAPPA};
use crate::study::evaluation::evaluate;
use crate::study::jobs::{Here, Inputs, Results};
use crate::study::{Files, Study};

#[derive(clap::Args)]
pub struct Arguments {
    /// A link to the explorer, or just its fragment, such as 'm=7&d=20'
    #[arg(default_value = "")]
    link: String,
    #[command(flatten)]
    periods: PeriodsFlag,
    /// A file of your own spectra, which become the curves own1, own2, …; repeat it for several
    #[arg(long, value_name = "FILE")]
    own: Vec<PathBuf>,
    /// A soil column for the stochastic model
    #[arg(long, value_name = "FILE")]
    column: Option<PathBuf>,
    #[command(flatten)]
    tables: TableFlags,
}

impl Arguments {
    pub(super) fn run(mut self) -> Result<Report, String> {
        self.tables.has_other_files = !self.own.is_empty() && self.column.is_some();
        let mut report = Report::default();
        let mut study = Study { state: read_link(&self.link)?, files: Files::default() };
        // Opening a soil column sets κ₀. The link's κ₀ is meant for that column, so it is put back afterwards.
        let kappa_s = study.state.scenario.option(&KAPPA);
        let mut documents = self.tables.load_of_kind(&self.own, TableKind::Spectrum, &mut report);
        documents.extend(self.tables.load_of_kind(self.column.as_slice(), TableKind::Soil, &mut report));
        self.tables.add(documents, &mut study, &mut report);
        if !report.errors.is_empty() {
            return Ok(report);
        }
        study.state.scenario.options.set(&KAPPA, kappa_s);
        let simulates = study.state.live_models().any(|model| *model == stochastic::MODEL)
            || !study.state.records.synthetic.is_empty();
        if self.column.is_some() && !simulates {
            report
                .cautions
                .push("Only the stochastic model uses a soil column; put model=stochastic in the link.".into());
        }
        let listed_s = self.periods.periods.as_deref();
        let inputs = Inputs { exact_periods_s: listed_s.unwrap_or_default(), ..study.inputs() };

        // A link can hold simulated records, a fit to a built-in flatfile, and sources.
        let mut results = Results::default();
        finish(results.update_for_csv(inputs, &Here, &Progress::default()));
        let evaluation = evaluate(inputs, &results);
        Ok(Report {
            output: evaluation.csv(&format!("#{}", study.state.link()), listed_s),
            cautions: [report.cautions, evaluation.cautions()].concat(),
            errors: results.suite.problems.clone(),
            ..Report::default()
        })
    }
}
