//! Undo and redo.

use leptos::prelude::*;

use super::App;
use crate::study::Study;

const MOST_STEPS: usize = 100;

struct Step {
    study: Study,
    set_aside: Option<Study>,
}

impl Step {
    fn of(app: App) -> Self {
        Self { study: app.study(), set_aside: app.set_aside.get_untracked() }
    }
}

#[derive(Clone, Copy, Default)]
pub struct History {
    past: RwSignal<Vec<Step>>,
    future: RwSignal<Vec<Step>>,
    /// The control whose changes the newest step is still collecting.
    collecting: StoredValue<&'static str>,
}

impl History {
    /// Call before a change.
    pub fn record(self, app: App, control: &'static str) {
        if control.is_empty() || control != self.collecting.get_value() {
            let mut past = self.past.write();
            past.push(Step::of(app));
            if past.len() > MOST_STEPS {
                past.remove(0);
            }
            self.future.write().clear();
        }
        self.collecting.set_value(control);
    }

    pub fn end_step(self) {
        self.collecting.set_value("");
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
        self.travel(app, self.past, self.future);
    }

    pub fn redo(self, app: App) {
        self.travel(app, self.future, self.past);
    }

    fn travel(self, app: App, from: RwSignal<Vec<Step>>, onto: RwSignal<Vec<Step>>) {
        let Some(Step { study, set_aside }) = from.write().pop() else { return };
        onto.write().push(Step::of(app));
        app.state.set(study.state);
        app.files.set(study.files);
        app.set_aside.set(set_aside);
        app.start_afresh();
        self.end_step();
    }
}
