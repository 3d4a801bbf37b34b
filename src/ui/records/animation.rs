//! A mass on a column, shaken by the chosen record in real time. It moves only when asked to.

use leptos::prelude::*;

use crate::figures::oscillator_sketch;
use crate::ui::controls::{group, picture, text};
use crate::ui::{App, browser};

/// Playing starts this long before the strong shaking.
const LEAD_S: f64 = 1.0;

/// `run` tells this playing from any that was started after it.
fn advance(app: App, playing: RwSignal<u32>, run: u32, zero_ms: f64) {
    if playing.try_get_untracked() != Some(run) {
        return;
    }
    let time_s = (browser::now_ms() - zero_ms) / 1000.0;
    let end_s = app
        .results
        .read_untracked()
        .oscillation
        .as_ref()
        .and_then(|oscillation| oscillation.displacement_cm.last())
        .map_or(0.0, |end| end.time_s);
    app.played_s.set((time_s < end_s).then_some(time_s));
    if time_s < end_s {
        request_animation_frame(move || advance(app, playing, run, zero_ms));
    } else {
        playing.set(run + 1);
    }
}

pub fn animation(app: App) -> AnyView {
    // Odd while playing.
    let playing = RwSignal::new(0u32);
    on_cleanup(move || _ = app.played_s.try_set(None));
    let toggle = move |_| {
        playing.update(|run| *run += 1);
        let (run, results) = (playing.get_untracked(), app.results.read_untracked());
        let strong_s = results
            .suite
            .channels
            .get(results.suite.chosen_index(&app.state.read_untracked().records))
            .map_or(0.0, |measured| measured.measures.strong_start_s);
        let from_s = app.played_s.get_untracked().unwrap_or((strong_s - LEAD_S).max(0.0));
        if run % 2 == 1 {
            request_animation_frame(move || advance(app, playing, run, browser::now_ms() - 1000.0 * from_s));
        }
    };
    let sketch = move || app.with_scene(|scene| oscillator_sketch(scene, app.played_s.get(), app.theme.get()));
    let caption = move || app.played_s.get().map_or("At the peak".into(), |time_s| format!("At {time_s:.1} s"));
    let play = view! { <button type="button" on:click=toggle>{move || String::from(if playing.get() % 2 == 1 { "Pause" } else { "Play" })}</button> };
    group("animation", vec![picture("sketch", sketch), text("meaning", caption), play.into_any()])
}
