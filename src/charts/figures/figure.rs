//! A figure for export: its charts, and what it says in words.

use crate::base::digits::{short, spreadsheet_text};
use crate::charts::drawing::{Chart, Mark, Point, Sheet};
use crate::study::settings::State;

const DISCLAIMER: &str = "Estimates for teaching and what-ifs, not a site-specific hazard study.";

#[derive(Default)]
pub struct Figure {
    pub charts: Vec<Chart>,
    pub remarks: Vec<String>,
    pub sources: Vec<&'static str>,
}

impl Figure {
    /// Lays the figure out for a report. The state's own title and text, if it has any, head the figure and its
    /// remarks.
    pub fn sheet<'a>(&'a self, state: &'a State, link: &str) -> Sheet<'a> {
        let chart_title = || self.charts.first().map_or("", |chart| &chart.title);
        let title = if state.title.is_empty() { chart_title() } else { &state.title };
        let text = (!state.text.is_empty()).then(|| state.text.clone());
        let remarks: Vec<String> = text.into_iter().chain(self.remarks.iter().cloned()).collect();
        let sources = (!self.sources.is_empty()).then(|| format!("Sources: {}.", self.sources.join(". ")));
        let small_print: Vec<String> =
            sources.into_iter().chain([DISCLAIMER.into(), format!("Tripartite: {link}")]).collect();
        Sheet::new(title, &self.charts, &remarks, &small_print)
    }
}

pub(super) fn caution_remark(words: &str) -> String {
    format!("Caution. {words}")
}

/// The points of each named series as a table, with `separator` between the cells.
pub fn plotted_points(charts: &[Chart], separator: char) -> String {
    let quoted = |words: &str| format!("\"{}\"{separator}", spreadsheet_text(words).replace('"', "\"\""));
    let mut text = String::new();
    for chart in charts.iter().filter(|chart| !chart.is_picture) {
        text.extend(["Series", &chart.x.title, &chart.y.title].map(quoted));
        text.pop();
        for series in chart.legend().filter(|series| !matches!(series.mark, Mark::Area { .. })) {
            let name = quoted(&series.name);
            text.extend(
                series
                    .points
                    .iter()
                    .map(|&Point { x, y }| format!("\n{name}{}{separator}{}", short(x, 6), short(y, 6))),
            );
        }
        text.push('\n');
    }
    text
}
