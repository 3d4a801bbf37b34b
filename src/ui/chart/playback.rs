//! Plays a view through time, at full speed or in slow motion.

use leptos::prelude::*;

use crate::base::choice::{Choice, choices};
use crate::base::span::Span;
use crate::ui::widgets::{Select, items_of};
use crate::ui::{App, browser};

choices! {
    Speed { Full = "1" "Real time", Half = "0.5" "½ speed", Quarter = "0.25" "¼ speed", Tenth = "0.1" "⅒ speed" }
}

impl Speed {
    fn fraction_of_real_time(self) -> f64 {
        match self {
            Self::Full => 1.0,
            Self::Half => 0.5,
            Self::Quarter => 0.25,
            Self::Tenth => 0.1,
        }
    }
}

/// The most real time that one frame may stand for. A hidden tab gets no frames, and must not leap ahead when it is
/// shown again.
const LONGEST_FRAME_S: f64 = 0.1;

#[derive(Clone, Copy)]
struct Player {
    time_s: RwSignal<Option<f64>>,
    span_s: Signal<Span>,
    speed: RwSignal<Speed>,
    is_playing: RwSignal<bool>,
    has_frame_waiting: StoredValue<bool>,
}

impl Player {
    fn play(self) {
        self.is_playing.set(true);
        if !self.has_frame_waiting.get_value() {
            self.await_frame(browser::now_ms());
        }
    }

    fn await_frame(self, last_ms: f64) {
        self.has_frame_waiting.set_value(true);
        request_animation_frame(move || {
            _ = self.has_frame_waiting.try_set_value(false);
            if self.is_playing.try_get_untracked() == Some(true) {
                self.advance(last_ms);
            }
        });
    }

    fn advance(self, last_ms: f64) {
        let now_ms = browser::now_ms();
        let span_s = self.span_s.get_untracked();
        let step_s =
            ((now_ms - last_ms) / 1000.0).min(LONGEST_FRAME_S) * self.speed.get_untracked().fraction_of_real_time();
        let time_s = self.time_s.get_untracked().map_or(span_s.low, |time_s| time_s + step_s);
        self.time_s.set((time_s < span_s.high).then_some(time_s));
        if time_s < span_s.high { self.await_frame(now_ms) } else { self.is_playing.set(false) }
    }
}

/// The controls of an animation. With `starts_itself` it plays at once at half speed, unless the user has asked for
/// reduced motion.
#[component]
pub fn Playback(#[prop(into)] span_s: Signal<Span>, starts_itself: bool) -> impl IntoView {
    let time_s = App::get().played_s;
    let speed = RwSignal::new(if starts_itself { Speed::Half } else { Speed::Full });
    let player =
        Player { time_s, span_s, speed, is_playing: RwSignal::new(false), has_frame_waiting: StoredValue::new(false) };
    on_cleanup(move || _ = time_s.try_set(None));
    if starts_itself && !browser::matches_media("(prefers-reduced-motion: reduce)") {
        player.play();
    }
    let toggle = move |_| if player.is_playing.get_untracked() { player.is_playing.set(false) } else { player.play() };
    let fraction_played =
        move || time_s.get().map_or(1.0, |time_s| (time_s - span_s.get().low) / span_s.get().length());
    let scrub = move |event| {
        let fraction_played = event_target::<web_sys::HtmlInputElement>(&event).value_as_number();
        let span_s = span_s.get_untracked();
        player.is_playing.set(false);
        time_s.set((fraction_played < 1.0).then(|| span_s.low + fraction_played * span_s.length()));
    };
    let words = Memo::new(move |_| time_s.get().map_or("At the peak".into(), |time_s| format!("At {time_s:.1} s")));
    view! {
        <div class="playback">
            <button type="button" class="primary" on:click=toggle>{move || if player.is_playing.get() { "Pause" } else { "Play" }}</button>
            <input type="range" min="0" max="1" step="0.002" aria-label="Time" aria-valuetext=words prop:value=fraction_played on:input=scrub />
            <span class="time">{words}</span>
            <Select
                label="Speed"
                bare=true
                items=items_of(Speed::ALL)
                value=Signal::derive(move || speed.get().id().to_owned())
                on_change=move |id: String| speed.set(Speed::from_id(&id).unwrap_or_default())
            />
        </div>
    }
}
