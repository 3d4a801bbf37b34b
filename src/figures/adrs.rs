//! PSA against SD, on which each period is a ray from the origin.

use super::Scene;
use super::look::{look, series};
use super::period_axis::ordinates;
use crate::plot::{Axis, Chart, Cursor, Ink, Series, Style};
use crate::spectrum::{Ordinate, Quantity};

const RAYS_S: [f64; 4] = [0.5, 1.0, 2.0, 4.0];
/// Design spectra run on to huge displacements that would crowd out the rest.
const LONGEST_PERIOD_S: f64 = 4.0;

pub(super) fn chart(scene: &Scene) -> Chart {
    let (units, curves) = (scene.state.display.units, &scene.evaluation.curves);
    let point = |ordinate: Ordinate| (Quantity::Sd.of(ordinate, units), ordinate.psa_g());
    let span_s = (0.01, LONGEST_PERIOD_S.max(scene.cursor_s));
    let trace = |spectrum| ordinates(spectrum, span_s, false).into_iter().map(point).collect();
    let all: Vec<Series> = curves.iter().map(|curve| series(curve, trace(&curve.result.spectrum))).collect();
    let displacements: Vec<f64> = all.iter().flat_map(|series| &series.points).map(|point| point.0).collect();
    let x = Axis::fitted(Quantity::Sd.axis_title(units), false, &displacements);
    let mut chart = Chart::fitted("Acceleration against displacement", x, &Quantity::Psa.axis_title(units), false, all);

    let far_g = 100.0 * chart.y.range.1;
    let ray = |period_s| {
        Series::line(vec![(0.0, 0.0), point(Ordinate::from_psa(period_s, far_g))], Style::solid(Ink::Muted, 0.5))
    };
    chart.series.extend(RAYS_S.map(|period_s| ray(period_s).tagged(format!("{period_s} s"))));
    let marks =
        curves.iter().filter_map(|curve| Some((point(curve.result.spectrum.at(scene.cursor_s)?), look(curve).0.ink)));
    chart.cursor = Cursor { marks: marks.collect(), ..Cursor::default() };
    chart.remarks.push(format!("Curves end at {} s. The rays are lines of equal period.", span_s.1));
    chart
}
