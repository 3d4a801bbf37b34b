//! The four sliders, whose reach follows the chosen model.

use leptos::prelude::*;

use crate::models::{Scenario, Site, SiteClass, nehrp_class, stochastic};
use crate::settings::{Page, State, keys};
use crate::span::Span;
use crate::ui::App;
use crate::ui::controls::{Track, drop_down, group, number_slider, slider, text, text_box};

const SITE_CLASS: &str = "Site class";

/// The scenario as the page that is showing reads it.
fn scenario(app: App) -> Scenario {
    let state = app.state.read();
    if state.display.page == Page::Site { stochastic::counterpart(&state.scenario) } else { state.scenario.clone() }
}

pub fn all(app: App) -> AnyView {
    let model = Memo::new(move |_| String::from(scenario(app).model.id));
    let site = move || {
        _ = model.get();
        untrack(|| match scenario(app).model.sites.classes() {
            [] => vs30_slider(app),
            classes => class_slider(app, classes),
        })
    };
    group("sliders", vec![magnitude(app), distance(app), site.into_any(), damping(app)])
}

/// A slider with a line beneath it that says what its value means to this model.
fn explained(slider: AnyView, meaning: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    group("explained", vec![slider, text("meaning", meaning)])
}

pub fn magnitude(app: App) -> AnyView {
    let track = Memo::new(move |_| {
        let Span { low: from, high: to } = scenario(app).model.magnitude_slider;
        Track::Even { from, to, step: 0.1 }
    });
    explained(number_slider(app, &keys::MAGNITUDE, track), move || {
        let scale = scenario(app).magnitude_scale();
        format!("{} magnitude, {}", scale.name(), scale.symbol())
    })
}

pub fn distance(app: App) -> AnyView {
    let stretches = [(2.0, 0.2), (15.0, 0.5), (50.0, 1.0), (100.0, 2.0), (200.0, 5.0), (400.0, 10.0)];
    let track = Memo::new(move |_| Track::stretched(scenario(app).model.distance_slider_km, &stretches));
    explained(number_slider(app, &keys::DISTANCE, track), move || scenario(app).model.distance.into())
}

/// With records open it reaches 0%, which the models do not.
pub fn damping(app: App) -> AnyView {
    let field = &keys::DAMPING;
    let range =
        move || if app.results.read().suite.channels.is_empty() { field.limits } else { keys::RECORD_DAMPING.limits };
    let percent = move || app.state.read().record_damping().percent().max(range().limits.low);
    let apply = move |typed: &str| {
        untrack(range).parse(typed).map(|percent| app.adjust(field.key, |state| state.set_damping(percent)))
    };
    let slider = slider(
        app,
        field.label,
        text_box(field.label.into(), field.limits.unit, true, move || percent().to_string(), apply),
        Memo::new(move |_| Track::Even { from: range().limits.low, to: range().limits.high, step: 0.5 }),
        move |_| (percent(), field.limits.with_unit(percent())),
        State::set_damping,
    );
    explained(slider, move || {
        let models = app.state.read().scenario.damping.percent();
        if percent() == models { String::new() } else { format!("for records; the models stay at {models}%") }
    })
}

fn class_slider(app: App, classes: &'static [&'static SiteClass]) -> AnyView {
    let options = || classes.iter().map(|class| (class.id.into(), class.label.into())).collect();
    let current = move |state: &State| {
        let chosen = state.scenario.site.class_among(classes);
        classes.iter().position(|&class| class == chosen).unwrap_or_default()
    };
    let choose = move |id: &str| {
        if let Some(class) = classes.iter().find(|class| class.id == id) {
            app.edit(|state| state.scenario.site = Site::of_class(class));
        }
    };
    let chosen = move || classes[current(&app.state.read())].id.into();
    slider(
        app,
        SITE_CLASS,
        drop_down(SITE_CLASS, options, chosen, choose),
        Memo::new(move |_| Track::Even { from: 0.0, to: (classes.len() - 1) as f64, step: 1.0 }),
        move |state| (current(state) as f64, classes[current(state)].label.into()),
        move |state, index| state.scenario.site = Site::of_class(classes[(index as usize).min(classes.len() - 1)]),
    )
}

fn vs30_slider(app: App) -> AnyView {
    let field = &keys::VS30;
    let apply = move |text: &str| {
        let site = Site::of_vs30(field.limits.parse(text)?);
        app.adjust(field.key, |state| state.scenario.site = site);
        Ok(())
    };
    let shown = move || app.state.read().scenario.site.vs30().to_string();
    let slider = slider(
        app,
        field.label,
        text_box(field.label.into(), field.limits.unit, true, shown, apply),
        Memo::new(|_| Track::stretched(Span::new(150.0, 1500.0), &[(400.0, 5.0), (800.0, 10.0), (1500.0, 25.0)])),
        |state| (state.scenario.site.vs30(), state.scenario.site_used().label()),
        |state, vs30| state.scenario.site = Site::of_vs30(vs30),
    );
    explained(slider, move || format!("NEHRP class {}", nehrp_class(app.state.read().scenario.site.vs30())))
}
