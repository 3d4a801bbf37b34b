//! The signals that the whole page shares, and the ways to change them.

use std::time::Duration;

use leptos::prelude::*;

use super::browser::{self, Timer};
use super::history::History;
use super::notices::Notices;
use crate::figures::Scene;
use crate::models::Context;
use crate::plot::Theme;
use crate::study::{Evaluation, State, evaluate};

/// After this long without input, a slider that is not held counts as let go.
const SETTLE: Duration = Duration::from_millis(450);

#[derive(Clone, Copy)]
pub struct App {
    pub state: RwSignal<State>,
    pub evaluation: Memo<Evaluation>,
    /// The period under the pointer, which stands in for the cursor's own while it is there.
    pub hover_s: RwSignal<Option<f64>>,
    /// Axes hold still while this is set.
    pub sliding: RwSignal<bool>,
    pub slider_held: StoredValue<bool>,
    /// Counts the times that the whole state was replaced, after which axes fit afresh.
    pub openings: RwSignal<u32>,
    pub theme: RwSignal<Theme>,
    pub presenting: RwSignal<bool>,
    pub notices: Notices,
    pub history: History,
    settle: Timer,
}

impl App {
    pub fn new() -> Self {
        let state = RwSignal::new(State::default());
        Self {
            state,
            evaluation: Memo::new(move |_| evaluate(&state.read(), &Context::default())),
            hover_s: RwSignal::new(None),
            sliding: RwSignal::new(false),
            slider_held: StoredValue::new(false),
            openings: RwSignal::new(0),
            theme: browser::theme(),
            presenting: RwSignal::new(false),
            notices: Notices::default(),
            history: History::default(),
            settle: Timer::default(),
        }
    }

    /// A part of the state, which wakes its readers only when it changes.
    pub fn watch<T: PartialEq + Send + Sync + 'static>(self, part: fn(&State) -> T) -> Memo<T> {
        Memo::new(move |_| part(&self.state.read()))
    }

    pub fn cursor_s(self) -> f64 {
        self.hover_s.get().unwrap_or(self.state.read().display.cursor_s)
    }

    pub fn with_scene<T>(self, read: impl FnOnce(&Scene) -> T) -> T {
        let (evaluation, cursor_s) = (self.evaluation.read(), self.cursor_s());
        read(&Scene { state: &self.state.read(), evaluation: &evaluation, context: Context::default(), cursor_s })
    }

    /// One step that Undo takes back.
    pub fn edit(self, change: &dyn Fn(&mut State)) {
        self.adjust("", change);
    }

    /// Changes in a row by the same `control` are one step for Undo.
    pub fn adjust(self, control: &'static str, change: &dyn Fn(&mut State)) {
        let mut next = self.state.get_untracked();
        change(&mut next);
        if next != *self.state.read_untracked() {
            self.history.record(self, control);
            self.state.set(next);
        }
    }

    pub fn slide(self, control: &'static str, change: &dyn Fn(&mut State)) {
        if !self.sliding.get_untracked() {
            self.sliding.set(true);
        }
        self.adjust(control, change);
        self.settle_soon();
    }

    pub fn settle_soon(self) {
        self.settle.start(SETTLE, move || {
            if !self.slider_held.get_value() {
                self.sliding.set(false);
                self.history.end_step();
            }
        });
    }

    /// Replaces the whole state, as a link or a lesson does.
    pub fn open(self, state: State) {
        self.edit(&|current| *current = state.clone());
        self.hover_s.set(None);
        self.openings.update(|count| *count += 1);
    }
}
