//! The Add a curve button, and the picker that it opens.

use leptos::html;
use leptos::prelude::*;

use crate::files::table::TableKind;
use crate::study::CurveKey;
use crate::study::evaluation::{Offer, Section, offers};
use crate::study::jobs::Inputs;
use crate::study::settings::{MOST_PINS, State};
use crate::ui::App;
use crate::ui::opening::{FileButton, PasteButton};
use crate::ui::records::simulate;

/// The buttons that add curves. `opened` is the key of the curve whose row is open.
#[component]
pub fn AddCurve(opened: RwSignal<Option<CurveKey>>) -> impl IntoView {
    let app = App::get();
    let is_open = RwSignal::new(false);
    let button = NodeRef::<html::Button>::new();
    let close = move || {
        is_open.set(false);
        _ = button.get_untracked().map(|button| button.focus());
    };
    // Opening or pasting a file closes the picker, as any other choice does.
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
fn Picker(opened: RwSignal<Option<CurveKey>>, #[prop(into)] on_choice: Callback<()>) -> impl IntoView {
    let app = App::get();
    let all_offers = Memo::new(move |_| offers(Inputs::new(&app.state.read(), &app.files.read()), &app.results.read()));
    let button = move |Offer { label, tooltip, action, opens, confirmation, .. }: Offer| {
        let choose = move |_| {
            opened.set(opens.map(|id| CurveKey::Named(id.into())));
            app.act(&action);
            confirmation.inspect(|words| app.notices.confirm(words));
            on_choice.run(());
        };
        view! { <button type="button" title=tooltip on:click=choose>{label}</button> }
    };
    let group = move |offers: &[Offer]| {
        let heading = Some(offers[0].group).filter(|heading| !heading.is_empty());
        view! { {heading.map(|heading| view! { <small>{heading}</small> })} {offers.iter().cloned().map(button).collect_view()} }
    };
    let section = move |section: Section, heading: &'static str| {
        move || {
            let offers: Vec<Offer> = all_offers.get().into_iter().filter(|offer| offer.section == section).collect();
            let groups: Vec<_> = offers.chunk_by(|a, b| a.group == b.group).map(group).collect();
            (!groups.is_empty()).then(|| view! { <PickerSection heading>{groups}</PickerSection> })
        }
    };
    let simulate_record = move |_| {
        simulate(app);
        on_choice.run(());
    };
    // The picker scrolls into view, because below a long list it would open out of sight.
    let node = NodeRef::<html::Div>::new();
    node.on_load(|picker| picker.scroll_into_view_with_bool(true));
    view! {
        <div node_ref=node class="picker">
            {section(Section::Design, "A design spectrum")}
            {section(Section::Family, "A family, over")}
            {section(Section::Target, "A target for records")}
            <PickerSection heading="A record, or your own spectrum">
                <FileButton label="Open a record" />
                <FileButton label="Open your own spectrum" expected=TableKind::Spectrum />
                <PasteButton />
                <button type="button" on:click=simulate_record>"Simulate a record"</button>
            </PickerSection>
            {section(Section::Model, "Another model")}
        </div>
    }
}

#[component]
fn PickerSection(heading: &'static str, children: Children) -> impl IntoView {
    view! { <div role="group" aria-label=heading><h3>{heading}</h3><div class="actions">{children()}</div></div> }
}
