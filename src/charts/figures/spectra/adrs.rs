//! The acceleration-displacement response spectrum (ADRS): PSA against SD, with each period a ray from the origin.

use super::response::inelastic_axis_title;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Cursor, CursorDot, Ink, Point, Series, Style};
use crate::charts::figures::look::{look, series};
use crate::charts::figures::period_axis::{ordinates, reading};
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{Ordinate, Quantity};
use crate::study::evaluation::Curve;

const RAYS_S: [f64; 4] = [0.5, 1.0, 2.0, 4.0];
/// Curves end at this period, since design spectra run on to displacements that would crowd out the rest.
const LONGEST_PERIOD_S: f64 = 4.0;

pub(super) fn chart(scene: &Scene) -> Chart {
    let units = scene.state.display.units;
    let curves = &scene.evaluation.curves;
    let point = |ordinate: Ordinate| Point::new(Quantity::Sd.of(ordinate, units), ordinate.psa_g());
    let span_s = Span::new(0.01, LONGEST_PERIOD_S.max(scene.cursor_s));
    // Where the structure yields, its strength is drawn against its peak displacement.
    let demand = |curve: &Curve, at: Ordinate| Some(Point::new(point(curve.at_peak().at(at.period_s)?).x, at.psa_g()));
    let trace = |curve: &Curve| {
        ordinates(&curve.result.spectrum, span_s, false).into_iter().filter_map(|at| demand(curve, at)).collect()
    };
    let at_cursor = |curve: &Curve| demand(curve, curve.result.spectrum.at(scene.cursor_s)?);
    let yields = scene.evaluation.yielding.is_some();
    let title =
        |quantity: Quantity| if yields { inelastic_axis_title(quantity, units) } else { quantity.axis_title(units) };
    let sd = |at: Point| reading(at.x, units.length());
    let psa = |at: Point| reading(at.y, "g");
    let all: Vec<Series> = curves
        .iter()
        .map(|curve| Series {
            reading: at_cursor(curve).map(|at| format!("{}, {}", psa(at), sd(at))).unwrap_or_default(),
            ..series(curve, trace(curve))
        })
        .collect();
    let displacements = all.iter().flat_map(|series| &series.points).map(|point| point.x);
    let x = Axis::fitted(title(Quantity::Sd), false, displacements);
    let mut chart = Chart::fitted("Acceleration against displacement", x, &title(Quantity::Psa), false, all);

    let far_g = 100.0 * chart.y.range.high;
    let ray = |period_s| {
        Series::line([Point::default(), point(Ordinate::from_psa(period_s, far_g))], Style::solid(Ink::Muted, 0.5))
    };
    chart.series.extend(RAYS_S.map(|period_s| ray(period_s).tagged(format!("{period_s} s"))));
    let dots = curves.iter().filter_map(|curve| Some(CursorDot { at: at_cursor(curve)?, ink: look(curve).style.ink }));
    let guided = at_cursor(scene.evaluation.model());
    chart.cursor = Cursor {
        guided,
        dots: dots.collect(),
        x_label: guided.map(sd).unwrap_or_default(),
        y_label: guided.map(psa).unwrap_or_default(),
        ..Cursor::default()
    };
    chart.remarks.push(format!(
        "Curves end at {} s. The rays are lines of equal {}period.",
        span_s.high,
        if yields { "secant " } else { "" }
    ));
    chart
}
