//! The views of records: traces, one oscillator, residuals, energy and absolute acceleration.

use super::Scene;
use super::look::{look, series};
use super::period_axis::PeriodAxis;
use super::relative::derived;
use crate::plot::{Axis, Chart, Cursor, Dash, Ink, Mark, Point, Series, Style};
use crate::spectrum::{G_CM_S2, Ordinate, PERIOD_SPAN_S, Quantity, Spectrum, interpolate};
use crate::study::{Curve, Kind, Loaded, Role, Spacing, ratios};

const MOTIONS: [(&str, &str, Quantity); 3] =
    [("Acceleration", "PGA", Quantity::Psa), ("Velocity", "PGV", Quantity::Psv), ("Displacement", "PGD", Quantity::Sd)];

impl Scene<'_> {
    fn chosen(&self) -> Option<&Loaded> {
        self.bank.loaded.get(self.bank.chosen(self.state))
    }

    /// The chosen channel's name, and its peaks, Arias intensity and duration.
    pub fn record_measures(&self) -> Option<String> {
        let (loaded, number) = (self.chosen()?, self.bank.chosen(self.state) + 1);
        Some(format!(
            "{number}. {}: {}.",
            loaded.channel.name,
            loaded.measures(self.state.records.scale, self.state.display.units)
        ))
    }
}

/// A chart of one trace, even about zero, with its peak marked.
fn in_time(title: &str, y_title: String, line: Series, peak: Point, peak_words: String) -> Chart {
    let end_s = line.points.last().map_or(1.0, |point| point.0);
    let mark = Series::new(vec![peak], Style::solid(Ink::Vermilion, 4.0), Mark::Dots).tagged(peak_words);
    let y = Axis::fitted(y_title, false, &[-1.15 * peak.1, 1.15 * peak.1]);
    Chart::new(title, Axis::fixed("Time (s)", false, (0.0, end_s)), y, vec![mark, line])
}

pub(super) fn traces(scene: &Scene) -> Vec<Chart> {
    let Some(loaded) = scene.chosen() else { return Vec::new() };
    let (units, scale, motion) = (scene.state.display.units, scene.state.records.scale, &loaded.motion);
    let chart = |index: usize| {
        let (name, peak_name, quantity) = MOTIONS[index];
        let factor = quantity.convert(if index == 0 { scale / G_CM_S2 } else { scale }, units);
        let points: Vec<Point> = loaded.traces[index].iter().map(|&(time_s, value)| (time_s, value * factor)).collect();
        let peak =
            points.iter().fold((0.0, 0.0f64), |peak, &point| if point.1.abs() > peak.1.abs() { point } else { peak });
        let words = format!("{peak_name} {}", quantity.show(loaded.peaks(scale)[index], units));
        let line = Series::line(points, Style::solid(Ink::Blue, 1.0)).named(name);
        let mut chart = in_time(&loaded.channel.name, format!("{name} ({})", quantity.unit(units)), line, peak, words);
        let (far, shade) = (1e3 * chart.y.range.1, Style::solid(Ink::Amber, 0.0));
        let strong = crate::plot::rectangle((motion.strong_start_s, -far), (motion.strong_end_s, far));
        let strong = Series::new(strong.to_vec(), shade, Mark::Area { opacity: 0.12 });
        chart.series.push(if index == 2 { strong.named("5–95% of the Arias intensity") } else { strong });
        chart
    };
    let mut charts: Vec<Chart> = (0..3).map(chart).collect();
    let drift =
        "The displacement drifts, so PGD may be an artefact of the record’s baseline. No correction is applied.";
    charts[0].remarks.extend(loaded.drifts.then(|| drift.into()));
    charts
}

pub(super) fn oscillator(scene: &Scene) -> Vec<Chart> {
    let (units, scale) = (scene.state.display.units, scene.state.records.scale);
    let log = scene.state.display.value_axis == Spacing::Log;
    let spectrum = of_chosen(scene, "One point of a spectrum", Quantity::Sd, "SD", log, |curve| {
        vec![("SD", &curve.result.spectrum, Style::solid(Ink::Blue, 2.0))]
    });
    let mut charts = vec![spectrum];
    if let Some(oscillation) = scene.oscillation {
        let (history, factor) = (&oscillation.history, units.convert_cm(scale));
        let points = oscillation.trace.iter().map(|&(time_s, cm)| (time_s, cm * factor)).collect();
        let name = format!("Oscillator of {} s at {}%", oscillation.period_s, oscillation.damping.percent());
        let line = Series::line(points, Style::solid(Ink::Text, 1.0)).named(name);
        let words = format!("SD {}", Quantity::Sd.show(history.peak_cm.abs() * scale, units));
        let peak = (history.peak_time_s, history.peak_cm * factor);
        charts.push(in_time(
            "One oscillator",
            format!("Relative displacement ({})", units.length()),
            line,
            peak,
            words,
        ));
    }
    charts
}

/// The ground's own peaks, as the three straight lines that a spectrum amplifies.
pub(super) fn bounding_lines(scene: &Scene) -> Vec<Series> {
    let display = &scene.state.display;
    let Some(loaded) = scene.chosen().filter(|_| scene.state.records.show_bounds) else { return Vec::new() };
    let [pga_g, pgv_cm_s, pgd_cm] = loaded.peaks(scene.state.records.scale);
    let (a, d) = (Ordinate::from_psa(1.0, pga_g).psv_cm_s, Ordinate::from_sd(1.0, pgd_cm).psv_cm_s);
    let corners =
        [PERIOD_SPAN_S.0, (pgv_cm_s / a).min((d / a).sqrt()), (d / pgv_cm_s).max((d / a).sqrt()), PERIOD_SPAN_S.1];
    let point = |t: f64| (t, display.units.convert_cm((a * t).min(pgv_cm_s).min(d / t)));
    let points = PeriodAxis::of(display).points(crate::spectrum::merged(corners).into_iter().map(point));
    let name = format!("PGA, PGV and PGD of {}", scene.bank.chosen(scene.state) + 1);
    vec![Series::line(points, Style::dashed(Ink::Muted, Dash::LongTwoDots)).named(name)]
}

pub(super) fn residuals(scene: &Scene) -> Chart {
    let (model, axis) = (scene.evaluation.model(), PeriodAxis::of(&scene.state.display));
    let median = model.result.spectrum.shifted(-scene.state.scenario.epsilon());
    let (mut all, mut readings) = (Vec::new(), Vec::new());
    for curve in scene.evaluation.curves.iter().filter(|curve| curve.is_record()) {
        let points = crate::records::residuals(&curve.result.spectrum, &median);
        let covered = median.at(scene.cursor_s).is_some() && !points.is_empty();
        readings.push((
            curve.name.as_str(),
            covered.then(|| interpolate(points.iter().copied(), scene.cursor_s)),
            look(curve).0.ink,
        ));
        all.push(series(curve, axis.points(points.into_iter())));
    }
    let has_sigma = median.ordinates.iter().any(|ordinate| ordinate.sigma_ln.is_some());
    let level = |epsilon: f64| axis.points([(PERIOD_SPAN_S.0, epsilon), (PERIOD_SPAN_S.1, epsilon)].into_iter());
    all.push(Series::line(level(0.0), look(model).0).named(&model.name));
    all.push(super::look::sigma_band(level(1.0), level(-1.0)));
    let remark = if has_sigma {
        format!("Compare like with like: the model’s component is {}.", scene.state.scenario.model.component)
    } else {
        format!("{} gives no σ. Choose another model, or use the Ratio view.", model.name)
    };
    let chart = Chart::fitted("Residuals", axis.axis(), "Record above the model’s median (σ)", false, all);
    Chart { cursor: axis.worded_cursor(scene, "σ", &readings), remarks: vec![remark], ..chart }
}

/// Several of the chosen channel's spectra together.
fn of_chosen(
    scene: &Scene,
    title: &str,
    quantity: Quantity,
    y_title: &str,
    log: bool,
    pick: fn(&Curve) -> Vec<(&str, &Spectrum, Style)>,
) -> Chart {
    let (display, chosen) = (&scene.state.display, scene.bank.chosen(scene.state));
    let is_chosen = |curve: &&Curve| matches!(curve.role, Role::Record(Kind::Channel { index, .. }) if index == chosen);
    let (axis, curve) = (PeriodAxis::of(display), scene.evaluation.curves.iter().find(is_chosen));
    let (mut all, mut readings) = (Vec::new(), Vec::new());
    for (name, spectrum, style) in curve.map(pick).unwrap_or_default() {
        let points = axis.points(spectrum.ordinates.iter().map(|&o| (o.period_s, quantity.of(o, display.units))));
        let reading = spectrum.at(scene.cursor_s).map(|o| quantity.of(o, display.units));
        readings.push((name, reading, style.ink));
        all.push(Series::line(points, style).named(name));
    }
    let remark = curve.map_or("Tick “Each channel” to see this view.".into(), |curve| {
        format!("{}: {}.", curve.name, curve.detail)
    });
    let chart = Chart::fitted(title, axis.axis(), &format!("{y_title} ({})", quantity.unit(display.units)), log, all);
    Chart {
        cursor: axis.worded_cursor(scene, &format!(" {}", quantity.unit(display.units)), &readings),
        remarks: vec![remark],
        ..chart
    }
}

pub(super) fn energy(scene: &Scene) -> Chart {
    of_chosen(scene, "Input energy", Quantity::Psv, "Equivalent velocity", true, |curve| {
        vec![
            ("PSV", &curve.result.spectrum, Style::solid(Ink::Blue, 2.2)),
            ("Vea", &curve.energies.vea, Style::dashed(Ink::Vermilion, Dash::Short)),
            ("Ver", &curve.energies.ver, Style::dashed(Ink::Green, Dash::Dotted)),
            ("EV", &curve.energies.ev, Style::solid(Ink::Text, 1.0)),
        ]
    })
}

pub(super) fn absolute(scene: &Scene) -> Chart {
    let log = scene.state.display.value_axis == Spacing::Log;
    of_chosen(scene, "Absolute and pseudo-acceleration", Quantity::Psa, "Acceleration", log, |curve| {
        vec![
            ("SA", &curve.energies.absolute, Style::dashed(Ink::Vermilion, Dash::Short)),
            ("PSA", &curve.result.spectrum, Style::solid(Ink::Blue, 2.0)),
        ]
    })
}

pub(super) fn energy_ratio(scene: &Scene) -> Chart {
    let chart = derived(scene, "Input energy against PSV", "EV/PSV", false, &|curve| {
        ratios(&curve.energies.ev, &curve.result.spectrum)
    });
    Chart { cursor: Cursor { guided: None, ..chart.cursor }, ..chart }
}
