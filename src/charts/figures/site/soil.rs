//! The soil column, and its response to vertical SH waves.

use std::f64::consts::PI;

use super::scene::SiteScene;
use crate::base::input::Options;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Dash, Ink, Point, Series, Style};
use crate::science::models::stochastic::{COLUMN, ColumnChoice, SourceAndSite};
use crate::science::simulate::{Column, table_2_amplification};
use crate::science::spectrum::log_spaced;
use crate::science::suite::envelope_from;

const SPAN_HZ: Span = Span::new(0.05, 50.0);
const EXACT: Style = Style::solid(Ink::Blue, 1.8);
const QUARTER_WAVELENGTH: Style = Style { width: 2.4, ..Style::dashed(Ink::Vermilion, Dash::Long) };

fn by_frequency(name: &str, style: Style, count: usize, value: impl Fn(f64) -> Option<f64>) -> Series {
    let points = log_spaced(SPAN_HZ.low, SPAN_HZ.high, count).into_iter().filter_map(|f| Some((f, value(f)?)));
    Series::line(points, style).labelled(name)
}

fn against_frequency(title: &str, y_title: &str, series: Vec<Series>) -> Chart {
    Chart::fitted(title, Axis::fixed("Frequency (Hz)", true, SPAN_HZ), y_title, false, series)
}

fn exact(scene: &SiteScene, name: &str) -> Series {
    let frequencies = log_spaced(SPAN_HZ.low, SPAN_HZ.high, 900);
    Series::line(frequencies.iter().copied().zip(scene.column.exact_transfer(&frequencies)), EXACT).labelled(name)
}

/// The quarter-wavelength amplification times exp(−πκf), by the paper's equations 1 and 2. κ is the soil's own, as in
/// the exact response.
fn quarter_wavelength(scene: &SiteScene) -> Series {
    let column = &scene.column;
    let kappa_s = scene.column.kappa_s();
    by_frequency("Quarter wavelength, with κ", QUARTER_WAVELENGTH, 120, |f| {
        Some(column.quarter_wavelength(f) * (-PI * kappa_s * f).exp())
    })
}

pub fn profile(column: &Column) -> Chart {
    let bottom_m = (1.15 * column.depth_m()).max(40.0);
    let points: Vec<_> =
        column.velocity_profile(bottom_m).into_iter().map(|at| Point::new(at.vs_m_s, at.depth_m)).collect();
    let x = Axis::fitted("Shear-wave velocity (m/s)", true, points.iter().map(|point| point.x));
    let vs30 = column.vs30_m_s();
    let series = vec![
        Series::line(points, Style::solid(Ink::Blue, 2.4)).named("The column"),
        Series::line(vec![(vs30, 0.0), (vs30, 30.0)], Style::solid(Ink::Vermilion, 2.4))
            .named("Vs30, over the top 30 m")
            .tagged("Vs30"),
    ];
    Chart::new(
        "Velocity profile",
        x,
        Axis { downward: true, ..Axis::fixed("Depth (m)", false, Span::new(0.0, bottom_m)) },
        series,
    )
}

pub(super) fn amplification(scene: &SiteScene) -> Chart {
    let lossless = |f| Some(scene.column.quarter_wavelength(f));
    let mut series = vec![
        quarter_wavelength(scene),
        by_frequency("Quarter wavelength, no attenuation", Style::dashed(Ink::Green, Dash::LongDot), 120, lossless),
        exact(scene, "Exact SH (Haskell)"),
    ];
    // Table 2 is relative to the rock at the source, so it is drawn only for a column that stands on that rock.
    let table_2 = || {
        by_frequency("Table 2, no attenuation", Style::dashed(Ink::Text, Dash::Dotted), 120, |f| {
            Some(table_2_amplification(f))
        })
    };
    series.extend((scene.column.contrast_to_source() == 1.0).then(table_2));
    against_frequency("Amplification of the soil column", "Amplification over the outcropping half-space", series)
}

pub(super) fn impulse(scene: &SiteScene) -> Chart {
    let response = scene.column.impulse_response();
    let end_s = response.arrival_s(3).max(0.1) * 1.15;
    let (times_s, values): (Vec<f64>, Vec<f64>) =
        response.samples().take_while(|at| at.time_s <= end_s).map(|at| (at.time_s, at.value_per_s)).unzip();
    let samples = envelope_from(times_s[0], &values, times_s[1] - times_s[0]);
    let points = samples.iter().map(|sample| (sample.time_s, sample.value));
    let series = vec![Series::line(points, EXACT).named("Vertical SH wave at the surface")];
    let chart = Chart::fitted(
        "Impulse response",
        Axis::fixed("Time (s)", false, Span::new(0.0, end_s)),
        "Response to a unit impulse (1/s)",
        false,
        series,
    );
    let [direct, first, second] = [0, 1, 2].map(|trips| response.arrival_s(trips));
    let arrivals = format!(
        "The direct wave arrives at {direct:.2} s; echoes from the base follow at {first:.2} and {second:.2} s."
    );
    Chart { remarks: Vec::from_iter((direct > 0.0).then_some(arrivals)), ..chart }
}

/// The amplification as more reverberations are included, as in the paper's Figure A2.
pub(super) fn reverberations(scene: &SiteScene) -> Chart {
    let response = scene.column.impulse_response();
    let window = |(trips, name): (usize, &str)| {
        by_frequency(name, Style::solid(Ink::Ramp(trips as f64 / 2.0), 1.4), 400, |f| {
            response.windowed_transfer(trips, f)
        })
    };
    let windows = ["Direct wave alone", "One reverberation", "Two reverberations"].into_iter().enumerate().map(window);
    let series =
        [quarter_wavelength(scene)].into_iter().chain(windows).chain([exact(scene, "All reverberations")]).collect();
    against_frequency("Reverberations in the soil column", "Amplification over the outcropping half-space", series)
}

/// This site's filter beside those of the paper's sites, as in its Figure 3.
pub(super) fn filters(scene: &SiteScene) -> Chart {
    let filter = |name: &str, style: Style, model: &SourceAndSite| {
        let earthquake = model.at(scene.scenario.magnitude, scene.scenario.distance_km);
        by_frequency(name, style, 120, |f| Some(earthquake.fourier(f).site))
    };
    let preset = |column| SourceAndSite::new(&Options::default().with(&COLUMN, column), None);
    let series = vec![
        filter("This site", Style::solid(Ink::Blue, 3.2), &scene.model),
        by_frequency("This site, no attenuation", Style::dashed(Ink::Text, Dash::Dotted), 120, |f| {
            Some(scene.model.site.at(f))
        }),
        filter("The paper’s filter", Style::dashed(Ink::Purple, Dash::Short), &preset(ColumnChoice::Table2)),
        filter("650 m of soil", Style::dashed(Ink::Vermilion, Dash::Long), &preset(ColumnChoice::Table1)),
        filter("60 m of soil", Style::dashed(Ink::Green, Dash::LongDot), &preset(ColumnChoice::Upper60m)),
    ];
    against_frequency("Site filters", "Amplification × attenuation", series)
}
