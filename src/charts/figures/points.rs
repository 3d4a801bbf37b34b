//! Any chart as text.

use crate::base::digits::{short, spreadsheet_text};
use crate::charts::drawing::{Chart, Mark, Point};

/// The points of each named series, with `separator` between the cells.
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
