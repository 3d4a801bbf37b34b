//! Turns the presses and movements of pointers on a chart into hovering, choosing, panning and zooming.

use crate::charts::drawing::{Gesture, Point};

/// A press that moves less than this many pixels is a click or a tap.
const CLICK_TOLERANCE_PX: f64 = 5.0;

#[derive(Clone, Copy, PartialEq)]
pub enum PointerAction {
    /// Reads the chart at this point, for as long as the pointer stays there.
    Hover(Point),
    /// Puts the cursor at this point, and leaves it there.
    Choose(Point),
    /// Pans or zooms the chart.
    Move(Gesture),
    Nothing,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Mode {
    /// The press counts as a click until it moves, and then becomes a pan.
    #[default]
    Undecided,
    /// The pointer is dragging the cursor.
    Choosing,
    /// The pointers are panning or pinching the chart.
    Moving,
}

#[derive(Clone, Copy)]
struct PressedPointer {
    id: i32,
    at: Point,
}

#[derive(Default)]
pub struct Pointers {
    pressed: Vec<PressedPointer>,
    mode: Mode,
}

fn distance(a: Point, b: Point) -> f64 {
    (a.x - b.x).hypot(a.y - b.y)
}

impl Pointers {
    /// Records a press. `drags_cursor` says whether a single pointer that starts here drags the cursor instead of
    /// panning.
    pub fn press(&mut self, id: i32, at: Point, drags_cursor: bool) {
        self.pressed.retain(|other| other.id != id);
        self.pressed.push(PressedPointer { id, at });
        self.mode = match self.pressed.len() {
            1 if drags_cursor => Mode::Choosing,
            1 => Mode::Undecided,
            _ => Mode::Moving,
        };
    }

    pub fn move_to(&mut self, id: i32, to: Point) -> PointerAction {
        let Some(index) = self.pressed.iter().position(|pointer| pointer.id == id) else {
            return PointerAction::Hover(to);
        };
        let from = self.pressed[index].at;
        if self.mode == Mode::Choosing {
            return PointerAction::Choose(to);
        }
        if self.mode == Mode::Undecided && distance(from, to) < CLICK_TOLERANCE_PX {
            return PointerAction::Nothing;
        }
        self.mode = Mode::Moving;
        self.pressed[index].at = to;
        PointerAction::Move(match self.pressed.iter().find(|other| other.id != id) {
            Some(&PressedPointer { at: other, .. }) => Gesture {
                from: from.toward(other, 0.5),
                to: to.toward(other, 0.5),
                zoom: distance(to, other).max(1.0) / distance(from, other).max(1.0),
            },
            None => Gesture { from, to, zoom: 1.0 },
        })
    }

    pub fn release(&mut self, id: i32, at: Point) -> PointerAction {
        let was_pressed = self.pressed.iter().any(|pointer| pointer.id == id);
        self.cancel(id);
        if was_pressed && self.mode != Mode::Moving { PointerAction::Choose(at) } else { PointerAction::Nothing }
    }

    pub fn cancel(&mut self, id: i32) {
        self.pressed.retain(|pointer| pointer.id != id);
    }
}
