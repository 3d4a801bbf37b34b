//! The Buildings view: several buildings sway on one ground, and their peaks trace out the spectrum below them.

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
/// Where the period axis falls across a chart about 850 px wide, so that each building stands over its dot.
const FRAME: Span = Span::new(0.072, 0.978);
/// A building's width and the largest sway, as shares of the picture's width. Neighbours touch only if both are near
/// that sway.
const WIDTH: f64 = 0.052;
const REACH: f64 = 0.052;

/// One building at the moment on show.
struct BuildingMoment {
    period_s: f64,
    ink: Ink,
    /// The sway is `None` until the building's history is computed.
    sway: Option<Sway>,
}

pub(super) fn charts(scene: &Scene) -> Vec<Chart> {
    let Some(measured) = scene.chosen_channel() else { return Vec::new() };
    let sway = |oscillation: &Oscillation| match scene.time_s {
        Some(time_s) => oscillation.at(time_s),
        // In a still, all buildings lean the same way, so that their peaks can be compared.
        None => Sway { now_cm: oscillation.sd_cm(), peak_cm: oscillation.sd_cm() },
    };
    let moment =
        |(index, period_s)| BuildingMoment { period_s, ink: INKS[index], sway: scene.buildings.get(index).map(sway) };
    let moments: Vec<BuildingMoment> = BUILDING_PERIODS_S.into_iter().enumerate().map(moment).collect();
    vec![picture(scene, measured, &moments), peaks(scene, &moments)]
}

fn picture(scene: &Scene, measured: &MeasuredChannel, moments: &[BuildingMoment]) -> Chart {
    let scale = SwayScale::new(measured, scene.buildings, REACH);
    let building = |&BuildingMoment { period_s, ink, sway }: &BuildingMoment| {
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
fn peaks(scene: &Scene, moments: &[BuildingMoment]) -> Chart {
    let units = scene.state.display.units;
    let factor = scene.chosen_factor();
    let height = |cm: f64| units.convert_cm(factor * cm.abs());
    let mut dots = Vec::new();
    let mut bars = Vec::new();
    for &BuildingMoment { period_s, ink, sway } in moments {
        let Some(Sway { now_cm, peak_cm }) = sway else { continue };
        let now = height(now_cm);
        let peak = height(peak_cm);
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

/// The decimals that give the smallest final peak two digits. A fixed count keeps the readings steady as they rise.
fn decimals(scene: &Scene) -> usize {
    let least_cm = scene.buildings.iter().map(Oscillation::sd_cm).fold(f64::INFINITY, f64::min);
    let least = scene.state.display.units.convert_cm(scene.chosen_factor() * least_cm);
    (1.0 - least.log10().floor()).clamp(1.0, 6.0) as usize
}

/// The chosen channel's spectrum, as scaled; `None` until it is computed.
fn spectrum(scene: &Scene) -> Option<Spectrum> {
    let mut spectrum = scene.chosen_curve()?.elastic().clone();
    // The spectrum is jagged, so it would miss a dot between its own periods unless the dot were added to it.
    for building in scene.buildings {
        spectrum.insert(Ordinate::from_sd(building.period_s, scene.chosen_factor() * building.sd_cm()));
    }
    Some(spectrum)
}
