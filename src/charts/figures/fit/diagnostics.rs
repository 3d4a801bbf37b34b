//! The charts that check a fit: the data's coverage, the event terms and the residuals.

use super::scatter::{NEAREST_KM, distance_axis, dots, magnitude_axis, response_name, scatter_chart, stride};
use crate::base::digits::significant;
use crate::charts::drawing::{Axis, Chart, Ink, Point, Series, Style};
use crate::science::fit::{Fit, Form, NEAR_SOURCE_KM, Residual};

fn record_dots(fit: &Fit, name: &str, point: fn(&Residual) -> Point) -> Series {
    dots(name, fit.residuals.iter().step_by(stride(fit.residuals.len())).map(point).collect())
}

/// An axis that is symmetric about zero.
fn residual_axis(fit: &Fit, values: &[f64]) -> Axis {
    let largest = values.iter().fold(0.01f64, |largest, value| largest.max(value.abs()));
    Axis::fitted(format!("Residual ({} units)", fit.form.logarithm().label()), false, [-largest, largest])
}

/// A function of magnitude, drawn over the magnitudes that were fitted.
fn magnitude_line(fit: &Fit, name: &str, value: impl Fn(f64) -> f64) -> Series {
    let least = *fit.magnitudes.start();
    let most = *fit.magnitudes.end();
    let magnitudes = (0..=40).map(|step| least + (most - least) * f64::from(step) / 40.0);
    Series::line(magnitudes.map(|m| (m, value(m))), Style::solid(Ink::Vermilion, 2.4)).named(name)
}

pub(super) fn coverage(fit: &Fit) -> Chart {
    let records = record_dots(fit, "Records used", |row| Point::new(row.distance_km.max(NEAREST_KM), row.magnitude));
    let title = format!("Magnitudes and distances of {}", response_name(fit));
    scatter_chart(title, distance_axis, magnitude_axis, vec![records])
}

pub(super) fn event_terms(fit: &Fit) -> Chart {
    let is_two_stage = fit.form != Form::Cm94;
    let name = if is_two_stage { "Event terms of stage one" } else { "Mean residual of each event" };
    let events = fit.events.iter().step_by(stride(fit.events.len()));
    let mut series = vec![dots(name, events.map(|event| Point::new(event.magnitude, event.term)).collect())];
    series.extend(is_two_stage.then(|| magnitude_line(fit, "Stage two", |m| fit.magnitude_curve(m))));
    let y_title = format!("Event term ({} units)", fit.form.logarithm().label());
    let term_axis = |terms: &[f64]| Axis::tight(&y_title, terms.iter().copied());
    scatter_chart(format!("Event terms for {}", response_name(fit)), magnitude_axis, term_axis, series)
}

pub(super) fn residuals(fit: &Fit) -> Vec<Chart> {
    let by_distance =
        record_dots(fit, "Observed less predicted", |row| Point::new(row.distance_km.max(NEAREST_KM), row.total));
    let by_magnitude = record_dots(fit, "The same, by magnitude", |row| Point::new(row.magnitude, row.total));
    let title = format!("Residuals of {}", response_name(fit));
    let y_axis = |values: &[f64]| residual_axis(fit, values);
    vec![
        scatter_chart(title.clone(), distance_axis, y_axis, vec![by_distance]),
        scatter_chart(title, magnitude_axis, y_axis, vec![by_magnitude]),
    ]
}

pub(super) fn near_source(fit: &Fit) -> Chart {
    let near = fit.residuals.iter().filter(|row| row.distance_km <= NEAR_SOURCE_KM);
    let points = near.step_by(stride(fit.residuals.len())).map(|row| Point::new(row.magnitude, row.total));
    let mut series = vec![dots("Stations within 10 km", points.collect())];
    let test = fit.near_source_test();
    series.extend(test.map(|test| magnitude_line(fit, "Least-squares line", |m| test.intercept + test.slope * m)));
    let remark = match test {
        Some(test) => format!(
            "{} stations; the slope is {} ± {} for each unit of magnitude. A clear slope means that the shape of the \
             attenuation depends on magnitude.",
            test.records,
            significant(test.slope, 2),
            significant(test.slope_error, 2)
        ),
        None => "Too few stations, or too few magnitudes, lie within 10 km for this test.".into(),
    };
    let title = format!("Near-source test of {}", response_name(fit));
    let chart = scatter_chart(title, magnitude_axis, |values| residual_axis(fit, values), series);
    Chart { remarks: vec![remark], ..chart }
}
