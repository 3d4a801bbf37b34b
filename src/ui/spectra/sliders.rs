//! The four sliders, whose reach follows the chosen model.

use leptos::prelude::*;

use crate::models::{Site, SiteClass, Sites, nehrp_class};
use crate::study::{State, fields};
use crate::ui::App;
use crate::ui::controls::{Track, drop_down, number_slider, slider, text_box};

const SITE_CLASS: &str = "Site class";

pub fn all(app: App) -> AnyView {
    let model = app.watch(|state| state.scenario.model);
    let site = move || {
        let sites = &model.get().sites;
        untrack(|| match sites {
            Sites::Classes(classes) => class_slider(app, classes),
            Sites::Vs30 => vs30_slider(app),
        })
    };
    view! { <div class="sliders">{magnitude(app)} {distance(app)} {site} {damping(app)}</div> }.into_any()
}

/// A slider with a line beneath it that says what its value means to this model.
fn explained(slider: AnyView, meaning: Memo<String>) -> AnyView {
    view! { <div class="explained">{slider}<p class="meaning">{move || meaning.get()}</p></div> }.into_any()
}

pub fn magnitude(app: App) -> AnyView {
    let track = app.watch(|state| {
        let (from, to) = state.scenario.model.magnitude_slider;
        Track::Even { from, to, step: 0.1 }
    });
    let meaning = app.watch(|state| {
        let symbol = state.scenario.magnitude_symbol();
        let names = [("Ms", "surface-wave"), ("ML", "local"), ("mN", "Nuttli")];
        format!("{} magnitude, {symbol}", names.iter().find(|name| name.0 == symbol).map_or("moment", |name| name.1))
    });
    explained(number_slider(app, &fields::MAGNITUDE, track), meaning)
}

pub fn distance(app: App) -> AnyView {
    let reach = app.watch(|state| state.scenario.model.distance_slider_km);
    let stretches = [(2.0, 0.2), (15.0, 0.5), (50.0, 1.0), (100.0, 2.0), (200.0, 5.0), (400.0, 10.0)];
    let track = Memo::new(move |_| Track::stretched(reach.get(), &stretches));
    explained(number_slider(app, &fields::DISTANCE, track), app.watch(|state| state.scenario.model.distance.into()))
}

pub fn damping(app: App) -> AnyView {
    let (from, to) = fields::DAMPING.limits;
    number_slider(app, &fields::DAMPING, Memo::new(move |_| Track::Even { from, to, step: 0.5 }))
}

fn class_slider(app: App, classes: &'static [SiteClass]) -> AnyView {
    let options = classes.iter().map(|class| (class.id.into(), class.label.into())).collect();
    let current = move |state: &State| state.scenario.site.index_in(classes);
    let choose = move |id: &str| {
        if let Some(class) = classes.iter().find(|class| class.id == id) {
            app.edit(&|state| state.scenario.site = Site::of_class(class));
        }
    };
    let chosen = Signal::derive(move || classes[current(&app.state.read())].id.into());
    slider(
        app,
        SITE_CLASS,
        drop_down(SITE_CLASS.into(), Signal::stored(options), chosen, Box::new(choose)),
        Memo::new(move |_| Track::Even { from: 0.0, to: (classes.len() - 1) as f64, step: 1.0 }),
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
    let shown = Signal::derive(move || app.state.read().scenario.site.vs30().to_string());
    let slider = slider(
        app,
        field.label,
        text_box(field.label.into(), field.unit, true, shown, Box::new(apply)),
        Memo::new(|_| Track::stretched((150.0, 1500.0), &[(400.0, 5.0), (800.0, 10.0), (1500.0, 25.0)])),
        Box::new(|state| (state.scenario.site.vs30(), state.scenario.site_used().label())),
        Box::new(|state, vs30| state.scenario.site = Site::of_vs30(vs30)),
    );
    explained(slider, app.watch(|state| format!("NEHRP class {}", nehrp_class(state.scenario.site.vs30()))))
}
