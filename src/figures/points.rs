//! Any chart as text.

use crate::digits::{short, spreadsheet_text};
use crate::plot::{Chart, Mark};

/// The points of each named series, tab-separated.
pub fn plotted_points(charts: &[Chart]) -> String {
    let mut text = String::new();
    for chart in charts {
        text += &format!("Series\t{}\t{}\n", spreadsheet_text(&chart.x.title), spreadsheet_text(&chart.y.title));
        for series in chart.legend().filter(|series| !matches!(series.mark, Mark::Area { .. })) {
            let name = spreadsheet_text(&series.name);
            text.extend(series.points.iter().map(|&(x, y)| format!("{name}\t{}\t{}\n", short(x, 6), short(y, 6))));
        }
    }
    text
}
