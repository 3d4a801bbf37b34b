//! The Suite view: the members faintly, their mean, the target, and the range that is judged.

use crate::base::digits::short;
use crate::base::span::Span;
use crate::charts::drawing::{Chart, Dash, Ink, Mark, Series, Style};
use crate::charts::figures::look::{look, series, shade};
use crate::charts::figures::period_axis::{PeriodAxis, ReadLine, ordinates};
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{PERIOD_SPAN_S, Quantity, Spectrum};
use crate::science::suite::FLOOR;
use crate::study::evaluation::{Curve, ScaledSuite};

/// The vertical axis fits the periods that lie within this factor of the scaling range.
const FRAMED_BEYOND: f64 = 2.5;

pub(super) fn chart(scene: &Scene) -> Chart {
    let display = &scene.state.display;
    let periods_s = scene.state.scaling_periods_s();
    let axis = PeriodAxis::of(display);
    let trace = |spectrum: &Spectrum, span_s| {
        axis.points(ordinates(spectrum, span_s, true).into_iter().map(|at| (at.period_s, at.psa_g())))
    };
    let suite = scene.evaluation.suite.as_ref();
    let target = scene.evaluation.target(scene.state);
    let line = |curve: &Curve, style: Style| ReadLine {
        series: Series { curve: String::new(), style, ..series(curve, trace(curve.elastic(), PERIOD_SPAN_S)) },
        value: curve.elastic().at(scene.cursor_s).map(|at| at.psa_g()),
    };
    let target_ink = look(target).style.ink;
    let mean = suite
        .map(|suite| line(&suite.mean, Style::solid(if target_ink == Ink::Text { Ink::Blue } else { Ink::Text }, 3.0)));
    let (mut all, cursor) =
        axis.read(scene.cursor_s, "g", mean.into_iter().chain([line(target, look(target).style)]).collect());
    let floor = trace(&target.elastic().clone().scaled(FLOOR), periods_s);
    all.push(
        Series::line(floor, Style { width: 1.3, ..Style::dashed(target_ink, Dash::Dotted) }).named("90% of the target"),
    );
    if let Some(suite) = suite {
        all.splice(0..0, lowest_mark(suite, axis));
        for (index, (_, spectrum)) in suite.members.iter().enumerate() {
            let member = Series::line(trace(spectrum, PERIOD_SPAN_S), Style::solid(Ink::Faint, 1.0));
            all.push(if index == 0 { member.named("Each member, scaled") } else { member });
        }
    }
    let mut chart =
        Chart::fitted("A suite against its target", axis.axis(), &Quantity::Psa.axis_title(display.units), true, all);
    let framed_s = Span::new(periods_s.low / FRAMED_BEYOND, periods_s.high * FRAMED_BEYOND);
    chart.fit_y(|x| framed_s.contains(axis.x(x)));
    let range = format!("{} to {} s", periods_s.low, periods_s.high);
    chart.series.push(Series { reading: range, ..shade(axis.span(periods_s), &chart, Ink::Amber).named("Range") });
    Chart { cursor, ..chart }
}

fn lowest_mark(suite: &ScaledSuite, axis: PeriodAxis) -> Option<Series> {
    let at = suite.mean.elastic().at(suite.lowest?.period_s)?;
    let ink = if suite.falls_short() { Ink::Vermilion } else { Ink::Text };
    let mark = Series::new([(axis.x(at.period_s), at.psa_g())], Style::solid(ink, 4.5), Mark::Dots);
    Some(mark.tagged(format!("lowest, at {} s", short(at.period_s, 2))))
}
