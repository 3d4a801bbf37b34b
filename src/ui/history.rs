//! Undo and redo.

use leptos::prelude::*;

use super::App;
use crate::study::Study;

const MOST_STEPS: usize = 100;

/// Everything that Undo restores.
struct Snapshot {
    study: Study,
    set_aside: Option<Study>,
}

impl Snapshot {
    fn of(app: App) -> Self {
        Self { study: app.study(), set_aside: app.set_aside.get_untracked() }
    }
}

#[derive(Clone, Copy, Default)]
pub struct UndoHistory {
    past: RwSignal<Vec<Snapshot>>,
    future: RwSignal<Vec<Snapshot>>,
    /// The control whose changes the newest step is still collecting.
    current_control: StoredValue<&'static str>,
}

impl UndoHistory {
    /// Saves the study for Undo, and must be called before the change. Consecutive changes by the same `control` share
    /// one step. An empty `control` always starts a new step.
    pub fn record(self, app: App, control: &'static str) {
        if control.is_empty() || control != self.current_control.get_value() {
            let mut past = self.past.write();
            past.push(Snapshot::of(app));
            if past.len() > MOST_STEPS {
                past.remove(0);
            }
            self.future.write().clear();
        }
        self.current_control.set_value(control);
    }

    /// Makes the next change start a new step, whichever control makes it.
    pub fn end_step(self) {
        self.current_control.set_value("");
    }

    pub fn clear(self) {
        self.past.write().clear();
        self.future.write().clear();
        self.end_step();
    }

    pub fn can_undo(self) -> bool {
        !self.past.read().is_empty()
    }

    pub fn can_redo(self) -> bool {
        !self.future.read().is_empty()
    }

    pub fn undo(self, app: App) {
        self.restore(app, self.past, self.future);
    }

    pub fn redo(self, app: App) {
        self.restore(app, self.future, self.past);
    }

    /// Restores the newest snapshot in `from`, and saves the present study in `onto`.
    fn restore(self, app: App, from: RwSignal<Vec<Snapshot>>, onto: RwSignal<Vec<Snapshot>>) {
        let Some(Snapshot { study, set_aside }) = from.write().pop() else { return };
        onto.write().push(Snapshot::of(app));
        app.state.set(study.state);
        app.files.set(study.files);
        app.set_aside.set(set_aside);
        app.start_afresh();
        self.end_step();
    }
}
