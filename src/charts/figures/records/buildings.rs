//! The Buildings view: several sway on one ground, and their peaks trace out the spectrum below them.

use super::playback::SwayScale;
use super::street::{self, Building};
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Ink, Mark, Series, Style};
use crate::charts::figures::scene::Scene;
use crate::science::spectrum::{Ordinate, Quantity, Spectrum};
use crate::science::suite::{BUILDING_PERIODS_S, MeasuredChannel, Oscillation, Sway};

const INKS: [Ink; BUILDING_PERIODS_S.len()] =
    [Ink::Amber, Ink::Vermilion, Ink::Purple, Ink::Blue, Ink::Sky, Ink::Green];
const PERIOD_AXIS_S: Span = Span::new(0.0, 3.4);
/// Where that axis falls across a chart about 850 px wide, so that each building stands over its dot.
const FRAME: Span = Span::new(0.072, 0.978);
/// As shares of the picture's width. Neighbours touch only if both are near the largest sway of all.
const WIDTH: f64 = 0.052;
const REACH: f64 = 0.052;

/// One building at the moment on show.
struct Moment {
    period_s: f64,
    ink: Ink,
    /// `None` until its history has been computed.
    sway: Option<Sway>,
}

pub(super) fn charts(scene: &Scene) -> Vec<Chart> {
    let Some(measured) = scene.chosen_channel() else { return Vec::new() };
    let sway = |oscillation: &Oscillation| match scene.time_s {
        Some(time_s) => oscillation.at(time_s),
        // All lean the same way, so that their peaks can be compared.
        None => Sway { now_cm: oscillation.sd_cm(), peak_cm: oscillation.sd_cm() },
    };
    let moment = |(index, period_s)| Moment { period_s, ink: INKS[index], sway: scene.buildings.get(index).map(sway) };
    let moments: Vec<Moment> = BUILDING_PERIODS_S.into_iter().enumerate().map(moment).collect();
    vec![picture(scene, measured, &moments), peaks(scene, &moments)]
}

fn picture(scene: &Scene, measured: &MeasuredChannel, moments: &[Moment]) -> Chart {
    let scale = SwayScale::new(measured, scene.buildings, REACH);
    let building = |&Moment { period_s, ink, sway }: &Moment| {
        let Sway { now_cm, peak_cm } = sway.unwrap_or_default();
        let x = FRAME.low + FRAME.length() * period_s / PERIOD_AXIS_S.high;
        Building { period_s, ink, x, width: WIDTH, sway: scale.length(now_cm), peak: scale.length(peak_cm) }
    };
    let buildings: Vec<Building> = moments.iter().map(building).collect();
    let meaning = match scene.time_s {
        Some(_) => "Each dot is a building’s peak so far, and its bar is the sway now.",
        None => "Each building is shown at its own peak; they come at different times.",
    };
    Chart {
        remarks: vec![meaning.into(), scale.remark()],
        ..street::picture("Buildings trace out a spectrum", &buildings, scale.ground_shift(scene.time_s))
    }
}

/// The SD spectrum, with each building's peak so far and its present displacement.
fn peaks(scene: &Scene, moments: &[Moment]) -> Chart {
    let (units, scale) = (scene.state.display.units, scene.chosen_factor());
    let height = |cm: f64| units.convert_cm(scale * cm.abs());
    let (mut dots, mut bars) = (Vec::new(), Vec::new());
    for &Moment { period_s, ink, sway } in moments {
        let Some(Sway { now_cm, peak_cm }) = sway else { continue };
        let (now, peak) = (height(now_cm), height(peak_cm));
        let dot = Series::new([(period_s, peak)], Style::solid(ink, 7.0), Mark::Dots);
        let reading = format!("{peak:.*} {}", decimals(scene), units.length());
        dots.push(Series { reading, ..dot.named(format!("{period_s} s building")) });
        let [left, right] = [period_s - 0.035, period_s + 0.035];
        let bar = [(left, 0.0), (left, now), (right, now), (right, 0.0)];
        bars.push(Series::new(bar, Style::solid(ink, 0.0), Mark::Area { opacity: 0.55 }));
    }

    let spectrum = spectrum(scene).unwrap_or_default();
    let points = spectrum.ordinates.iter().map(|&ordinate| (ordinate.period_s, Quantity::Sd.of(ordinate, units)));
    let line = Series::line(points, Style::solid(Ink::Text, 2.0));
    // The axis fits the final values, so that it holds still while the dots rise.
    let in_view = line.points.iter().filter(|point| PERIOD_AXIS_S.contains(point.x)).map(|point| point.y);
    let finals = scene.buildings.iter().map(|building| height(building.sd_cm()));
    let y = Axis::fitted(format!("Peak sway SD ({})", units.length()), false, in_view.chain(finals));

    let line = (!line.points.is_empty()).then(|| line.named("The record’s spectrum"));
    let series = dots.into_iter().chain(line).chain(bars).collect();
    Chart::new("Peak sway against period", Axis::fixed("Period (s)", false, PERIOD_AXIS_S), y, series)
}

/// Enough for two digits of the smallest final peak. A fixed count keeps the readings steady as they rise.
fn decimals(scene: &Scene) -> usize {
    let least_cm = scene.buildings.iter().map(Oscillation::sd_cm).fold(f64::INFINITY, f64::min);
    let least = scene.state.display.units.convert_cm(scene.chosen_factor() * least_cm);
    (1.0 - least.log10().floor()).clamp(1.0, 6.0) as usize
}

/// The chosen channel's spectrum, as scaled; `None` until it is computed.
fn spectrum(scene: &Scene) -> Option<Spectrum> {
    let mut spectrum = scene.chosen_curve()?.elastic().clone();
    // It is too jagged to pass through a dot that lies between its own periods.
    for building in scene.buildings {
        spectrum.insert(Ordinate::from_sd(building.period_s, scene.chosen_factor() * building.sd_cm()));
    }
    Some(spectrum)
}
