//! Limits how often the text beside the plot is updated during a drag, so that the curves can have every frame.
//!
//! Laying out and painting changed text costs the browser about as much as drawing the plot.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::Timer;

const UPDATE_INTERVAL: Duration = Duration::from_millis(80);

#[derive(Clone, Copy)]
struct Pace {
    text_update: Trigger,
    interval_timer: Timer,
    /// Whether something has changed since the text was last updated.
    is_behind: StoredValue<bool>,
}

impl Pace {
    /// Updates the text now, and again after the interval if more has changed by then.
    fn catch_up(self) {
        self.is_behind.set_value(false);
        self.text_update.notify();
        self.interval_timer.start(UPDATE_INTERVAL, move || {
            if self.is_behind.get_value() {
                self.catch_up();
            }
        });
    }
}

/// Puts into context the trigger that `paced` needs.
pub fn provide(app: App) {
    let pace =
        Pace { text_update: Trigger::new(), interval_timer: Timer::default(), is_behind: StoredValue::new(false) };
    provide_context(pace);
    Effect::new(move || {
        app.state.track();
        app.files.track();
        app.results.track();
        app.hover_s.track();
        let is_moving = app.played_s.get().is_some() || app.sliding.get_untracked();
        if is_moving && pace.interval_timer.is_running() { pace.is_behind.set_value(true) } else { pace.catch_up() }
    });
}

/// Makes a `Memo` of anything in the app. While a slider or an animation moves, the memo is computed at most once in
/// each `UPDATE_INTERVAL`.
pub fn paced<T: PartialEq + Send + Sync + 'static>(value: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    let text_update = expect_context::<Pace>().text_update;
    Memo::new(move |_| {
        text_update.track();
        untrack(&value)
    })
}
