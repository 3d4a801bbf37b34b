//! The controls of one seismic source: sliders for its recurrence, and boxes for its place and shape.

use leptos::prelude::*;

use crate::base::choice::Choice;
use crate::base::digits::rounded;
use crate::base::input::{AnyOption, Domain, Options, ValueError};
use crate::base::span::Span;
use crate::science::hazard::SourceKind;
use crate::science::hazard::source::{B_VALUE, FAULTING, Faulting, LARGEST, MAGNITUDE, RATE, SLIP, SMALLEST};
use crate::science::spectrum::log_spaced;
use crate::study::settings::State;
use crate::ui::App;
use crate::ui::widgets::{Checkbox, Disclosure, Select, Slider, TextBox, Track, items_of};

/// The largest magnitude that a slider reaches.
const LARGEST_ON_TRACK: f64 = 9.0;

/// Reads and sets the options of the source at an index. A removed source's controls outlive it briefly, so the index
/// may be out of range.
#[derive(Clone, Copy)]
struct SourceHandle {
    app: App,
    index: usize,
}

impl SourceHandle {
    fn options(self) -> Options {
        self.app.state.read().sources.0.get(self.index).map(|source| source.options.clone()).unwrap_or_default()
    }

    fn text(self, option: &'static dyn AnyOption) -> Memo<String> {
        Memo::new(move |_| option.write(&self.options()))
    }

    /// Returns a change to the state that sets one option of this source from text.
    fn setter(self, option: &'static dyn AnyOption, text: String) -> impl FnOnce(&mut State) {
        move |state| _ = state.sources.0.get_mut(self.index).map(|source| option.read(&mut source.options, &text))
    }
}

/// Makes a logarithmic track, with twenty round values in each decade.
fn log_track(low: f64, high: f64, stops: &[f64]) -> Track {
    let count = (20.0 * Span::new(low, high).decades()).round() as usize + 1;
    Track::listed(log_spaced(low, high, count).into_iter().map(|value| rounded(value, 2)).collect()).numbered(stops)
}

fn magnitude_track(from: f64) -> Track {
    let from = ((10.0 * from + 1e-6).floor() / 10.0).min(LARGEST_ON_TRACK);
    Track::even(Span::new(from, LARGEST_ON_TRACK), 0.1).numbered(&[5.0, 6.0, 7.0, 8.0, 9.0])
}

#[component]
pub fn SourceControls(index: usize, kind: SourceKind) -> impl IntoView {
    let source = SourceHandle { app: App::get(), index };
    let has_one_magnitude = Memo::new(move |_| source.options().get(&MAGNITUDE).is_some());
    let largest_track = Memo::new(move |_| magnitude_track(source.options().get(&SMALLEST) + 0.1));
    let (activity, track): (&'static dyn AnyOption, _) = match kind {
        SourceKind::Disc => (&RATE, log_track(1e-4, 1.0, &[0.001, 0.01, 0.1, 1.0])),
        SourceKind::Fault => (&SLIP, log_track(0.1, 100.0, &[0.1, 1.0, 10.0, 100.0])),
    };
    let keys_with_own_control = [activity.key(), B_VALUE.key(), LARGEST.key(), MAGNITUDE.key(), FAULTING.key()];
    let option_box = move |&option: &&'static dyn AnyOption| {
        (!keys_with_own_control.contains(&option.key())).then(|| {
            view! { <Show when=move || option.applies(&source.options())><SourceBox source option /></Show> }
        })
    };
    let keep_one_magnitude = move |on: bool| {
        let text = if on { LARGEST.write(&untrack(|| source.options())) } else { String::new() };
        source.app.edit(source.setter(&MAGNITUDE, text));
    };
    let choose_faulting = move |id: String| source.app.edit(source.setter(&FAULTING, id));
    view! {
        <div class="details">
            <SourceSlider source option=activity track />
            <Show when=move || !has_one_magnitude.get() fallback=move || view! { <SourceSlider source option=&MAGNITUDE track=magnitude_track(4.0) /> }>
                <SourceSlider source option=&B_VALUE track=Track::even(Span::new(0.0, 1.4), 0.05).numbered(&[0.0, 0.5, 1.0]) />
                <SourceSlider source option=&LARGEST track=largest_track />
            </Show>
            <Disclosure summary="Place and shape">
                {kind.options().iter().map(option_box).collect_view()}
                <Select label=FAULTING.label() items=items_of(Faulting::ALL) value=source.text(&FAULTING) on_change=choose_faulting />
                <Checkbox label="One magnitude only" checked=has_one_magnitude on_change=keep_one_magnitude />
            </Disclosure>
        </div>
    }
}

#[component]
fn SourceBox(source: SourceHandle, option: &'static dyn AnyOption) -> impl IntoView {
    let typed = move |text: String| -> Result<(), ValueError> {
        // An empty box is refused here. Otherwise it would unset the single magnitude, which would remove the box.
        if let Domain::Number(range) = option.domain() {
            range.parse(&text)?;
        }
        source.app.adjust(option.key(), source.setter(option, text));
        Ok(())
    };
    view! { <TextBox label=option.label() unit=option.domain().unit() value=source.text(option) on_input=typed /> }
}

#[component]
fn SourceSlider(
    source: SourceHandle,
    option: &'static dyn AnyOption,
    #[prop(into)] track: Signal<Track>,
) -> impl IntoView {
    let text = source.text(option);
    view! {
        <Slider
            name=option.label()
            track
            value=Signal::derive(move || text.read().parse::<f64>().unwrap_or_default())
            words=Signal::derive(move || format!("{} {}", text.read(), option.domain().unit()).trim_end().to_owned())
            on_slide=move |value: f64| source.app.slide(option.key(), source.setter(option, value.to_string()))
        >
            <SourceBox source option />
        </Slider>
    }
}
