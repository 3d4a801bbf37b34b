//! The controls of the stochastic model's source, path and site parameters.

use leptos::prelude::*;

use super::derived::DerivedSlider;
use super::{KeyControl, KeySlider};
use crate::base::choice::Choice;
use crate::base::span::Span;
use crate::science::models::stochastic::{self, COLUMN, ColumnChoice, KAPPA};
use crate::study::settings::keys;
use crate::ui::App;
use crate::ui::widgets::{Disclosure, Select, Track, items_of};

#[component]
pub fn StochasticControls() -> impl IntoView {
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

/// The slider of Q₀, the quality factor of the path.
#[component]
pub(super) fn QualitySlider() -> impl IntoView {
    let track = Track::stretched(Span::new(100.0, 3000.0), &[(500.0, 20.0), (1500.0, 50.0), (3000.0, 100.0)]);
    view! { <KeySlider key=keys::of_option(&stochastic::Q0) track=track.numbered(&[100.0, 500.0, 1500.0, 3000.0]) /> }
}

/// The slider of κ₀. It shows the site's own value until the user moves it.
#[component]
pub(super) fn KappaSlider() -> impl IntoView {
    let app = App::get();
    let track = Track::even(Span::new(0.0, 0.08), 0.001).numbered(&[0.0, 0.02, 0.04, 0.06, 0.08]);
    let in_use = Signal::derive(move || app.with_site(|site| site.model.parameters.kappa_s));
    view! { <div class="wide"><DerivedSlider option=&KAPPA track in_use /></div> }
}
