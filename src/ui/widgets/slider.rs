//! A slider with labelled stops, under the box that shows and takes the same value.

use leptos::html;
use leptos::prelude::*;

use super::track::{Stop, Track};
use crate::base::span::Span;

#[component]
pub fn Slider(
    name: &'static str,
    #[prop(into)] track: Signal<Track>,
    #[prop(into)] value: Signal<f64>,
    /// What a screen reader says for the value.
    #[prop(into)]
    words: Signal<String>,
    /// The part of the track that is drawn solid. Without a span, the whole track is solid.
    #[prop(optional, into)]
    supported: Signal<Option<Span>>,
    /// Turns the stops into buttons. Each button's accessible name is this text followed by the stop's label.
    #[prop(optional)]
    stop_name: Option<&'static str>,
    #[prop(into)] on_slide: Callback<(f64,)>,
    /// The box that shows the value.
    children: Children,
) -> impl IntoView {
    let node = NodeRef::<html::Input>::new();
    let value = Memo::new(move |_| value.get());
    let words = Memo::new(move |_| words.get());
    // The limits have to be set before the value, which the browser clamps to them.
    Effect::new(move |limits_in_use: Option<Option<[f64; 3]>>| {
        let track = track.read();
        let value = value.get();
        let input = node.get()?;
        let limits = track.attributes();
        if limits_in_use.flatten() != Some(limits) {
            for (attribute, number) in ["min", "max", "step"].into_iter().zip(limits) {
                _ = input.set_attribute(attribute, &number.to_string());
            }
            input.set_disabled(track.values.len() == 1);
        }
        if input.value_as_number() != track.position(value) {
            input.set_value_as_number(track.position(value));
        }
        Some(limits)
    });
    let on_input = move |event| {
        let position = event_target::<web_sys::HtmlInputElement>(&event).value_as_number();
        let value = track.read_untracked().value(position);
        on_slide.run((value,));
    };
    let solid_part = move || {
        let [from, to] = supported.get().map_or([0.0, 100.0], |span| span.ends().map(|end| track.read().percent(end)));
        format!("left:{from}%;right:{}%", 100.0 - to)
    };
    let stop = move |Stop { value, label }: Stop| {
        let position_style = format!("left:{}%", track.read().percent(value));
        let choose = move |_| on_slide.run((value,));
        match stop_name {
            Some(name) => {
                let name = format!("{name} {label}");
                view! { <button type="button" style=position_style aria-label=name on:click=choose>{label}</button> }
                    .into_any()
            }
            None => view! { <span style=position_style aria-hidden="true" on:click=choose>{label}</span> }.into_any(),
        }
    };
    view! {
        <div class="slider">
            {children()}
            <div class="track">
                <div class="rail" title="Solid where the model’s data reach"><div style=solid_part></div></div>
                <input node_ref=node type="range" aria-label=name aria-valuetext=words on:input=on_input />
            </div>
            <div class="stops">{move || track.get().stops.into_iter().map(stop).collect_view()}</div>
        </div>
    }
}
