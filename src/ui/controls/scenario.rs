//! The sliders of the earthquake and of the structure. Their ranges follow the chosen model.

use leptos::prelude::*;

use super::KeySlider;
use crate::base::input::ValueError;
use crate::base::span::Span;
use crate::science::models::{PERCENTILE, Scenario, stochastic};
use crate::science::spectrum::Damping;
use crate::study::settings::{Page, ROUND_PERIODS_S, State, keys};
use crate::ui::App;
use crate::ui::widgets::{Slider, TextBox, Track};

/// Returns a typical scenario for the model that the page shows. It does not change while a slider is dragged.
pub(super) fn typical_scenario(app: App) -> Memo<Scenario> {
    app.select(|state| match state.display.page {
        Page::Site => stochastic::counterpart(&state.scenario).typical(),
        _ => state.scenario.typical(),
    })
}

/// Returns the part of a track over which the model is within its data. `set` writes the slider's value into a
/// scenario.
pub(super) fn supported_span(app: App, track: Memo<Track>, set: fn(&mut Scenario, f64)) -> Memo<Option<Span>> {
    let scenario = typical_scenario(app);
    let fitted_periods = Memo::new(move |_| app.results.read().fitted.periods());
    Memo::new(move |_| {
        // The results are read untracked below, so this is what brings in a new fit.
        _ = fitted_periods.get();
        let files = app.files.read_untracked();
        let results = app.results.read_untracked();
        scenario.read().supported(&track.read().values, set, &results.context(&files))
    })
}

#[component]
pub fn MagnitudeSlider() -> impl IntoView {
    let app = App::get();
    let scenario = typical_scenario(app);
    let track = Memo::new(move |_| {
        Track::even(scenario.read().model.magnitude_slider, 0.1).numbered(&[3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0])
    });
    let supported = supported_span(app, track, |scenario, magnitude| scenario.magnitude = magnitude);
    view! { <KeySlider key=&keys::MAGNITUDE track supported unit=Signal::derive(move || scenario.read().magnitude_scale().symbol()) /> }
}

#[component]
pub fn DistanceSlider() -> impl IntoView {
    const STRETCHES: [(f64, f64); 7] =
        [(2.0, 0.2), (15.0, 0.5), (50.0, 1.0), (100.0, 2.0), (200.0, 5.0), (400.0, 10.0), (1000.0, 50.0)];
    let app = App::get();
    let scenario = typical_scenario(app);
    let track = Memo::new(move |_| {
        Track::stretched(scenario.read().model.distance_slider_km, &STRETCHES)
            .numbered(&[0.0, 10.0, 30.0, 100.0, 300.0])
    });
    let supported = supported_span(app, track, |scenario, distance_km| scenario.distance_km = distance_km);
    view! {
        <div class="explained">
            <KeySlider key=&keys::DISTANCE track supported />
            <p class="meaning">{move || scenario.read().model.distance.words()}</p>
        </div>
    }
}

#[component]
pub fn PercentileSlider() -> impl IntoView {
    let has_sigma = App::get().select(|state| state.live_models().any(|model| model.takes(&PERCENTILE)));
    let track = Track::even(PERCENTILE.range.limits, 1.0).labelled([
        (16.0, "16".into()),
        (50.0, "median".into()),
        (84.0, "84".into()),
    ]);
    view! {
        <Show when=move || has_sigma.get() fallback=|| view! { <p class="meaning">"This model gives no σ, and so no percentiles."</p> }>
            <KeySlider key=keys::of_option(&PERCENTILE) track=track.clone() />
        </Show>
    }
}

#[component]
pub fn PeriodSlider() -> impl IntoView {
    let app = App::get();
    let track = Track::listed(ROUND_PERIODS_S.clone()).numbered(&[0.01, 0.1, 1.0, 10.0]);
    let page = app.select(|state| state.display.page);
    let supported = Memo::new(move |_| {
        matches!(page.get(), Page::Spectra | Page::Hazard)
            .then(|| app.evaluation.read().model().result.spectrum.period_span_s())
            .flatten()
    });
    view! { <KeySlider key=&keys::CURSOR track supported /> }
}

/// The damping slider. With records open it reaches 0%, although the models do not.
#[component]
pub fn DampingSlider() -> impl IntoView {
    let app = App::get();
    let key = &keys::DAMPING;
    let range =
        Memo::new(
            move |_| {
                if app.results.read().suite.channels.is_empty() { key.limits } else { keys::RECORD_DAMPING.limits }
            },
        );
    let percent = Memo::new(move |_| app.state.read().record_damping().percent().max(range.get().limits.low));
    let models_percent = app.select(|state| state.scenario.damping.percent());
    let track = Memo::new(move |_| Track::even(range.get().limits, 0.5).numbered(&[2.0, 5.0, 10.0, 20.0, 30.0]));
    let supported = supported_span(app, track, |scenario, percent| {
        scenario.damping = Damping::from_percent(Scenario::DAMPINGS.limits.clamp(percent))
    });
    let typed = move |text: String| -> Result<(), ValueError> {
        let percent = range.get_untracked().parse(&text)?;
        app.adjust(key.key, |state: &mut State| state.set_damping(percent));
        Ok(())
    };
    view! {
        <div class="explained">
            <Slider
                name=key.label
                track
                supported
                value=percent
                words=Signal::derive(move || key.limits.with_unit(percent.get()))
                on_slide=move |percent: f64| app.slide(key.key, |state| state.set_damping(percent))
            >
                <TextBox label=key.label unit=key.limits.unit value=Signal::derive(move || percent.get().to_string()) on_input=typed />
            </Slider>
            <Show when=move || percent.get() != models_percent.get()>
                <p class="meaning">"for records; the models stay at " {models_percent} "%"</p>
            </Show>
        </div>
    }
}
