//! The spectra themselves: on tripartite paper, and as PSA or SD against period.

use crate::base::span::Span;
use crate::charts::drawing::{Chart, Dash, Ink, Mark, Point, Series, Style};
use crate::charts::figures::look::{between, look, series, sigma_band};
use crate::charts::figures::period_axis::{
    PeriodAxis, ReadLine, band_reading, on_tripartite_paper, ordinates, reading,
};
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{Ordinate, PERIOD_SPAN_S, Quantity, Spectrum, Units, Yielding, merged};
use crate::science::suite::Measures;
use crate::study::evaluation::{CONDITIONAL_MEAN_ID, Curve};
use crate::study::settings::Spacing;

/// Every curve, the model's band, and the regions in which the model exceeds a reference.
fn chart(scene: &Scene, axis: PeriodAxis, quantity: Quantity, log_values: bool) -> Chart {
    let display = &scene.state.display;
    let curves = &scene.evaluation.curves;
    let trace = |spectrum: &Spectrum, span_s| {
        let ordinates = ordinates(spectrum, span_s, axis.log && log_values);
        axis.points(ordinates.into_iter().map(|ordinate| (ordinate.period_s, quantity.of(ordinate, display.units))))
    };
    let unit = quantity.unit(display.units);
    // On tripartite paper, bands and the elastic line are read in the quantity that the table of curves shows.
    let read = if quantity == Quantity::Psv { display.tabulated } else { quantity };
    let at_cursor =
        |spectrum: &Spectrum| spectrum.at(scene.cursor_s).map(|ordinate| quantity.of(ordinate, display.units));
    let drawn = drawn_spectrum(quantity);
    let line = |curve: &Curve| ReadLine {
        series: series(curve, trace(drawn(curve), PERIOD_SPAN_S)),
        value: at_cursor(drawn(curve)),
    };
    let (mut all, cursor) = axis.read(scene.cursor_s, unit, curves.iter().map(line).collect());

    let unusable = |curve: &Curve| {
        let stretch = trace(drawn(curve), Span::new(curve.usable_to_s?, PERIOD_SPAN_S.high));
        Some(Series { curve: curve.id.clone(), ..Series::new(stretch, look(curve).style, Mark::Hollow) })
    };
    let model = drawn(&curves[0]);
    if curves[0].inelastic.is_some() {
        let elastic = Series::line(
            trace(curves[0].elastic(), PERIOD_SPAN_S),
            Style { width: 1.3, ..Style::dashed(Ink::Blue, Dash::Dotted) },
        );
        let at = curves[0].elastic().at(scene.cursor_s);
        let reading = at.map(|at| reading(read.of(at, display.units), read.unit(display.units))).unwrap_or_default();
        all.push(Series { reading, ..elastic.named("The model, if elastic").tagged("elastic") });
    }
    // `epsilon` is how far the spectrum lies above the middle of its band.
    let band = |spectrum: &Spectrum, epsilon: f64| {
        let [upper, lower] = [1.0, -1.0].map(|side| spectrum.shifted(side - epsilon));
        let edge = |spectrum: &Spectrum| spectrum.at(scene.cursor_s).map(|ordinate| read.of(ordinate, display.units));
        let edges = edge(&lower).zip(edge(&upper));
        let unit = read.unit(display.units);
        Series {
            reading: edges.map(|(lower, upper)| band_reading(lower, upper, unit)).unwrap_or_default(),
            ..sigma_band(trace(&upper, PERIOD_SPAN_S), trace(&lower, PERIOD_SPAN_S))
        }
    };
    if display.band && model.has_sigma() {
        all.push(band(model, scene.state.scenario.epsilon()));
    }
    let conditional = curves.iter().find(|curve| curve.id == CONDITIONAL_MEAN_ID && curve.result.spectrum.has_sigma());
    if let Some(curve) = conditional.filter(|_| display.band) {
        let style = Style::solid(look(curve).style.ink, 0.0);
        let detail = "about the conditional mean".into();
        all.push(Series { style, detail, ..band(drawn(curve), 0.0) });
    }
    all.extend(exceedances(scene, axis, quantity, trace));
    // Earlier lines are drawn over later ones, and the model stays the first.
    all.splice(1..1, curves.iter().filter_map(unusable));
    let (title, y_title) = match scene.evaluation.yielding {
        Some(yielding) => {
            (format!("Inelastic spectra, for {}", yielding.words()), inelastic_axis_title(quantity, display.units))
        }
        None => ("Response spectra".into(), quantity.axis_title(display.units)),
    };
    Chart { cursor, ..Chart::fitted(title, axis.axis(), &y_title, log_values, all) }
}

/// A structure that yields has a yield and a peak displacement. The SD view plots the peak.
fn drawn_spectrum(quantity: Quantity) -> fn(&Curve) -> &Spectrum {
    if quantity == Quantity::Sd { Curve::at_peak } else { |curve| &curve.result.spectrum }
}

/// A shaded region, and a bar at the foot, for each band of periods in which the model exceeds a reference.
fn exceedances(
    scene: &Scene,
    axis: PeriodAxis,
    quantity: Quantity,
    trace: impl Fn(&Spectrum, Span) -> Vec<Point>,
) -> Vec<Series> {
    let curves = &scene.evaluation.curves;
    let drawn = drawn_spectrum(quantity);
    let model = drawn(&curves[0]);
    let mut all = Vec::new();
    for (row, verdict) in scene.evaluation.verdicts.iter().filter(|verdict| verdict.is_exceeded()).enumerate() {
        let reference = &curves[verdict.curve];
        let style = look(reference).style;
        let bands_s = &verdict.exceedance.bands_s;
        let widest_s = bands_s.iter().max_by(|a, b| a.decades().total_cmp(&b.decades()));
        let name = if reference.tag.is_empty() { &reference.name } else { &reference.tag };
        let words = match scene.state.scenario.percentile_words() {
            _ if verdict.is_shape_only => format!("above {name}’s shape"),
            Some(level) => format!("{level} exceeds {name}"),
            None => format!("exceeds {name}"),
        };
        let is_drawn_as_judged = quantity != Quantity::Sd
            || matches!(scene.evaluation.yielding, None | Some(Yielding::Ductility(_)) if !drawn(reference).ordinates.is_empty());
        for &band_s in bands_s {
            all.extend(
                is_drawn_as_judged
                    .then(|| between(trace(model, band_s), trace(drawn(reference), band_s), style.ink, 0.22)),
            );
            let bar = Series::new(axis.span(band_s).ends().map(|x| (x, 1.0)), style, Mark::Foot { row });
            all.push(if Some(&band_s) == widest_s { bar.tagged(&words) } else { bar });
        }
    }
    all
}

pub(super) fn inelastic_axis_title(quantity: Quantity, units: Units) -> String {
    let name = match quantity {
        Quantity::Psa => "Yield strength over weight",
        Quantity::Psv => "Yield pseudo-velocity",
        Quantity::Sd => "Peak displacement",
    };
    format!("{name} ({})", quantity.unit(units))
}

pub(super) fn against_period(scene: &Scene, quantity: Quantity) -> Chart {
    let display = &scene.state.display;
    let curves = &scene.evaluation.curves;
    let axis = PeriodAxis::of(display);
    let mut chart = chart(scene, axis, quantity, display.value_axis == Spacing::Log);
    // Design spectra run on to values that would flatten the curves they are there to be compared with.
    let spans =
        curves.iter().filter(|curve| !curve.is_reference()).filter_map(|curve| curve.result.spectrum.period_span_s());
    let covered_s = spans.fold(Span::new(display.cursor_s, display.cursor_s), Span::union);
    chart.fit_y(|x| (0.99 * covered_s.low..=1.01 * covered_s.high).contains(&axis.x(x)));
    chart
}

pub(super) fn tripartite(scene: &Scene) -> Chart {
    let display = &scene.state.display;
    // This paper also stands in for views whose own axis may be linear.
    let spectra = chart(scene, PeriodAxis::of(display).logarithmic(), Quantity::Psv, true);
    let mut chart = on_tripartite_paper(spectra, display, scene.evaluation.yielding.is_some());
    chart.series.extend(bounding_lines(scene));
    chart
}

/// The ground's own peaks, as the three straight lines that a spectrum amplifies.
fn bounding_lines(scene: &Scene) -> Vec<Series> {
    let display = &scene.state.display;
    let Some(measured) = scene.chosen_channel().filter(|_| scene.state.records.show_bounds) else { return Vec::new() };
    let Measures { pga_g, pgv_cm_s, pgd_cm, .. } = measured.measures.scaled(scene.chosen_factor());
    // As PSV, the lines of PGA and PGD are a·T and d/T. They meet each other at √(d/a).
    let a = Ordinate::from_psa(1.0, pga_g).psv_cm_s;
    let d = Ordinate::from_sd(1.0, pgd_cm).psv_cm_s;
    let corners =
        [PERIOD_SPAN_S.low, (pgv_cm_s / a).min((d / a).sqrt()), (d / pgv_cm_s).max((d / a).sqrt()), PERIOD_SPAN_S.high];
    let point = |t: f64| (t, display.units.convert_cm((a * t).min(pgv_cm_s).min(d / t)));
    let points = PeriodAxis::of(display).points(merged(corners).into_iter().map(point));
    let name = format!("PGA, PGV and PGD of {}", scene.suite.chosen_index(&scene.state.records) + 1);
    let line = Series::line(points, Style::dashed(Ink::Muted, Dash::LongTwoDots)).named(name).tagged("Ground’s peaks");
    vec![Series { reading: reading(point(scene.cursor_s).1, Quantity::Psv.unit(display.units)), ..line }]
}
