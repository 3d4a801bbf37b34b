//! The hazard curve, in total and by source.

use super::sources::{TOTAL, source_series};
use crate::base::digits::short;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Cursor, CursorDot, Point, Series};
use crate::charts::figures::period_axis::reading;
use crate::science::hazard::{HazardAtPeriod, drawn_levels_g};

/// The axis of annual rates goes down at least this far, and a decade below the return period's rate.
const LOWEST_RATE: f64 = 1e-5;
/// The PSA axis starts where the curve has fallen to this share of its plateau.
const OFF_THE_PLATEAU: f64 = 0.9;

pub(super) fn chart(hazard: &HazardAtPeriod) -> Chart {
    let request = &hazard.request;
    let levels_g = drawn_levels_g();
    let rates = hazard.total_rates();
    let target_rate = 1.0 / request.years;
    // A rate of zero has no logarithm, so a tiny rate takes the curve out through the foot of the frame.
    let points = |rates: &[f64]| -> Vec<Point> {
        levels_g.iter().zip(rates).map(|(&level_g, &rate)| Point::new(level_g, rate.max(1e-30))).collect()
    };
    let total = Series { detail: request.describe(), ..Series::line(points(&rates), TOTAL).labelled("All sources") };
    let shown =
        Span::new(LOWEST_RATE.min(target_rate.min(rates[0]) / 10.0).max(1e-12), 1.5 * rates[0].max(target_rate));
    let is_falling = |point: &&Point| point.y <= OFF_THE_PLATEAU * rates[0];
    let falling = total.points.iter().filter(is_falling);
    let in_view = falling.clone().take(1).chain(falling.filter(|point| point.y >= shown.low)).map(|point| point.x);
    let x = Axis::fitted(format!("PSA at {} s (g)", short(hazard.period_s, 3)), true, in_view);
    let y = Axis {
        needed: Some(Span::new(shown.low, shown.high / 1.5)),
        ..Axis::fixed("Exceedances a year", true, Span::new(shown.low, 1.5 * shown.high))
    };

    let each = request.sources.0.iter().zip(&hazard.rates_by_source).enumerate();
    let series =
        [total].into_iter().chain(each.map(|(index, (source, rates))| source_series(index, source, points(rates))));
    let cursor = hazard.controlling.as_ref().ok().map(|controlling| {
        let at = Point::new(controlling.deaggregation.level_g, target_rate);
        Cursor {
            guided: Some(at),
            dots: vec![CursorDot { at, ink: TOTAL.ink }],
            x_label: reading(at.x, "g"),
            y_label: format!("1 in {}", request.years),
            ..Cursor::default()
        }
    });
    Chart { cursor: cursor.unwrap_or_default(), ..Chart::new("Hazard curve", x, y, series.collect()) }
}
