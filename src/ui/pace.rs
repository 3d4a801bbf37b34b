//! Words beside the plot follow a drag at reading speed, and leave the other frames to the curves.
//!
//! Laying out and painting changed text costs the browser about as much as drawing the plot.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::Timer;

const BEAT: Duration = Duration::from_millis(80);

#[derive(Clone, Copy)]
struct Pace {
    beat: Trigger,
    rest: Timer,
    is_behind: StoredValue<bool>,
}

impl Pace {
    fn catch_up(self) {
        self.is_behind.set_value(false);
        self.beat.notify();
        self.rest.start(BEAT, move || {
            if self.is_behind.get_value() {
                self.catch_up();
            }
        });
    }
}

pub fn provide(app: App) {
    let pace = Pace { beat: Trigger::new(), rest: Timer::default(), is_behind: StoredValue::new(false) };
    provide_context(pace);
    Effect::new(move || {
        app.state.track();
        app.files.track();
        app.results.track();
        app.hover_s.track();
        let is_moving = app.played_s.get().is_some() || app.sliding.get_untracked();
        if is_moving && pace.rest.is_running() { pace.is_behind.set_value(true) } else { pace.catch_up() }
    });
}

/// As a `Memo` of anything in the app, but at most once a beat while a slider or an animation moves.
pub fn paced<T: PartialEq + Send + Sync + 'static>(value: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    let beat = expect_context::<Pace>().beat;
    Memo::new(move |_| {
        beat.track();
        untrack(&value)
    })
}
