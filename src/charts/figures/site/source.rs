//! The stochastic model's spectra, and how they compare with the paper's equations.

use super::scene::SiteScene;
use crate::base::digits::short;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Dash, Ink, Mark, Point, Series, Style};
use crate::science::models::stochastic::ColumnChoice;
use crate::science::models::{Scenario, bj91};
use crate::science::simulate::{EnergyCurve, Fourier};
use crate::science::spectrum::{Damping, PERIOD_SPAN_S, Quantity, Units, log_spaced};

pub(super) fn response(scene: &SiteScene) -> Chart {
    let trace = |scenario: Scenario, style: Style| {
        let prediction = scenario.predict(&scene.context);
        let points = prediction.spectrum.ordinates.iter().map(|ordinate| (ordinate.period_s, ordinate.psa_g()));
        Series::new(points, style, if prediction.cautions.is_empty() { Mark::Line } else { Mark::Hollow })
    };
    let mut on_rock = scene.scenario.clone();
    ColumnChoice::BareRock.choose(&mut on_rock.options);
    let mut series = vec![
        trace(scene.scenario.clone(), Style::solid(Ink::Blue, 3.2)).labelled("This site"),
        trace(on_rock, Style::dashed(Ink::Vermilion, Dash::Long)).labelled("Bare rock"),
    ];
    if scene.scenario.damping == Damping::STANDARD {
        let table_4 = trace(Scenario { model: &bj91::MODEL, ..scene.scenario.clone() }, Style::solid(Ink::Text, 3.2));
        series.insert(0, Series { mark: Mark::Dots, ..table_4.named("The paper’s equations (Table 4)") });
    }
    let x = Axis::fixed("Period (s)", true, PERIOD_SPAN_S);
    let y_title = Quantity::Psa.axis_title(scene.state.display.units);
    Chart::fitted("Stochastic model: response spectra", x, &y_title, true, series)
}

pub(super) fn fourier(scene: &SiteScene) -> Chart {
    const SPAN_HZ: Span = Span::new(0.01, 100.0);
    let units = scene.state.display.units;
    let earthquake = scene.model.at(scene.scenario.magnitude, scene.scenario.distance_km);
    let parts: Vec<(f64, Fourier)> =
        log_spaced(SPAN_HZ.low, SPAN_HZ.high, 121).into_iter().map(|f| (f, earthquake.fourier(f))).collect();
    let line = |name: &str, style: Style, value: fn(Fourier, Units) -> f64| {
        Series::line(parts.iter().map(|&(f, part)| (f, value(part, units))), style).labelled(name)
    };
    let series = vec![
        line("Source × path × site", Style::solid(Ink::Blue, 3.2), |part, units| units.convert_cm(part.total_cm_s())),
        line("Source, at 1 km", Style::dashed(Ink::Vermilion, Dash::Long), |part, units| {
            units.convert_cm(part.source_cm_s)
        }),
        line("Path (a factor)", Style::dashed(Ink::Green, Dash::LongDot), |part, _| part.path),
        line("Site (a factor)", Style::dashed(Ink::Purple, Dash::Short), |part, _| part.site),
    ];
    // Attenuation takes the highest frequencies down by many decades, which need not all be seen.
    let framed = series
        .iter()
        .flat_map(|series| &series.points)
        .filter(|point| (0.05..10.0).contains(&point.x))
        .map(|point| point.y.max(1e-5));
    let y = Axis::fitted(
        format!("Fourier amplitude of acceleration ({}), or factor", Quantity::Psv.unit(units)),
        true,
        framed,
    );
    Chart::new("Stochastic model: Fourier spectrum", Axis::fixed("Frequency (Hz)", true, SPAN_HZ), y, series)
}

/// The simulation's misfit to the equations of Table 4, as in the paper's Figure 6.
pub(super) fn misfit(scene: &SiteScene) -> Chart {
    let period_s = scene.state.display.cursor_s;
    let point = |magnitude: f64, distance_km: f64| -> Option<Point> {
        let equation = Scenario { model: &bj91::MODEL, magnitude, distance_km, ..Scenario::default() };
        let predicted = equation.predict(&scene.context).spectrum.at(period_s)?;
        let simulated = scene.model.at(magnitude, distance_km).spectrum(&[period_s], Damping::STANDARD).at(period_s)?;
        Some(Point::new(distance_km, (simulated.psv_cm_s / predicted.psv_cm_s).log10()))
    };
    let line = |magnitude: f64, style: Style| {
        Series::line(
            log_spaced(10.0, 400.0, 17).into_iter().filter_map(|distance_km| point(magnitude, distance_km)),
            style,
        )
    };
    let own = line(scene.scenario.magnitude, Style::solid(Ink::Blue, 3.2))
        .named(format!("M {}, the slider’s", scene.scenario.magnitude))
        .tagged(format!("M {}", scene.scenario.magnitude));
    let remarks = Vec::from_iter(own.points.is_empty().then(|| "Table 4 covers 0.05–4 s only.".into()));
    let family = [5.0, 6.0, 7.0, 8.0].map(|m| by_magnitude(line(m, Style::solid(Ink::Ramp((m - 5.0) / 3.0), 1.7)), m));
    let series = [own].into_iter().chain(family).collect();
    let x = Axis::fixed("Distance (km)", true, Span::new(10.0, 500.0));
    let y_title = format!("log₁₀(simulated / Table 4) at {period_s} s and 5%");
    Chart { remarks, ..Chart::fitted("Simulation against the paper’s equations", x, &y_title, false, series) }
}

pub(super) fn energy(scene: &SiteScene, energy_ratios: &[EnergyCurve]) -> Chart {
    let line = |(index, curve): (usize, &EnergyCurve)| {
        let ink = Ink::Ramp(index as f64 / (energy_ratios.len().max(2) - 1) as f64);
        let points = curve.points.iter().map(|at| (at.distance_km, at.ev_over_psv));
        by_magnitude(Series::line(points, Style::solid(ink, 2.4)), curve.magnitude)
    };
    let y_title = format!(
        "EV/PSV at {} s and {}%, simulated",
        short(scene.state.display.cursor_s, 4),
        scene.scenario.damping.percent()
    );
    let x = Axis::fixed("Distance (km)", true, Span::new(10.0, 300.0));
    let chart = Chart::fitted(
        "Input energy against PSV in simulated records",
        x,
        &y_title,
        false,
        energy_ratios.iter().enumerate().map(line).collect(),
    );
    let remark = "Simulated: each point is the geometric mean of 32 synthetic records. This is not Chapman and Snoke’s regression.";
    Chart { remarks: vec![remark.into()], ..chart }
}

fn by_magnitude(series: Series, magnitude: f64) -> Series {
    series.labelled(&format!("M {magnitude}"))
}
