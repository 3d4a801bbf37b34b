//! What the pointers on a chart are doing.

use crate::charts::drawing::{Gesture, Point};

/// A press that moves less than this many pixels is a click or a tap.
const SLACK: f64 = 5.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    /// Read the chart here, for as long as the pointer stays.
    Hover(Point),
    /// Keep the cursor here.
    Choose(Point),
    Move(Gesture),
    Nothing,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Mode {
    /// It is a click until it moves, and then a pan.
    #[default]
    Undecided,
    Choosing,
    Moving,
}

#[derive(Clone, Copy)]
struct Pressed {
    id: i32,
    at: Point,
}

#[derive(Default)]
pub struct Pointers {
    pressed: Vec<Pressed>,
    mode: Mode,
}

fn distance(a: Point, b: Point) -> f64 {
    (a.x - b.x).hypot(a.y - b.y)
}

impl Pointers {
    /// `drags_cursor` if one pointer from here moves the cursor, and not the paper.
    pub fn press(&mut self, id: i32, at: Point, drags_cursor: bool) {
        self.pressed.retain(|other| other.id != id);
        self.pressed.push(Pressed { id, at });
        self.mode = match self.pressed.len() {
            1 if drags_cursor => Mode::Choosing,
            1 => Mode::Undecided,
            _ => Mode::Moving,
        };
    }

    pub fn move_to(&mut self, id: i32, to: Point) -> Action {
        let Some(index) = self.pressed.iter().position(|pointer| pointer.id == id) else { return Action::Hover(to) };
        let from = self.pressed[index].at;
        if self.mode == Mode::Choosing {
            return Action::Choose(to);
        }
        if self.mode == Mode::Undecided && distance(from, to) < SLACK {
            return Action::Nothing;
        }
        self.mode = Mode::Moving;
        self.pressed[index].at = to;
        Action::Move(match self.pressed.iter().find(|other| other.id != id) {
            Some(&Pressed { at: other, .. }) => Gesture {
                from: from.toward(other, 0.5),
                to: to.toward(other, 0.5),
                zoom: distance(to, other).max(1.0) / distance(from, other).max(1.0),
            },
            None => Gesture { from, to, zoom: 1.0 },
        })
    }

    pub fn release(&mut self, id: i32, at: Point) -> Action {
        let was_pressed = self.pressed.iter().any(|pointer| pointer.id == id);
        self.cancel(id);
        if was_pressed && self.mode != Mode::Moving { Action::Choose(at) } else { Action::Nothing }
    }

    pub fn cancel(&mut self, id: i32) {
        self.pressed.retain(|pointer| pointer.id != id);
    }
}
