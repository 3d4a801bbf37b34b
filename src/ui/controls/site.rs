//! The site slider, which runs over the model's own site classes or, if it has none, over Vs30.

use leptos::prelude::*;

use super::scenario::{supported_span, typical_scenario};
use crate::base::input::ValueError;
use crate::base::span::Span;
use crate::science::models::{NEHRP_VS30_M_S, Site, SiteClass, nehrp_class};
use crate::study::settings::keys;
use crate::ui::App;
use crate::ui::widgets::{Select, SelectItem, Slider, TextBox, Track};

const CLASS_LABEL: &str = "Site class";

#[component]
pub fn SiteSlider() -> impl IntoView {
    let scenario = typical_scenario(App::get());
    let classes = Memo::new(move |_| scenario.read().model.sites.classes());
    move || match classes.get() {
        [] => view! { <Vs30Slider /> }.into_any(),
        classes => view! { <ClassSlider classes /> }.into_any(),
    }
}

#[component]
fn ClassSlider(classes: &'static [&'static SiteClass]) -> impl IntoView {
    let app = App::get();
    let chosen = Memo::new(move |_| app.state.read().scenario.site.class_among(classes));
    let index = move || classes.iter().position(|&class| class == chosen.get()).unwrap_or_default() as f64;
    let first_word = |class: &SiteClass| class.short_name().split(' ').next().unwrap_or_default().to_owned();
    let track = Track::even(Span::new(0.0, (classes.len() - 1) as f64), 1.0)
        .labelled((0..).map(f64::from).zip(classes.iter().map(|class| first_word(class))));
    let slide_class = move |index: f64| {
        app.slide(CLASS_LABEL, |state| {
            state.scenario.site = Site::of_class(classes[(index as usize).min(classes.len() - 1)])
        })
    };
    let choose_class = move |id: String| {
        if let Some(class) = classes.iter().find(|class| class.id == id) {
            app.edit(|state| state.scenario.site = Site::of_class(class));
        }
    };
    let items: Vec<SelectItem> = classes.iter().map(|class| SelectItem::new(class.id, class.label)).collect();
    view! {
        <Slider name=CLASS_LABEL track value=Signal::derive(index) words=Signal::derive(move || chosen.get().label.to_owned()) on_slide=slide_class>
            <Select label=CLASS_LABEL items value=Signal::derive(move || chosen.get().id.to_owned()) on_change=choose_class />
        </Slider>
    }
}

#[component]
fn Vs30Slider() -> impl IntoView {
    let app = App::get();
    let key = &keys::VS30;
    let vs30 = app.select(|state| state.scenario.site.vs30());
    let track = Memo::new(|_| {
        Track::stretched(
            Span::new(150.0, 3000.0),
            &[(400.0, 5.0), (800.0, 10.0), (1500.0, 20.0), (2000.0, 50.0), (3000.0, 200.0)],
        )
        .labelled(NEHRP_VS30_M_S.map(|vs30| (vs30, nehrp_class(vs30).into())))
    });
    let typed = move |text: String| -> Result<(), ValueError> {
        let site = Site::of_vs30(key.limits.parse(&text)?);
        app.adjust(key.key, |state| state.scenario.site = site);
        Ok(())
    };
    view! {
        <Slider
            name=key.label
            track
            supported=supported_span(app, track, |scenario, vs30| scenario.site = Site::of_vs30(vs30))
            stop_name="NEHRP class"
            value=vs30
            words=Signal::derive(move || Site::of_vs30(vs30.get()).label())
            on_slide=move |vs30: f64| app.slide(key.key, |state| state.scenario.site = Site::of_vs30(vs30))
        >
            <TextBox label=key.label unit=key.limits.unit value=Signal::derive(move || vs30.get().to_string()) on_input=typed />
        </Slider>
    }
}
