//! Undo and redo.

use leptos::prelude::*;

use super::App;
use crate::study::Study;

const MOST_STEPS: usize = 100;

#[derive(Clone, Copy, Default)]
pub struct History {
    past: RwSignal<Vec<Study>>,
    future: StoredValue<Vec<Study>>,
    /// The control whose changes the newest step is still collecting.
    collecting: StoredValue<&'static str>,
}

fn restore(app: App, Study { state, files }: Study) {
    app.state.set(state);
    app.files.set(files);
    app.history.end_step();
}

impl History {
    /// Call before a change.
    pub fn record(self, app: App, control: &'static str) {
        if control.is_empty() || control != self.collecting.get_value() {
            let mut past = self.past.write();
            past.push(app.study());
            if past.len() > MOST_STEPS {
                past.remove(0);
            }
            self.future.write_value().clear();
        }
        self.collecting.set_value(control);
    }

    pub fn end_step(self) {
        self.collecting.set_value("");
    }

    pub fn clear(self) {
        self.past.write().clear();
    }

    pub fn is_empty(self) -> bool {
        self.past.read().is_empty()
    }

    pub fn undo(self, app: App) {
        let previous = self.past.write().pop();
        if let Some(previous) = previous {
            self.future.write_value().push(app.study());
            restore(app, previous);
        }
    }

    pub fn redo(self, app: App) {
        let next = self.future.write_value().pop();
        if let Some(next) = next {
            self.past.write().push(app.study());
            restore(app, next);
        }
    }
}
