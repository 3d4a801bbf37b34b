//! Sliders, each under its number box.

use leptos::html;
use leptos::prelude::*;

use super::number;
use crate::input::Domain;
use crate::settings::State;
use crate::settings::keys::Key;
use crate::span::Span;
use crate::ui::App;

/// The values that a slider can take.
#[derive(Clone, PartialEq)]
pub enum Track {
    Even {
        from: f64,
        to: f64,
        step: f64,
    },
    /// Round values that lie closer together at the low end.
    Stops(Vec<f64>),
}

impl Track {
    /// Each stretch is the value that it runs up to and the step that it takes.
    pub fn stretched(Span { low: from, high: to }: Span, stretches: &[(f64, f64)]) -> Self {
        let mut stops = vec![from];
        while let Some(&last) = stops.last().filter(|&&last| last < to) {
            let step = stretches.iter().find(|stretch| last < stretch.0).map_or(to - last, |stretch| stretch.1);
            stops.push((((last + step) * 1e3).round() / 1e3).min(to));
        }
        Self::Stops(stops)
    }

    fn limits_and_step(&self) -> [f64; 3] {
        match self {
            Self::Even { from, to, step } => [*from, *to, *step],
            Self::Stops(stops) => [0.0, (stops.len() - 1) as f64, 1.0],
        }
    }

    fn position(&self, value: f64) -> f64 {
        match self {
            Self::Even { .. } => value,
            Self::Stops(stops) => stops.partition_point(|&stop| stop < value) as f64,
        }
    }

    fn value(&self, position: f64) -> f64 {
        match self {
            Self::Even { .. } => position,
            Self::Stops(stops) => stops[(position as usize).min(stops.len() - 1)],
        }
    }
}

/// `heading` is the box that shows and takes the same value. `read` gives the value, and the words that a
/// screen reader says for it.
pub fn slider(
    app: App,
    name: &'static str,
    heading: AnyView,
    track: Memo<Track>,
    read: impl Fn(&State) -> (f64, String) + Send + Sync + 'static,
    write: impl Fn(&mut State, f64) + 'static,
) -> AnyView {
    let node = NodeRef::<html::Input>::new();
    let current = Memo::new(move |_| read(&app.state.read()));
    // The limits have to be set before the value, which the browser clamps to them.
    let mut limits_in_use = None;
    Effect::new(move || {
        let (Some(input), track, (value, words)) = (node.get(), track.read(), current.get()) else { return };
        let limits = track.limits_and_step();
        if limits_in_use.replace(limits) != Some(limits) {
            for (attribute, number) in ["min", "max", "step"].into_iter().zip(limits) {
                _ = input.set_attribute(attribute, &number.to_string());
            }
            input.set_disabled(limits[0] == limits[1]);
        }
        if input.value_as_number() != track.position(value) {
            input.set_value_as_number(track.position(value));
        }
        _ = input.set_attribute("aria-valuetext", &words);
    });
    let on_input = move |_| {
        if let Some(input) = node.get_untracked() {
            let value = track.read_untracked().value(input.value_as_number());
            app.slide(name, |state| write(state, value));
        }
    };
    view! {
        <div class="slider">
            {heading}
            <input node_ref=node type="range" aria-label=name on:input=on_input on:pointerdown=move |_| app.slider_held.set_value(true) />
        </div>
    }
    .into_any()
}

pub fn number_slider(app: App, field: &'static dyn Key, track: Memo<Track>) -> AnyView {
    let Domain::Number(range) = field.domain() else { return ().into_any() };
    let read = move |state: &State| {
        let value = field.write(state).parse().unwrap_or_default();
        (value, range.with_unit(value))
    };
    slider(app, field.label(), number(app, field), track, read, move |state, value| {
        _ = field.read(state, &value.to_string())
    })
}
