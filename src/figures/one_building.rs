//! The Oscillator view: one building, its point on the spectrum, and its history.

use super::playback::SwayScale;
use super::street::{self, Building};
use super::{Scene, recorded};
use crate::plot::{Chart, Ink};
use crate::suite::{MeasuredChannel, Oscillation};

/// As shares of the picture's width.
const WIDTH: f64 = 0.075;
const REACH: f64 = 0.08;

pub(super) fn charts(scene: &Scene) -> Vec<Chart> {
    let Some(measured) = scene.chosen_channel() else { return Vec::new() };
    let mut charts = recorded::oscillator(scene);
    if let Some(history) = charts.get_mut(1) {
        history.cursor.x = scene.time_s;
    }
    charts.insert(0, picture(scene, measured));
    charts
}

fn picture(scene: &Scene, measured: &MeasuredChannel) -> Chart {
    let scale = SwayScale::new(measured, scene.oscillation.map_or(&[], std::slice::from_ref), REACH);
    let moment = |oscillation: &Oscillation| oscillation.at(scene.time_s.unwrap_or(oscillation.history.peak_time_s));
    let sway = scene.oscillation.map(moment).unwrap_or_default();
    let building = Building {
        period_s: scene.oscillation.map_or(scene.cursor_s, |oscillation| oscillation.period_s),
        ink: Ink::Blue,
        x: 0.5,
        width: WIDTH,
        sway: scale.length(sway.now_cm),
        peak: scale.length(sway.peak_cm),
    };
    let still = scene.time_s.is_none().then(|| "The building is shown at its peak.".into());
    Chart {
        remarks: [scale.remark()].into_iter().chain(still).collect(),
        ..street::picture("One point of a spectrum", &[building], scale.ground_shift(scene.time_s))
    }
}
