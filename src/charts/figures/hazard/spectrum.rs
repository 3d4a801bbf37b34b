//! The uniform hazard spectrum on tripartite paper, over each source's own and the likeliest earthquake's.

use super::scene::HazardScene;
use super::sources::{TOTAL, source_series};
use crate::base::digits::short;
use crate::charts::drawing::{Chart, Ink, Mark, Point, Series, Style};
use crate::charts::figures::period_axis::{PeriodAxis, ReadLine, on_tripartite_paper, reading};
use crate::science::hazard::UniformHazard;
use crate::science::spectrum::{Quantity, Spectrum};

pub(super) fn chart(scene: &HazardScene, uniform: &UniformHazard) -> Chart {
    let display = &scene.state.display;
    let request = &uniform.request;
    let axis = PeriodAxis::of(display);
    let units = display.units;
    let line = |spectrum: &Spectrum, series: &dyn Fn(Vec<Point>) -> Series| ReadLine {
        series: series(axis.points(spectrum.ordinates.iter().map(|&at| (at.period_s, Quantity::Psv.of(at, units))))),
        value: spectrum.at(scene.cursor_s).map(|at| Quantity::Psv.of(at, units)),
    };
    let mark = if uniform.total.cautions.is_empty() { Mark::Line } else { Mark::Hollow };
    let mut lines = vec![line(&uniform.total.spectrum, &|points| Series {
        detail: format!("{} years; {}", request.years, request.describe()),
        ..Series::new(points, TOTAL, mark).labelled("Uniform hazard")
    })];
    let mut spectra = vec![&uniform.total.spectrum];
    if let Some((hazard, controlling)) = scene.hazard().zip(scene.controlling()) {
        let words = controlling.deaggregation.mode().mean.words();
        spectra.push(&controlling.conditional_mean);
        lines.push(line(&controlling.conditional_mean, &|points| Series {
            detail: format!("the mode’s spectrum, given the uniform hazard at {} s", short(hazard.period_s, 3)),
            ..Series::line(points, Style::solid(Ink::Text, 1.9))
                .named(format!("Conditional mean, {words}"))
                .tagged(&words)
        }));
    }
    for (index, (source, alone)) in request.sources.0.iter().zip(&uniform.by_source).enumerate() {
        spectra.push(alone);
        lines.push(line(alone, &|points| {
            source_series(index, source, points).tagged(format!("{} alone", source.name(index)))
        }));
    }
    let (mut series, cursor) = axis.read(scene.cursor_s, Quantity::Psv.unit(units), lines);
    // The legend reads the lines as PSA, to match the sentence above the chart.
    for (series, spectrum) in series.iter_mut().zip(spectra) {
        series.reading = spectrum.at(scene.cursor_s).map(|at| reading(at.psa_g(), "g")).unwrap_or_default();
    }
    let chart = Chart::fitted("Uniform hazard spectrum", axis.axis(), &Quantity::Psv.axis_title(units), true, series);
    on_tripartite_paper(Chart { cursor, ..chart }, display, false)
}
