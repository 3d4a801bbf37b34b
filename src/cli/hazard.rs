//! `tripartite hazard`

use super::{PeriodsFlag, Report, read_link};
use crate::base::digits::short;
use crate::base::progress::{Progress, finish};
use crate::files::writers::rates_csv;
use crate::science::hazard::{Controlling, HazardError, HazardRequest, MADE_UP, drawn_levels_g};
use crate::study::Study;
use crate::study::jobs::{CurveRequest, Here, Results, Runner};
use crate::study::settings::HazardView;

#[derive(clap::Args)]
pub struct Arguments {
    /// A link with its sources, such as 'model=ngaw2&source=type:area;radius:50;rate:0.05'. Without any, the
    /// made-up example's apply
    #[arg(default_value = "")]
    link: String,
    #[command(flatten)]
    periods: PeriodsFlag,
    /// Levels of PSA in g, separated by commas
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = parse_level, allow_hyphen_values = true)]
    levels: Option<Vec<f64>>,
    /// Print each magnitude's and distance's share of the hazard, at the link's t and years
    #[arg(long, conflicts_with = "levels")]
    deaggregate: bool,
}

fn parse_level(text: &str) -> Result<f64, &'static str> {
    let level_g = text.trim().parse::<f64>().ok().filter(|level_g| (1e-9..=1000.0).contains(level_g));
    level_g.ok_or("use a level from 1e-9 to 1000 g")
}

fn curves_report(request: &HazardRequest, periods_s: &[f64], levels_g: &[f64]) -> Result<Report, HazardError> {
    let motions = finish(request.motions(periods_s, &Progress::default()))?;
    let points = || (0..periods_s.len()).flat_map(|period| levels_g.iter().map(move |&level_g| (period, level_g)));
    let extrapolations = points().map(|(period, level_g)| motions.outside(period, level_g));
    let worst = extrapolations.max_by(|one, other| one.share.total_cmp(&other.share)).unwrap_or_default();
    let rows = points().map(|(period, level_g)| [periods_s[period], level_g, motions.annual_rate(period, level_g)]);
    Ok(Report {
        output: rates_csv(rows),
        notes: request.sample_prediction()?.notes,
        cautions: worst.caution("At the worst of these levels").into_iter().chain(request.caveats()).collect(),
        ..Report::default()
    })
}

fn deaggregation_report(request: HazardRequest, period_s: f64) -> Result<Report, HazardError> {
    let hazard = finish(Here.run(CurveRequest::new(request, period_s), &Progress::default()))?;
    let Controlling { deaggregation, outside, notes, .. } = hazard.controlling?;
    let summary = format!(
        "The level is {} g, and the mean is {}. Of the hazard, {} comes from outside the model’s range.",
        short(deaggregation.level_g, 4),
        deaggregation.mean.words_with_epsilon(),
        outside.share_words()
    );
    let notes = [summary].into_iter().chain(notes).collect();
    Ok(Report { output: deaggregation.csv(), notes, cautions: hazard.cautions, ..Report::default() })
}

impl Arguments {
    pub(super) fn run(self) -> Result<Report, String> {
        let study = Study { state: read_link(&self.link)?, ..Study::default() };
        // The model may be a fit to a built-in flatfile.
        let mut results = Results::default();
        finish(results.update_fits(study.inputs(), &Here, &Progress::default()));
        let request = HazardRequest::of(&study.state, &results);
        let periods_s = self.periods.periods.unwrap_or(vec![study.state.display.cursor_s]);
        let made_up = request.has_made_up_source().then(|| MADE_UP.into());
        let report = match (self.deaggregate, &periods_s[..]) {
            (false, _) => curves_report(&request, &periods_s, &self.levels.unwrap_or_else(drawn_levels_g)),
            (true, &[period_s]) => deaggregation_report(request, period_s),
            (true, _) => return Err("--deaggregate takes one period".into()),
        };
        let mut report = report.map_err(|error| error.to_string())?;
        report.cautions.extend(made_up);
        if study.state.display.hazard_view == HazardView::Energy {
            report
                .cautions
                .push("These results are for PSA. `tripartite plot` draws the link’s illustration of EV.".into());
        }
        Ok(report)
    }
}
