//! The details under a curve's open row: its settings, its inputs, its full verdict and its source.

use leptos::prelude::*;

use crate::base::digits::significant;
use crate::base::id::Id;
use crate::base::input::ValueError;
use crate::charts::figures::Scene;
use crate::science::design::UNIFORM_HAZARD;
use crate::study::CurveKey;
use crate::study::evaluation::{Curve, Role};
use crate::study::settings::{LONGEST_LABEL, Page, tidy_label};
use crate::ui::controls::{ModelCard, NamedControl};
use crate::ui::opening::ReadAgainButton;
use crate::ui::pace::paced;
use crate::ui::records::ChannelSettings;
use crate::ui::widgets::{Disclosure, Lines, TextBox};
use crate::ui::{App, export};

/// Lists a curve's peak values, such as its PGA.
pub(super) fn peaks(scene: &Scene, curve: &Curve) -> String {
    let summary = curve.result.summary();
    let words = summary
        .iter()
        .map(|peak| format!("{} {}", peak.name, peak.quantity.show(peak.value, scene.state.display.units)));
    words.collect::<Vec<_>>().join(", ")
}

/// Returns sentences about the curve with this key.
fn facts(scene: &Scene, key: &CurveKey) -> Vec<String> {
    let evaluation = scene.evaluation;
    let units = scene.state.display.units;
    let Some((index, curve)) = evaluation.curves.iter().enumerate().find(|(_, curve)| curve.key == *key) else {
        return Vec::new();
    };
    let mut facts: Vec<String> = evaluation.verdicts_on(index).map(|verdict| scene.verdict_words(verdict)).collect();
    if let Some(ordinate) = curve.result.spectrum.at(scene.cursor_s) {
        let hertz = significant(1.0 / scene.cursor_s, 3);
        facts.extend(scene.values(curve).map(|values| format!("At {} s ({hertz} Hz): {values}.", scene.cursor_s)));
        facts.extend(ordinate.sigma_ln.map(|sigma| format!("One σ is a factor of {:.2}.", sigma.exp())));
        let model = evaluation.model().result.spectrum.at(scene.cursor_s).filter(|_| index > 0);
        facts.extend(
            model.map(|model| format!("The model is {}× this.", significant(model.psv_cm_s / ordinate.psv_cm_s, 3))),
        );
    }
    let measures = curve.measures.map_or_else(|| peaks(scene, curve), |measures| measures.describe(units));
    facts.extend((!measures.is_empty()).then(|| format!("{measures}.")));
    facts.push(format!("Drawn for: {}.", curve.detail));
    facts.extend(curve.citation.map(|citation| format!("Source: {citation}.")));
    facts
}

#[component]
pub fn CurveDetails(key: CurveKey, role: Memo<Role>) -> impl IntoView {
    let app = App::get();
    let key = StoredValue::new(key);
    let control_names = Memo::new(move |_| {
        let evaluation = app.evaluation.read();
        let curve = evaluation.curves.iter().find(|curve| curve.key == *key.read_value());
        curve.map(|curve| curve.controls.clone()).unwrap_or_default()
    });
    let controls = move || control_names.get().into_iter().map(|name| view! { <NamedControl name /> }).collect_view();
    // Some kinds of curve have further controls, which are not settings in the link.
    let extras = move || match (role.get(), key.get_value()) {
        (Role::Design { design, .. }, _) if design == UNIFORM_HAZARD => {
            let turn_page = move |_| app.edit(|state| state.display.page = Page::Hazard);
            view! { <div class="actions"><button type="button" on:click=turn_page>"See its sources"</button></div> }
                .into_any()
        }
        (Role::Companion { model, .. }, _) => {
            view! { <Disclosure summary="About this model"><ModelCard model /></Disclosure> }.into_any()
        }
        (Role::Pin, CurveKey::Item(id)) => view! { <PinSettings id /> }.into_any(),
        (Role::Own, CurveKey::Item(id)) => {
            let table = Signal::derive(move || app.files.read().table_of(id).cloned());
            view! { <div class="actions"><ReadAgainButton table /></div> }.into_any()
        }
        (_, CurveKey::Channel(channel)) => view! { <ChannelSettings id=channel.record /> }.into_any(),
        _ => ().into_any(),
    };
    let download = move |_| export::download_two_columns(app, key.get_value());
    view! {
        <div class="details">
            {controls}
            {extras}
            <Lines class="facts" lines=paced(move || app.with_scene(|scene| facts(scene, &key.read_value()))) />
            <div class="actions"><button type="button" class="link" on:click=download>"Period and PSA file"</button></div>
        </div>
    }
}

#[component]
fn PinSettings(id: Id) -> impl IntoView {
    let app = App::get();
    let pin = move || app.state.read().pins.iter().find(|pin| pin.id == id).cloned();
    let rename = move |typed: String| {
        if typed.chars().count() > LONGEST_LABEL {
            return Err(ValueError::TooLong(LONGEST_LABEL));
        }
        app.adjust("label", |state| {
            _ = state.pins.iter_mut().find(|pin| pin.id == id).map(|pin| pin.label = tidy_label(&typed))
        });
        Ok(())
    };
    let restore = move |_| _ = untrack(pin).map(|pin| app.edit(|state| state.scenario = pin.scenario));
    view! {
        <TextBox label="Label" words=true value=Signal::derive(move || pin().map(|pin| pin.label).unwrap_or_default()) on_input=rename />
        <div class="actions"><button type="button" on:click=restore>"Restore to the sliders"</button></div>
    }
}
