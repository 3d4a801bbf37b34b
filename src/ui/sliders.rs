//! The four sliders, whose reach follows the chosen model.

use leptos::prelude::*;

use super::reactive::memo;
use crate::models::{Scenario, Site, SiteClass, Sites, nehrp_class};
use crate::study::fields::parse_within;
use crate::study::{Page, State, fields};
use crate::ui::App;
use crate::ui::controls::{Track, drop_down, group, number_slider, slider, text, text_box};

const SITE_CLASS: &str = "Site class";

/// The scenario as the page that is showing reads it.
fn scenario(app: App) -> Scenario {
    let state = app.state.read();
    if state.display.page == Page::Site { state.scenario.simulated() } else { state.scenario }
}

pub fn all(app: App) -> AnyView {
    let model = memo(move || String::from(scenario(app).model.id));
    let site = move || {
        _ = model.get();
        untrack(|| match scenario(app).model.sites {
            Sites::Classes(classes) => class_slider(app, classes),
            Sites::Vs30 => vs30_slider(app),
        })
    };
    group("sliders", vec![magnitude(app), distance(app), site.into_any(), damping(app)])
}

/// A slider with a line beneath it that says what its value means to this model.
fn explained(slider: AnyView, meaning: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    group("explained", vec![slider, text("meaning", meaning)])
}

pub fn magnitude(app: App) -> AnyView {
    let track = memo(move || {
        let (from, to) = scenario(app).model.magnitude_slider;
        Track::Even { from, to, step: 0.1 }
    });
    explained(number_slider(app, &fields::MAGNITUDE, track), move || {
        let symbol = scenario(app).magnitude_symbol();
        let names = [("Mw", "moment"), ("Ms", "surface-wave"), ("ML", "local"), ("mN", "Nuttli")];
        format!(
            "{} magnitude, {symbol}",
            names.iter().find(|name| name.0 == symbol).map_or("the flatfile’s", |name| name.1)
        )
    })
}

pub fn distance(app: App) -> AnyView {
    let stretches = [(2.0, 0.2), (15.0, 0.5), (50.0, 1.0), (100.0, 2.0), (200.0, 5.0), (400.0, 10.0)];
    let track = memo(move || Track::stretched(scenario(app).model.distance_slider_km, &stretches));
    explained(number_slider(app, &fields::DISTANCE, track), move || scenario(app).model.distance.into())
}

/// With records open it reaches 0%, which the models do not.
pub fn damping(app: App) -> AnyView {
    let field = &fields::DAMPING;
    let limits = move || (if app.results.read().bank.loaded.is_empty() { field.limits.0 } else { 0.0 }, field.limits.1);
    let percent = move || app.state.read().record_damping().percent().max(limits().0);
    let apply = move |typed: &str| {
        parse_within(typed, untrack(limits), field.unit)
            .map(|percent| app.adjust(field.key, &|state| state.set_damping(percent)))
    };
    let slider = slider(
        app,
        field.label,
        text_box(field.label.into(), field.unit, true, move || percent().to_string(), apply),
        memo(move || Track::Even { from: limits().0, to: limits().1, step: 0.5 }),
        Box::new(move |_| (percent(), field.with_unit(percent()))),
        Box::new(State::set_damping),
    );
    explained(slider, move || {
        let models = app.state.read().scenario.damping.percent();
        if percent() == models { String::new() } else { format!("for records; the models stay at {models}%") }
    })
}

fn class_slider(app: App, classes: &'static [SiteClass]) -> AnyView {
    let options = || classes.iter().map(|class| (class.id.into(), class.label.into())).collect();
    let current = move |state: &State| state.scenario.site.index_in(classes);
    let choose = move |id: &str| {
        if let Some(class) = classes.iter().find(|class| class.id == id) {
            app.edit(&|state| state.scenario.site = Site::of_class(class));
        }
    };
    let chosen = move || classes[current(&app.state.read())].id.into();
    slider(
        app,
        SITE_CLASS,
        drop_down(SITE_CLASS, options, chosen, choose),
        memo(move || Track::Even { from: 0.0, to: (classes.len() - 1) as f64, step: 1.0 }),
        Box::new(move |state| (current(state) as f64, classes[current(state)].label.into())),
        Box::new(move |state, index| {
            state.scenario.site = Site::of_class(&classes[(index as usize).min(classes.len() - 1)])
        }),
    )
}

fn vs30_slider(app: App) -> AnyView {
    let field = &fields::VS30;
    let apply = move |text: &str| {
        let site = Site::of_vs30(field.parse(text)?);
        app.adjust(field.key, &|state| state.scenario.site = site);
        Ok(())
    };
    let shown = move || app.state.read().scenario.site.vs30().to_string();
    let slider = slider(
        app,
        field.label,
        text_box(field.label.into(), field.unit, true, shown, apply),
        memo(|| Track::stretched((150.0, 1500.0), &[(400.0, 5.0), (800.0, 10.0), (1500.0, 25.0)])),
        Box::new(|state| (state.scenario.site.vs30(), state.scenario.site_used().label())),
        Box::new(|state, vs30| state.scenario.site = Site::of_vs30(vs30)),
    );
    explained(slider, move || format!("NEHRP class {}", nehrp_class(app.state.read().scenario.site.vs30())))
}
