//! The list of sources, under their plan. A row opens to that source's controls.

use leptos::prelude::*;

use super::plan::PlanView;
use super::source_controls::SourceControls;
use crate::base::choice::Choice;
use crate::charts::figures::source_look;
use crate::science::hazard::{MOST_SOURCES, Source, SourceKind};
use crate::ui::App;
use crate::ui::chart::Swatch;
use crate::ui::pace::paced;
use crate::ui::widgets::IconButton;

#[component]
pub fn SourceList() -> impl IntoView {
    let app = App::get();
    let opened = RwSignal::new(None::<usize>);
    let kinds = app.select(|state| state.sources.0.iter().map(|source| source.kind).enumerate().collect::<Vec<_>>());
    let add_button = move |&kind: &SourceKind| {
        let add_source = move |_| {
            opened.set(Some(kinds.read_untracked().len()));
            app.edit(|state| state.sources.add(kind));
        };
        let is_full = move || kinds.read().len() == MOST_SOURCES;
        let tooltip = move || is_full().then(|| format!("There can be at most {MOST_SOURCES} sources."));
        view! { <button type="button" disabled=is_full title=tooltip on:click=add_source>"Add a " {kind.label().to_lowercase()}</button> }
    };
    view! {
        <h2>"Sources"</h2>
        <PlanView opened />
        <ul class="curves" aria-label="Sources">
            <For each=move || kinds.get() key=|&(index, kind)| (index, kind.id()) children=move |(index, kind)| view! { <SourceRow index kind opened /> } />
        </ul>
        <div class="actions">{SourceKind::ALL.iter().map(add_button).collect_view()}</div>
    }
}

#[component]
fn SourceRow(index: usize, kind: SourceKind, opened: RwSignal<Option<usize>>) -> impl IntoView {
    let app = App::get();
    let name = Source::new(kind, &[]).name(index);
    let summary = paced(move || app.state.read().sources.0.get(index).map(Source::summary));
    let share = paced(move || {
        let share = app.with_hazard(|scene| scene.controlling()?.deaggregation.shares_by_source.get(index).copied());
        share.map(|share| format!("{:.0}%", 100.0 * share))
    });
    let is_open = Memo::new(move |_| opened.get() == Some(index));
    let has_others = app.select(|state| state.sources.0.len() > 1);
    let remove = move |_| {
        opened.set(None);
        app.edit(|state| _ = state.sources.0.remove(index));
    };
    let removal_label = StoredValue::new(format!("Remove {name}"));
    view! {
        <li>
            <div class="row">
                <button
                    type="button"
                    class="summary"
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| opened.set((!is_open.get_untracked()).then_some(index))
                >
                    <Swatch look=Some(source_look(index)) />
                    <span class="name">{name}</span>
                    <span class="value" title="Its share of the hazard">{share}</span>
                    <span class="note">{summary}</span>
                </button>
                <Show when=move || has_others.get()><IconButton face="✕" name=removal_label.get_value() on:click=remove /></Show>
            </div>
            <Show when=move || is_open.get()><SourceControls index kind /></Show>
        </li>
    }
}
