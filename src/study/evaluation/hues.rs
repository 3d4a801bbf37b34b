//! A place in the palette for each curve: never another's, and as far as may be the same whatever else is drawn.

use super::{Curve, Role};
use crate::science::design::{DESIGN_SPECTRA, FIRST_SHOWN};
use crate::science::suite::RecordKind;

/// The places before this are those of the model and of the first view's design spectra.
const FIRST_SPARE: usize = 1 + FIRST_SHOWN.len();
/// The palette's black, which suits a combination of channels, or a target.
const STRONGEST: usize = 7;

/// The palette's amber, which is too like the start of a family's ramp to be drawn beside one.
const LIKE_THE_RAMP: usize = 4;

/// `None` for a curve that takes no place: a sweep has a ramp of its own, and a design spectrum's copies share its place.
fn preferred(role: Role) -> Option<usize> {
    match role {
        Role::Model => Some(0),
        Role::Swept { .. } | Role::Design { repeated: true, .. } => None,
        Role::Design { design, .. } => Some(1 + DESIGN_SPECTRA.iter().position(|&other| other == design)?),
        Role::Pin { index } | Role::Own { index } | Role::Record(RecordKind::Channel { index, .. }) => {
            Some(FIRST_SPARE + index)
        }
        Role::Record(_) | Role::Conditional => Some(STRONGEST),
        Role::Companion { .. } => Some(FIRST_SPARE),
    }
}

pub(super) fn assign(curves: &mut [Curve]) {
    let has_family = curves.iter().any(|curve| matches!(curve.role, Role::Swept { .. }));
    let mut taken = if has_family { vec![LIKE_THE_RAMP] } else { Vec::new() };
    let mut displaced = Vec::new();
    let (designs, others): (Vec<_>, Vec<_>) =
        curves.iter_mut().partition(|curve| matches!(curve.role, Role::Design { .. }));
    for curve in designs.into_iter().chain(others) {
        match preferred(curve.role) {
            Some(hue) if taken.contains(&hue) => displaced.push(curve),
            Some(hue) => {
                curve.hue = hue;
                taken.push(hue);
            }
            None => {}
        }
    }
    for (curve, hue) in displaced.into_iter().zip((1..).filter(|hue| !taken.contains(hue))) {
        curve.hue = hue;
    }
    for curve in curves {
        if let Role::Design { design, repeated: true } = curve.role {
            curve.hue = preferred(Role::Design { design, repeated: false }).unwrap_or_default();
        }
    }
}
