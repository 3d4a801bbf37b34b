//! Generic controls, each built from the declaration of a link key.

use leptos::prelude::*;

use crate::base::choice::Item;
use crate::base::input::{Domain, ValueError};
use crate::base::span::Span;
use crate::study::settings::keys::Key;
use crate::ui::App;
use crate::ui::widgets::{Checkbox, Select, SelectItem, Slider, TextBox, Track};

fn text_of(app: App, key: &'static dyn Key) -> Memo<String> {
    Memo::new(move |_| key.write(&app.state.read()))
}

fn choose(app: App, key: &'static dyn Key, text: &str) {
    app.edit(|state| _ = key.read(state, text));
}

fn choices_of(key: &dyn Key) -> Vec<Item> {
    match key.domain() {
        Domain::OneOf(items) | Domain::AnyOf(items) => items,
        _ => Vec::new(),
    }
}

/// Shows the control that suits a key's domain, for as long as the key applies.
#[component]
pub fn KeyControl(key: &'static dyn Key) -> impl IntoView {
    let app = App::get();
    let control = move || match key.domain() {
        Domain::OneOf(_) => view! { <KeySelect key /> }.into_any(),
        Domain::AnyOf(items) => {
            items.into_iter().map(|item| view! { <KeyListItem key item /> }).collect_view().into_any()
        }
        Domain::OnOff => view! { <KeyCheckbox key /> }.into_any(),
        Domain::Number(_) | Domain::Text => view! { <KeyBox key /> }.into_any(),
    };
    view! { <Show when=move || key.applies(&app.state.read())>{control()}</Show> }
}

#[component]
fn KeyBox(key: &'static dyn Key, #[prop(optional_no_strip)] unit: Option<Signal<&'static str>>) -> impl IntoView {
    let app = App::get();
    let typed = move |text: String| -> Result<(), ValueError> {
        // The text is tried on a copy of the state first, so that a refused value changes nothing.
        key.read(&mut app.state.get_untracked(), &text)?;
        app.adjust(key.key(), |state| _ = key.read(state, &text));
        Ok(())
    };
    let unit = unit.unwrap_or(key.domain().unit().into());
    let words = matches!(key.domain(), Domain::Text);
    // A number's box is empty only while the model derives the number.
    let placeholder = if words { "" } else { "auto" }.to_owned();
    view! { <TextBox label=key.label() unit words placeholder value=text_of(app, key) on_input=typed /> }
}

#[component]
pub fn KeySelect(key: &'static dyn Key, #[prop(optional)] bare: bool) -> impl IntoView {
    let app = App::get();
    let items: Vec<SelectItem> = choices_of(key).into_iter().map(|item| SelectItem::new(item.id, item.label)).collect();
    view! { <Select label=key.label() bare items value=text_of(app, key) on_change=move |id: String| choose(app, key, &id) /> }
}

#[component]
fn KeyCheckbox(key: &'static dyn Key) -> impl IntoView {
    let app = App::get();
    let checked = Memo::new(move |_| key.write(&app.state.read()) == "on");
    view! { <Checkbox label=key.label() checked on_change=move |on: bool| choose(app, key, if on { "on" } else { "off" }) /> }
}

/// The checkbox for one item of a key that holds a list of choices.
#[component]
fn KeyListItem(key: &'static dyn Key, item: Item) -> impl IntoView {
    let app = App::get();
    let list = text_of(app, key);
    let change = move |on: bool| {
        let list = list.get_untracked();
        let ids: Vec<&str> = list.split(',').filter(|&id| id != item.id).chain(on.then_some(item.id)).collect();
        choose(app, key, &ids.join(","));
    };
    view! { <Checkbox label=item.label checked=Signal::derive(move || list.read().split(',').any(|id| id == item.id)) on_change=change /> }
}

/// Shows a key's choices as a row of buttons. Any choices after the first `tabs` go in a drop-down list beside the
/// buttons.
#[component]
pub fn KeyTabs(key: &'static dyn Key, #[prop(default = usize::MAX)] tabs: usize) -> impl IntoView {
    let app = App::get();
    let chosen = text_of(app, key);
    let mut items = choices_of(key);
    let more = items.split_off(tabs.min(items.len()));
    let tab = |Item { id, label }| {
        let pressed = move || (*chosen.read() == id).to_string();
        // A label such as "Site and source" is split, because a small screen has room only for the part before "and".
        let (first, rest) = label.split_at(label.find(" and ").unwrap_or(label.len()));
        let rest = (!rest.is_empty()).then(|| view! { <span class="rest">{rest}</span> });
        view! { <button type="button" aria-pressed=pressed on:click=move |_| choose(app, key, id)>{first}{rest}</button> }
    };
    let list = (!more.is_empty()).then(|| {
        let prompt = SelectItem::new(items[0].id, "More…");
        let listed: Vec<_> = [prompt].into_iter().chain(more.iter().map(|item| SelectItem::new(item.id, item.label))).collect();
        view! {
            <div class="more-views" class:chosen=move || more.iter().any(|item| *chosen.read() == item.id)>
                <Select label="More views" bare=true items=listed value=chosen on_change=move |id: String| choose(app, key, &id) />
            </div>
        }
    });
    view! { <div class="tabs" role="group" aria-label=key.label()>{items.into_iter().map(tab).collect_view()} {list}</div> }
}

#[component]
pub fn KeySlider(
    key: &'static dyn Key,
    #[prop(into)] track: Signal<Track>,
    #[prop(optional, into)] supported: Signal<Option<Span>>,
    /// A unit to show in place of the key's own unit.
    #[prop(optional, into)]
    unit: Option<Signal<&'static str>>,
) -> impl IntoView {
    let app = App::get();
    let text = text_of(app, key);
    view! {
        <Slider
            name=key.label()
            track
            supported
            value=Signal::derive(move || text.read().parse::<f64>().unwrap_or_default())
            words=Signal::derive(move || format!("{} {}", text.read(), key.domain().unit()).trim_end().to_owned())
            on_slide=move |value: f64| app.slide(key.key(), |state| _ = key.read(state, &value.to_string()))
        >
            <KeyBox key unit />
        </Slider>
    }
}
