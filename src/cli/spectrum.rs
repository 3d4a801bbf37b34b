//! `tripartite spectrum`

use super::{Periods, Report, read_link};
use crate::evaluation::{Results, evaluate};
use crate::models::Context;
use crate::progress::{Progress, finish};
use crate::study::{Files, Study};
use crate::suite::{SpectraRequest, record_periods};

#[derive(clap::Args)]
pub struct Arguments {
    /// A link to the explorer, or just its fragment, such as 'm=7&d=20'
    #[arg(default_value = "")]
    link: String,
    #[command(flatten)]
    periods: Periods,
}

impl Arguments {
    pub(super) fn run(self) -> Result<Report, String> {
        let study = Study { state: read_link(&self.link)?, files: Files::default() };
        let (state, progress, listed_s) = (&study.state, Progress::default(), self.periods.periods.as_deref());

        // A link can hold simulated records, and a fit to the simulated flatfile.
        let results = finish(Results::of_inputs(&study, &progress));
        let periods_s =
            listed_s.map_or_else(|| [record_periods(), vec![state.display.cursor_s]].concat(), <[f64]>::to_vec);
        let request = SpectraRequest::complete(results.suite.clone(), state.record_damping());
        let spectra = finish(request.compute(&periods_s, &progress));

        let context = Context { exact_periods_s: listed_s.unwrap_or_default(), ..results.context(&study.files) };
        let evaluation = evaluate(state, &context, Some(&spectra), &study.files.spectra);
        Ok(Report {
            output: evaluation.csv(&format!("#{}", state.link()), listed_s),
            cautions: evaluation.cautions(),
            errors: results.suite.failed_simulations.iter().map(ToString::to_string).collect(),
        })
    }
}
