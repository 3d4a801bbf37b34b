//! Boxes for typed values. What cannot be used changes nothing, and the box says what is allowed.

use leptos::prelude::*;

use crate::input::{Domain, ValueError};
use crate::settings::keys::Key;
use crate::ui::App;
use crate::ui::widgets::TextBox;

/// `shown` is the value in use. It never overwrites the typing that caused it, so "6." can become "6.5".
pub fn text_box(
    label: String,
    unit: &'static str,
    numeric: bool,
    shown: impl Fn() -> String + Send + Sync + 'static,
    apply: impl Fn(&str) -> Result<(), ValueError> + Send + Sync + 'static,
) -> AnyView {
    view! { <TextBox label unit words=!numeric value=Signal::derive(shown) on_input=move |text: String| apply(&text) /> }.into_any()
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
