//! Adding a curve of any kind.

use leptos::html;
use leptos::prelude::*;

use crate::base::choice::Choice;
use crate::files::table::TableKind;
use crate::science::design::{DESIGN_SPECTRA, DesignSpectrum};
use crate::science::models::{Group, Model, PERCENTILE};
use crate::study::settings::{MOST_PINS, State, Sweep, Swept};
use crate::ui::App;
use crate::ui::controls::{is_offered, models_in};
use crate::ui::opening::{FileButton, PasteButton};
use crate::ui::records::simulate;

/// `opened` is the id of the curve whose row is open.
#[component]
pub fn AddCurve(opened: RwSignal<Option<String>>) -> impl IntoView {
    let app = App::get();
    let (is_open, button) = (RwSignal::new(false), NodeRef::<html::Button>::new());
    let close = move || {
        is_open.set(false);
        _ = button.get_untracked().map(|button| button.focus());
    };
    // Opening a file, or pasting, is a choice too.
    Effect::watch(move || app.files.track(), move |_, _, _| is_open.set(false), false);
    let pin = move |_| {
        if app.state.read_untracked().pins.len() < MOST_PINS {
            app.edit(State::pin);
            app.notices.confirm("Pinned. Move a slider, and the pinned curve stays where it is.");
        } else {
            app.notices.confirm(&format!("There can be at most {MOST_PINS} pins. Remove one first."));
        }
    };
    view! {
        <div class="add" on:keydown=move |event| if event.key() == "Escape" && is_open.get_untracked() { close() }>
            <div class="actions">
                <button
                    node_ref=button
                    type="button"
                    class="primary plus"
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| is_open.update(|open| *open = !*open)
                >
                    "Add a curve"
                </button>
                <button type="button" aria-label="Pin this curve" title="Keep the model’s curve, to compare with" on:click=pin>"Pin"</button>
                <FileButton label="Open records" />
            </div>
            <Show when=move || is_open.get()><Picker opened on_choice=close /></Show>
        </div>
    }
}

#[component]
fn Picker(opened: RwSignal<Option<String>>, #[prop(into)] on_choice: Callback<()>) -> impl IntoView {
    let app = App::get();
    let add = move |change: &dyn Fn(&mut State)| {
        app.edit(change);
        on_choice.run(());
    };
    let design = move |&design: &&'static DesignSpectrum| {
        let choose = move |_| {
            // It means nothing until its site's values are typed.
            opened.set(design.needs_site_values.then(|| design.id.into()));
            add(&|state| state.references.shown.push(design));
        };
        view! {
            <Show when=move || !app.state.read().references.shown.contains(&design)>
                <button type="button" on:click=choose>{design.name}</button>
            </Show>
        }
    };
    let model = move |model: &'static Model| {
        view! {
            <Show when=move || is_offered(app, model) && app.state.read().live_models().all(|live| live != model)>
                <button type="button" title=model.use_for on:click=move |_| add(&|state| state.with.push(model))>{model.name}</button>
            </Show>
        }
    };
    let group = move |group: Group| {
        view! {
            <Show when=move || models_in(group).any(|model| is_offered(app, model))>
                <small>{group.label()}</small>
                {models_in(group).map(model).collect_view()}
            </Show>
        }
    };
    let conditional = move |_| {
        let is_median = app.state.read_untracked().scenario.is_median();
        add(&|state| {
            state.conditional_mean = true;
            if is_median {
                state.scenario.options.set(&PERCENTILE, 84.0);
            }
        });
        if is_median {
            app.notices.confirm("The percentile is now 84: at the median, the two curves would be one.");
        }
    };
    let family = move |&over: &Swept| {
        view! { <button type="button" on:click=move |_| add(&|state| state.sweep = Sweep { over, values: Vec::new() })>{over.label()}</button> }
    };
    let simulated = move |_| {
        simulate(app);
        on_choice.run(());
    };
    // Below a long list, it would open out of sight.
    let node = NodeRef::<html::Div>::new();
    node.on_load(|picker| picker.scroll_into_view_with_bool(true));
    view! {
        <div node_ref=node class="picker">
            <Choices heading="A design spectrum">{DESIGN_SPECTRA.iter().map(design).collect_view()}</Choices>
            <Choices heading="A family, over">{Swept::ALL.iter().filter(|&&over| over != Swept::Nothing).map(family).collect_view()}</Choices>
            <Show when=move || app.state.with(|state| !state.conditional_mean && state.scenario.model.takes(&PERCENTILE))>
                <Choices heading="A target for records"><button type="button" on:click=conditional>"Conditional mean spectrum"</button></Choices>
            </Show>
            <Choices heading="A record, or your own spectrum">
                <FileButton label="Open a record" />
                <FileButton label="Open your own spectrum" expected=TableKind::Spectrum />
                <PasteButton />
                <button type="button" on:click=simulated>"Simulate a record"</button>
            </Choices>
            <Choices heading="Another model">{Group::ALL.map(group).collect_view()}</Choices>
        </div>
    }
}

#[component]
fn Choices(heading: &'static str, children: Children) -> impl IntoView {
    view! { <div role="group" aria-label=heading><h3>{heading}</h3><div class="actions">{children()}</div></div> }
}
