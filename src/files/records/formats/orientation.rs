//! Decides a channel's direction where the header gives both a label and angles.

use super::warnings::header_of;
use crate::files::records::direction::azimuth_degrees;
use crate::science::records::{Direction, angle_between};

/// A sensor's angles may differ from its label, such as north, by this much without contradicting it.
const MOST_TURN_DEGREES: f64 = 45.0;

/// Chooses between the label's direction and the angles'. The angles are more precise, so they win unless they
/// contradict a label in letters. In that case the angles were left at zero or given as a dip.
pub fn reconcile(name: &str, label: &str, by_angles: Direction, notices: &mut Vec<String>) -> Direction {
    let by_label = Direction::of_component(label);
    let is_contradicted = angle_between(by_label, by_angles).is_some_and(|degrees| degrees > MOST_TURN_DEGREES);
    if is_contradicted {
        let followed =
            if azimuth_degrees(label).is_some() && by_angles == Direction::Vertical { by_angles } else { by_label };
        notices.push(format!(
            "{} gives two directions, {} and {}. It was read as {}.",
            header_of(name),
            by_label.label(),
            by_angles.label(),
            followed.label()
        ));
        return followed;
    }
    match by_angles {
        Direction::Unknown | Direction::Horizontal if by_label != Direction::Unknown => by_label,
        _ => by_angles,
    }
}
