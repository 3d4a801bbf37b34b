//! The stochastic model's own inputs.

use leptos::prelude::*;

use super::{KeyControl, KeySlider};
use crate::choice::Choice;
use crate::digits::{rounded, short};
use crate::input::{AnyOption, ValueError};
use crate::models::stochastic::{self, COLUMN, ColumnChoice, KAPPA};
use crate::settings::{State, keys};
use crate::span::Span;
use crate::ui::App;
use crate::ui::widgets::{Disclosure, Select, Slider, TextBox, Track, items_of};

#[component]
pub fn SourceControls() -> impl IntoView {
    let app = App::get();
    let reset = move |_| app.edit(|state| state.scenario.options.reset(stochastic::MODEL.options));
    view! {
        <div class="form">
            <ColumnSelect />
            <StressSlider />
            <KappaSlider />
            <Disclosure summary="More parameters">
                <QualitySlider />
                <KeyControl key=keys::of_option(&stochastic::Q_EXPONENT) />
                <KeyControl key=keys::of_option(&stochastic::CRITICAL_MAGNITUDE) />
                <KeyControl key=keys::of_option(&stochastic::LAMBDA) />
            </Disclosure>
            <div class="actions"><button type="button" on:click=reset>"Reset to Table 3"</button></div>
        </div>
    }
}

#[component]
pub(super) fn ColumnSelect() -> impl IntoView {
    let app = App::get();
    let chosen = app.select(|state| state.scenario.option(&COLUMN));
    let items = move || {
        let has_own = app.files.read().column.is_some() || chosen.get() == ColumnChoice::Own;
        let offered: Vec<_> =
            ColumnChoice::ALL.iter().copied().filter(|&site| has_own || site != ColumnChoice::Own).collect();
        items_of(&offered)
    };
    let choose = move |id: String| {
        app.edit(|state| ColumnChoice::from_id(&id).unwrap_or_default().choose(&mut state.scenario.options))
    };
    view! { <Select label="Site" items=Signal::derive(items) value=Signal::derive(move || chosen.get().id().to_owned()) on_change=choose /> }
}

#[component]
pub(super) fn StressSlider() -> impl IntoView {
    let track = Track::stretched(Span::new(10.0, 500.0), &[(100.0, 5.0), (300.0, 10.0), (500.0, 25.0)]);
    view! { <KeySlider key=keys::of_option(&stochastic::STRESS) track=track.numbered(&[10.0, 50.0, 100.0, 200.0, 500.0]) /> }
}

#[component]
pub(super) fn QualitySlider() -> impl IntoView {
    let track = Track::stretched(Span::new(100.0, 3000.0), &[(500.0, 20.0), (1500.0, 50.0), (3000.0, 100.0)]);
    view! { <KeySlider key=keys::of_option(&stochastic::Q0) track=track.numbered(&[100.0, 500.0, 1500.0, 3000.0]) /> }
}

/// Shows the κ₀ in use, which is the site's own until it is moved.
#[component]
pub(super) fn KappaSlider() -> impl IntoView {
    let app = App::get();
    let kappa_s = Memo::new(move |_| rounded(app.with_site(|site| site.model.parameters.kappa_s), 3));
    let set = |state: &mut State, kappa_s: f64| state.scenario.options.set(&KAPPA, Some(kappa_s));
    let typed = move |text: String| -> Result<(), ValueError> {
        let kappa_s = KAPPA.range.parse(&text)?;
        app.adjust(KAPPA.key(), |state| set(state, kappa_s));
        Ok(())
    };
    view! {
        <Slider
            name=KAPPA.label()
            track=Track::even(Span::new(0.0, 0.08), 0.001).numbered(&[0.0, 0.02, 0.04, 0.06, 0.08])
            value=kappa_s
            words=Signal::derive(move || KAPPA.range.with_unit(kappa_s.get()))
            on_slide=move |kappa_s: f64| app.slide(KAPPA.key(), |state| set(state, kappa_s))
        >
            <TextBox label=KAPPA.label() unit=KAPPA.range.unit value=Signal::derive(move || short(kappa_s.get(), 3)) on_input=typed />
        </Slider>
    }
}
