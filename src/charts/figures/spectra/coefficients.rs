//! Joyner and Boore's Figure 8: one coefficient against period.

use crate::base::choice::Choice;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Ink, Mark, Series, Style};
use crate::charts::figures::period_axis::PeriodAxis;
use crate::charts::figures::scene::Scene;
use crate::science::models::jb82::Coefficients;

pub(super) fn chart(scene: &Scene) -> Chart {
    let display = &scene.state.display;
    let axis = PeriodAxis::of(display);
    let points = |coefficients| axis.points(display.parameter.by_period(coefficients));
    let series = vec![
        Series::new(points(Coefficients::Raw), Style::solid(Ink::Text, 4.0), Mark::Dots).named("From the regression"),
        Series::line(points(Coefficients::Smoothed), Style::solid(Ink::Blue, 2.6))
            .named("Smoothed by the authors")
            .tagged("Smoothed"),
    ];
    let x = Axis { range: axis.span(Span::new(0.05, 5.0)), ..axis.axis() };
    Chart::fitted("Joyner & Boore 1982, Table 1", x, display.parameter.label(), false, series)
}
