//! What a curve's row opens to: its settings, its inputs, its full verdict and its source.

use leptos::prelude::*;

use super::row::peaks;
use crate::base::digits::significant;
use crate::base::input::ValueError;
use crate::charts::figures::Scene;
use crate::science::design::UNIFORM_HAZARD;
use crate::science::suite::RecordKind;
use crate::study::evaluation::Role;
use crate::study::settings::{LONGEST_LABEL, Page, keys, tidy_label};
use crate::ui::controls::{KeyControl, ModelCard};
use crate::ui::hazard::{ReturnPeriodSlider, TruncationSelect};
use crate::ui::opening::ReadAgainButton;
use crate::ui::pace::paced;
use crate::ui::records::ChannelSettings;
use crate::ui::widgets::{Disclosure, Lines, TextBox};
use crate::ui::{App, export};

/// Sentences about the curve with this id.
fn facts(scene: &Scene, id: &str) -> Vec<String> {
    let (evaluation, units) = (scene.evaluation, scene.state.display.units);
    let Some((index, curve)) = evaluation.curves.iter().enumerate().find(|(_, curve)| curve.id == id) else {
        return Vec::new();
    };
    let mut facts: Vec<String> = evaluation.verdicts_on(index).map(|verdict| scene.verdict_words(verdict)).collect();
    if let Some(at) = curve.result.spectrum.at(scene.cursor_s) {
        let hertz = significant(1.0 / scene.cursor_s, 3);
        facts.extend(scene.values(curve).map(|values| format!("At {} s ({hertz} Hz): {values}.", scene.cursor_s)));
        facts.extend(at.sigma_ln.map(|sigma| format!("One σ is a factor of {:.2}.", sigma.exp())));
        let model = evaluation.model().result.spectrum.at(scene.cursor_s).filter(|_| index > 0);
        facts
            .extend(model.map(|model| format!("The model is {}× this.", significant(model.psv_cm_s / at.psv_cm_s, 3))));
    }
    let measures = curve.measures.map_or_else(|| peaks(scene, curve), |measures| measures.describe(units));
    facts.extend((!measures.is_empty()).then(|| format!("{measures}.")));
    facts.push(format!("Drawn for: {}.", curve.detail));
    facts.extend(curve.citation.map(|citation| format!("Source: {citation}.")));
    facts
}

#[component]
pub fn CurveDetails(id: String, role: Memo<Role>) -> impl IntoView {
    let app = App::get();
    let id = StoredValue::new(id);
    let settings = move || {
        match role.get() {
        Role::Design { design, .. } if design == UNIFORM_HAZARD => view! {
            <ReturnPeriodSlider />
            <TruncationSelect />
            <div class="actions">
                <button type="button" on:click=move |_| app.edit(|state| state.display.page = Page::Hazard)>"See its sources"</button>
            </div>
        }
        .into_any(),
        Role::Conditional => view! { <KeyControl key=&keys::CONDITION /> }.into_any(),
        Role::Design { design, .. } => design
            .options
            .iter()
            .map(|&option| view! { <KeyControl key=keys::of_option(option) /> })
            .collect_view()
            .into_any(),
        Role::Companion { model, .. } => {
            view! { <Disclosure summary="About this model"><ModelCard model /></Disclosure> }.into_any()
        }
        Role::Pin { index } => view! { <PinSettings index /> }.into_any(),
        Role::Own { index } => {
            let source = Signal::derive(move || app.files.read().source_of_spectrum(index).cloned());
            view! { <div class="actions"><ReadAgainButton source /></div> }.into_any()
        }
        Role::Record(RecordKind::Channel { index, .. }) => view! { <ChannelSettings index /> }.into_any(),
        Role::Model | Role::Swept { .. } | Role::Record(_) => ().into_any(),
    }
    };
    let download =
        move |_| _ = app.evaluation.read_untracked().find(&id.read_value()).map(export::download_two_columns);
    view! {
        <div class="details">
            {settings}
            <Lines class="facts" lines=paced(move || app.with_scene(|scene| facts(scene, &id.read_value()))) />
            <div class="actions"><button type="button" class="link" on:click=download>"Period and PSA file"</button></div>
        </div>
    }
}

#[component]
fn PinSettings(index: usize) -> impl IntoView {
    let app = App::get();
    let pin = move || app.state.read().pins.get(index).cloned();
    let rename = move |typed: String| {
        if typed.chars().count() > LONGEST_LABEL {
            return Err(ValueError::TooLong(LONGEST_LABEL));
        }
        app.adjust("label", |state| _ = state.pins.get_mut(index).map(|pin| pin.label = tidy_label(&typed)));
        Ok(())
    };
    let restore = move |_| _ = untrack(pin).map(|pin| app.edit(|state| state.scenario = pin.scenario));
    view! {
        <TextBox label="Label" words=true value=Signal::derive(move || pin().map(|pin| pin.label).unwrap_or_default()) on_input=rename />
        <div class="actions"><button type="button" on:click=restore>"Restore to the sliders"</button></div>
    }
}
