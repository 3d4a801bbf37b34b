//! Boxes for typed values. What cannot be used changes nothing, and the box says what is allowed.

use leptos::html;
use leptos::prelude::*;

use crate::input::{Domain, ValueError};
use crate::settings::keys::Key;
use crate::ui::App;

/// `shown` is the value in use. It never overwrites the typing that caused it, so "6." can become "6.5".
pub fn text_box(
    label: String,
    unit: &'static str,
    numeric: bool,
    shown: impl Fn() -> String + Send + Sync + 'static,
    apply: impl Fn(&str) -> Result<(), ValueError> + 'static,
) -> AnyView {
    let shown = Memo::new(move |_| shown());
    let (node, problem) = (NodeRef::<html::Input>::new(), RwSignal::new(String::new()));
    let typed = StoredValue::new(None::<String>);
    let (app, mut last_opening) = (use_context::<App>(), None);
    Effect::new(move || {
        // A reset or a new link clears a refused value, even where the value in use stays the same.
        let (shown, opening) = (shown.get(), app.map(|app| app.openings.get()));
        if std::mem::replace(&mut last_opening, opening) != opening {
            typed.set_value(None);
        }
        if let Some(input) = node.get().filter(|_| typed.read_value().as_ref() != Some(&shown)) {
            input.set_value(&shown);
            typed.set_value(None);
            if !problem.read_untracked().is_empty() {
                problem.set(String::new());
            }
        }
    });
    let on_input = move |event| {
        let outcome = apply(&event_target_value(&event));
        typed.set_value(Some(shown.get_untracked()));
        problem.set(outcome.err().map(|allowed| format!("Not applied: {allowed}.")).unwrap_or_default());
    };
    // A refused value stays in its box, marked, until it is mended or the value changes another way.
    let on_blur = move |_| {
        if let Some(input) = node.get_untracked().filter(|_| problem.read_untracked().is_empty()) {
            input.set_value(&shown.read_untracked());
        }
    };
    let name = if unit.is_empty() { label.clone() } else { format!("{label} ({unit})") };
    view! {
        <label class="field" class:words=!numeric>
            <span>{label}</span>
            <input
                node_ref=node
                type="text"
                inputmode=if numeric { "decimal" } else { "text" }
                autocomplete="off"
                aria-label=name
                aria-invalid=move || (!problem.read().is_empty()).to_string()
                on:input=on_input
                on:blur=on_blur
            />
            <span class="unit">{unit}</span>
        </label>
        <p class="problem" aria-live="polite">{move || problem.get()}</p>
    }
    .into_any()
}

pub fn number(app: App, field: &'static dyn Key) -> AnyView {
    let apply = move |text: &str| {
        field.read(&mut app.state.get_untracked(), text)?;
        app.adjust(field.key(), |state| _ = field.read(state, text));
        Ok(())
    };
    let unit = if let Domain::Number(range) = field.domain() { range.unit } else { "" };
    text_box(field.label().into(), unit, true, move || field.write(&app.state.read()), apply)
}
