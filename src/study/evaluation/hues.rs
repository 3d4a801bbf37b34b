//! Gives each curve a place of its own in the palette. As far as it can, a curve keeps its place whatever else is drawn.

use super::curve::{Curve, Role};
use crate::science::design::FIRST_SHOWN;

/// The places before this are those of the model and of the first view's design spectra.
pub(super) const FIRST_SPARE: usize = 1 + FIRST_SHOWN.len();
/// The palette's black, which suits a combination of channels, or a target.
pub(super) const BLACK: usize = 7;

/// The palette's amber, which is too like the start of a family's ramp to be drawn beside one.
const AMBER: usize = 4;

/// Moves each curve that asks for a place that is taken. Design spectra choose first.
pub(super) fn assign(curves: &mut [Curve]) {
    let has_family = curves.iter().any(|curve| matches!(curve.role, Role::Swept { .. }));
    let mut taken = if has_family { vec![AMBER] } else { Vec::new() };
    // A family has a ramp of its own, and the copies of a design spectrum share that spectrum's place.
    let placed = curves.iter_mut().filter(|curve| curve.is_listed() && !matches!(curve.role, Role::Swept { .. }));
    let (designs, others): (Vec<_>, Vec<_>) = placed.partition(|curve| matches!(curve.role, Role::Design { .. }));
    let mut displaced = Vec::new();
    for curve in designs.into_iter().chain(others) {
        if taken.contains(&curve.hue) {
            displaced.push(curve);
        } else {
            taken.push(curve.hue);
        }
    }
    for (curve, hue) in displaced.into_iter().zip((1..).filter(|hue| !taken.contains(hue))) {
        curve.hue = hue;
    }
}
