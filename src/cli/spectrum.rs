//! `tripartite spectrum`

use super::{Periods, Report};
use crate::models::Context;
use crate::progress::{Progress, finish};
use crate::study::{Files, FitPlan, OpenFlatfile, Opened, Plan, Shared, Sources, State, evaluate, record_periods};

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
        let (state, problems) = State::from_link(&self.link);
        if !problems.is_empty() {
            return Err(problems.join("\n"));
        }
        let (asked, progress) = (self.periods.periods.as_deref(), Progress::default());

        // A link can hold simulated records, and a fit to the simulated flatfile.
        let bank = Shared::new(finish(Sources::of(&state, &Files::default()).load(&progress)));
        let errors = bank.failures.iter().map(|(_, why)| why.clone()).collect();
        let periods_s =
            asked.map_or_else(|| [record_periods(), vec![state.display.cursor_s]].concat(), <[f64]>::to_vec);
        let records = finish(Plan::complete(bank, state.record_damping()).analyse(&periods_s, &progress));
        let flatfile = state.fit.simulated.then(|| finish(OpenFlatfile::simulated(&progress)).ok()).flatten();
        let fitted =
            flatfile.map(|flatfile| finish(FitPlan::new(&flatfile, &state.fit).fit_all(&progress))).unwrap_or_default();

        let context = Context {
            asked: asked.unwrap_or_default(),
            fitted: Some(&|scenario| fitted.predict(scenario)),
            ..Context::default()
        };
        let evaluation = evaluate(&state, &context, Opened { records: Some(&records), spectra: &[] });
        Ok(Report {
            csv: evaluation.csv(&format!("#{}", state.link()), asked),
            cautions: evaluation.cautions(),
            errors,
        })
    }
}
