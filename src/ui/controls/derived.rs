//! Sliders for inputs that a model derives until the user sets them. Each slider shows the value in use.

use leptos::prelude::*;

use crate::base::digits::rounded;
use crate::base::input::{AnyOption, OptionalNumber, ValueError};
use crate::base::span::Span;
use crate::science::models::geometry::{DIP, Rupture, TOP, WIDTH};
use crate::ui::App;
use crate::ui::widgets::{Slider, TextBox, Track};

#[component]
pub(super) fn DerivedSlider(
    option: &'static OptionalNumber,
    track: Track,
    #[prop(into)] in_use: Signal<f64>,
) -> impl IntoView {
    let app = App::get();
    let shown =
        Memo::new(move |_| app.state.read().scenario.option(option).unwrap_or_else(|| rounded(in_use.get(), 3)));
    let typed = move |text: String| -> Result<(), ValueError> {
        // The text is tried on spare options first, so that a refused value changes nothing.
        option.read(&mut Default::default(), &text)?;
        app.adjust(option.key(), |state| _ = option.read(&mut state.scenario.options, &text));
        Ok(())
    };
    view! {
        <Slider
            name=option.label()
            track
            value=shown
            words=Signal::derive(move || option.range.with_unit(shown.get()))
            on_slide=move |value: f64| app.slide(option.key(), |state| state.scenario.options.set(option, Some(value)))
        >
            <TextBox label=option.label() unit=option.range.unit value=Signal::derive(move || shown.get().to_string()) on_input=typed />
        </Slider>
    }
}

#[component]
pub fn DipSlider() -> impl IntoView {
    let track = Track::even(Span::new(15.0, 90.0), 1.0).numbered(&[15.0, 30.0, 45.0, 60.0, 75.0, 90.0]);
    view! { <DerivedSlider option=&DIP track in_use=App::get().select(|state| Rupture::of(&state.scenario).dip_deg) /> }
}

#[component]
pub fn TopSlider() -> impl IntoView {
    let track = Track::even(Span::new(0.0, 14.0), 0.1).numbered(&[0.0, 5.0, 10.0]);
    view! { <DerivedSlider option=&TOP track in_use=App::get().select(|state| Rupture::of(&state.scenario).top_km) /> }
}

#[component]
pub fn WidthSlider() -> impl IntoView {
    let track = Track::even(Span::new(0.5, 40.0), 0.5).numbered(&[10.0, 20.0, 30.0, 40.0]);
    view! { <DerivedSlider option=&WIDTH track in_use=App::get().select(|state| Rupture::of(&state.scenario).width_km) /> }
}
