//! The views of records' spectra: sway, residuals, energy and absolute acceleration.

use crate::charts::drawing::{Chart, Cursor, Dash, Ink, Series, Style};
use crate::charts::figures::look::{look, series, sigma_band};
use crate::charts::figures::period_axis::{PeriodAxis, ReadLine, reading};
use crate::charts::figures::ratios::ratio_chart;
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{PERIOD_SPAN_S, Quantity, Spectrum, interpolate, ratios};
use crate::science::suite;
use crate::study::evaluation::Curve;
use crate::study::settings::Spacing;

pub(super) fn sway_spectrum(scene: &Scene) -> Chart {
    let log = scene.state.display.value_axis == Spacing::Log;
    channel_chart(scene, "One point of a spectrum", Quantity::Sd, "SD", log, |curve| {
        vec![NamedSpectrum { name: "SD", spectrum: curve.elastic(), style: Style::solid(look(curve).style.ink, 2.0) }]
    })
}

pub(super) fn residuals(scene: &Scene) -> Chart {
    let model = scene.evaluation.model();
    let axis = PeriodAxis::of(&scene.state.display);
    let median = model.result.spectrum.shifted(-scene.state.scenario.epsilon());
    let mut lines = Vec::new();
    for curve in scene.evaluation.curves.iter().filter(|curve| curve.is_record()) {
        let residuals = suite::residuals(&curve.result.spectrum, &median);
        let points: Vec<_> = residuals.iter().map(|residual| (residual.period_s, residual.epsilon)).collect();
        let covered = median.at(scene.cursor_s).is_some() && !points.is_empty();
        let value = covered.then(|| interpolate(points.iter().copied(), scene.cursor_s));
        lines.push(ReadLine { series: series(curve, axis.points(points)), value });
    }
    let (mut all, cursor) = axis.read(scene.cursor_s, "σ", lines);
    let level = |epsilon: f64| axis.points(PERIOD_SPAN_S.ends().map(|period_s| (period_s, epsilon)));
    let zero = Series::line(level(0.0), look(model).style).named(&model.name).tagged(&model.tag);
    all.push(Series { curve: model.id.clone(), reading: reading(0.0, "σ"), ..zero });
    all.push(Series { reading: "±1σ".into(), ..sigma_band(level(1.0), level(-1.0)) });
    let remark = if median.has_sigma() {
        format!("Compare like with like: the model’s component is {}.", scene.state.scenario.component().label())
    } else {
        format!("{} gives no σ. Choose another model, or use the Ratio view.", model.name)
    };
    let chart = Chart::fitted("Residuals", axis.axis(), "Record above the model’s median (σ)", false, all);
    Chart { cursor, remarks: vec![remark], ..chart }
}

/// One of a channel's spectra, and how to draw it.
struct NamedSpectrum<'a> {
    name: &'static str,
    spectrum: &'a Spectrum,
    style: Style,
}

/// Plots the spectra that `pick` takes from the chosen channel's curve.
fn channel_chart(
    scene: &Scene,
    title: &str,
    quantity: Quantity,
    y_title: &str,
    log: bool,
    pick: fn(&Curve) -> Vec<NamedSpectrum<'_>>,
) -> Chart {
    let display = &scene.state.display;
    let axis = PeriodAxis::of(display);
    let curve = scene.chosen_curve();
    let mut lines = Vec::new();
    for NamedSpectrum { name, spectrum, style } in curve.map(pick).unwrap_or_default() {
        let points = axis.points(
            spectrum.ordinates.iter().map(|&ordinate| (ordinate.period_s, quantity.of(ordinate, display.units))),
        );
        let value = spectrum.at(scene.cursor_s).map(|ordinate| quantity.of(ordinate, display.units));
        let id = curve.map(|curve| curve.id.clone()).unwrap_or_default();
        lines.push(ReadLine { series: Series { curve: id, ..Series::line(points, style).labelled(name) }, value });
    }
    let (all, cursor) = axis.read(scene.cursor_s, quantity.unit(display.units), lines);
    let remarks = Vec::from_iter(curve.map(|curve| format!("{}: {}.", curve.name, curve.detail)));
    let chart = Chart::fitted(title, axis.axis(), &format!("{y_title} ({})", quantity.unit(display.units)), log, all);
    Chart { cursor, remarks, ..chart }
}

pub(super) fn energy(scene: &Scene) -> Chart {
    channel_chart(scene, "Input energy", Quantity::Psv, "Equivalent velocity", true, |curve| {
        vec![
            NamedSpectrum { name: "PSV", spectrum: &curve.result.spectrum, style: Style::solid(Ink::Blue, 2.2) },
            NamedSpectrum {
                name: "Vea",
                spectrum: &curve.energies.vea,
                style: Style::dashed(Ink::Vermilion, Dash::Short),
            },
            NamedSpectrum {
                name: "Ver",
                spectrum: &curve.energies.ver,
                style: Style::dashed(Ink::Green, Dash::Dotted),
            },
            // EV runs along Vea or Ver, so it is wide enough to show from under them.
            NamedSpectrum { name: "EV", spectrum: &curve.energies.ev, style: Style::solid(Ink::Amber, 4.0) },
        ]
    })
}

pub(super) fn absolute(scene: &Scene) -> Chart {
    let log = scene.state.display.value_axis == Spacing::Log;
    channel_chart(scene, "Absolute and pseudo-acceleration", Quantity::Psa, "Acceleration", log, |curve| {
        vec![
            NamedSpectrum {
                name: "SA",
                spectrum: &curve.energies.absolute,
                style: Style::dashed(Ink::Vermilion, Dash::Short),
            },
            NamedSpectrum { name: "PSA", spectrum: &curve.result.spectrum, style: Style::solid(Ink::Blue, 2.0) },
        ]
    })
}

pub(super) fn energy_ratio(scene: &Scene) -> Chart {
    let chart = ratio_chart(scene, "Input energy against PSV", "EV/PSV", false, |curve| {
        ratios(&curve.energies.ev, &curve.result.spectrum)
    });
    Chart { cursor: Cursor { guided: None, ..chart.cursor }, ..chart }
}
