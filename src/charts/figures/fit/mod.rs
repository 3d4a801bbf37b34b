//! The Fit page: the data, the event terms and the residuals.

mod data;
mod scatter;

use self::data::data_chart;
use self::scatter::{MOST_DOTS, NEAREST_KM, distance_axis, dots, magnitude_axis, scatter_chart};
use super::figure::Figure;
use crate::base::choice::Choice;
use crate::base::digits::{short, significant};
use crate::charts::drawing::{Axis, Chart, Ink, Point, Series, Style};
use crate::science::fit::{Fit, Form, NEAR_SOURCE_KM, Parameter, Residual};
use crate::study::settings::FitPanel;

fn charts(fit: &Fit, panel: FitPanel) -> Vec<Chart> {
    let name = fit.response.title() + if fit.simulated_data.is_some() { " (simulated)" } else { "" };
    let logarithm = fit.form.logarithm().label();
    let stride = fit.residuals.len().div_ceil(MOST_DOTS).max(1);
    let records = |label: &str, point: fn(&Residual) -> Point| {
        dots(label, fit.residuals.iter().step_by(stride).map(point).collect())
    };
    let residual_axis = |values: &[f64]| {
        let largest = values.iter().fold(0.01f64, |largest, value| largest.max(value.abs()));
        Axis::fitted(format!("Residual ({logarithm} units)"), false, [-largest, largest])
    };
    let along_magnitude = |name: &str, value: &dyn Fn(f64) -> f64| {
        let least = *fit.magnitudes.start();
        let most = *fit.magnitudes.end();
        let points = (0..=40).map(|step| least + (most - least) * f64::from(step) / 40.0).map(|m| (m, value(m)));
        Series::line(points, Style::solid(Ink::Vermilion, 2.4)).named(name)
    };
    let mut charts = match panel {
        FitPanel::Data => vec![data_chart(fit, format!("Data and fitted curves for {name}"), stride)],
        FitPanel::Coverage => {
            let series =
                vec![records("Records used", |row| Point::new(row.distance_km.max(NEAREST_KM), row.magnitude))];
            vec![scatter_chart(format!("Magnitudes and distances of {name}"), distance_axis, magnitude_axis, series)]
        }
        FitPanel::Events => {
            let is_staged = fit.form != Form::Cm94;
            let terms = fit
                .events
                .iter()
                .step_by(fit.events.len().div_ceil(MOST_DOTS).max(1))
                .map(|event| Point::new(event.magnitude, event.term));
            let mut series = vec![dots(
                if is_staged { "Event terms of stage one" } else { "Mean residual of each event" },
                terms.collect(),
            )];
            series.extend(is_staged.then(|| along_magnitude("Stage two", &|m| fit.magnitude_curve(m))));
            vec![scatter_chart(
                format!("Event terms for {name}"),
                magnitude_axis,
                |ys| Axis::tight(format!("Event term ({logarithm} units)"), ys.iter().copied()),
                series,
            )]
        }
        FitPanel::Residuals => {
            let by_distance =
                records("Observed less predicted", |row| Point::new(row.distance_km.max(NEAREST_KM), row.total));
            let by_magnitude = records("The same, by magnitude", |row| Point::new(row.magnitude, row.total));
            let title = format!("Residuals of {name}");
            vec![
                scatter_chart(title.clone(), distance_axis, residual_axis, vec![by_distance]),
                scatter_chart(title, magnitude_axis, residual_axis, vec![by_magnitude]),
            ]
        }
        FitPanel::NearSource => {
            let near = fit.residuals.iter().filter(|row| row.distance_km <= NEAR_SOURCE_KM).step_by(stride);
            let mut series =
                vec![dots("Stations within 10 km", near.map(|row| Point::new(row.magnitude, row.total)).collect())];
            let test = fit.near_source_test();
            series.extend(test.map(|test| along_magnitude("Least-squares line", &|m| test.intercept + test.slope * m)));
            let remark = test.map_or("Too few stations, or too few magnitudes, lie within 10 km for this test.".into(), |test| {
                format!(
                    "{} stations; the slope is {} ± {} for each unit of magnitude. A clear slope means that the shape of the \
                     attenuation depends on magnitude.",
                    test.records,
                    significant(test.slope, 2),
                    significant(test.slope_error, 2)
                )
            });
            vec![Chart {
                remarks: vec![remark],
                ..scatter_chart(format!("Near-source test of {name}"), magnitude_axis, residual_axis, series)
            }]
        }
    };
    charts[0].remarks.extend((stride > 1).then(|| format!("One record in {stride} is drawn; all are fitted.")));
    let on_fault = *fit.distances_km.start() < NEAREST_KM
        && matches!(panel, FitPanel::Data | FitPanel::Coverage | FitPanel::Residuals);
    charts[0]
        .remarks
        .extend(on_fault.then(|| format!("Distances under {NEAREST_KM} km are drawn at {NEAREST_KM} km.")));
    charts
}

/// A parameter in words, such as "h = 4.4 ± 1.2 km".
fn in_words(parameter: &Parameter) -> String {
    let error = parameter.standard_error.map_or(String::new(), |error| format!(" ± {}", significant(error, 2)));
    let value = short(parameter.value, 4).replace('-', "−");
    let text = format!("{} = {value}{error} {}", parameter.plain_symbol(), parameter.unit);
    format!("{}{}", text.trim_end(), if parameter.fitted { "" } else { " (held)" })
}

pub(super) fn figure(fit: &Fit, panel: FitPanel) -> Figure {
    let parameters: Vec<String> = fit.parameters.iter().map(in_words).collect();
    let has_errors = fit.parameters.iter().any(|parameter| parameter.standard_error.is_some());
    let parameters = parameters.join("; ") + if has_errors { ". Each ± is one standard error." } else { "." };
    let summary = format!(
        "{}{} records of {} events, in the form of {}: {}",
        fit.simulated_data.as_ref().map_or(String::new(), |name| format!("{name}: ")),
        fit.residuals.len(),
        fit.events.len(),
        fit.form.label(),
        fit.form.equation()
    );
    let remarks = [summary, parameters].into_iter().chain(fit.notices.iter().cloned()).collect();
    Figure { charts: charts(fit, panel), remarks, sources: Vec::new() }
}
