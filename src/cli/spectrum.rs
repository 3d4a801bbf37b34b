//! `tripartite spectrum`

use super::{Periods, Report};
use crate::models::Context;
use crate::study::{State, evaluate};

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
        let periods = self.periods.periods.as_deref();
        let evaluation = evaluate(&state, &Context { asked: periods.unwrap_or_default(), ..Context::default() });
        Ok(Report { csv: evaluation.csv(&format!("#{}", state.link()), periods), cautions: evaluation.cautions() })
    }
}
