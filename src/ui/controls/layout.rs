//! Buttons, disclosures, lists and tables.

use leptos::prelude::*;

use crate::figures::Fact;

pub fn button(label: &'static str, action: impl Fn() + 'static) -> AnyView {
    plain_button("", label, None, action)
}

/// A button whose short face needs a fuller name.
pub fn icon_button(face: &'static str, name: String, action: impl Fn() + 'static) -> AnyView {
    plain_button("icon", face, Some(name), action)
}

fn plain_button(class: &'static str, face: &'static str, name: Option<String>, action: impl Fn() + 'static) -> AnyView {
    view! { <button type="button" class=class aria-label=name.clone() title=name on:click=move |_| action()>{face}</button> }.into_any()
}

pub fn disclosure(summary: &'static str, content: impl Fn() -> Vec<AnyView> + Send + 'static) -> AnyView {
    details("disclosure", summary, None, Memo::new(|_| false), content)
}

pub fn menu(summary: &'static str, content: impl Fn() -> Vec<AnyView> + Send + 'static) -> AnyView {
    details("menu", summary, None, Memo::new(|_| false), content)
}

/// Its content exists only while it is open, so that hidden controls cost a moving slider nothing.
/// It opens and closes by itself when `wanted` changes.
pub fn details(
    class: &'static str,
    summary: &'static str,
    name: Option<String>,
    wanted: Memo<bool>,
    content: impl Fn() -> Vec<AnyView> + Send + 'static,
) -> AnyView {
    let open = RwSignal::new(false);
    let content = when(move || open.get(), move || content().into_any());
    let toggled =
        move |event: web_sys::Event| _ = open.try_set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details class=class open=move || wanted.get() on:toggle=toggled><summary aria-label=name>{summary}</summary><div>{content}</div></details>
    }
    .into_any()
}

/// Builds its content when a condition comes true, and not again while it stays so.
pub fn when(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    content: impl Fn() -> AnyView + Send + 'static,
) -> AnyView {
    let holds = Memo::new(move |_| condition());
    (move || holds.get().then(|| untrack(&content))).into_any()
}

pub fn lines(class: &'static str, lines: Vec<String>) -> AnyView {
    view! { <ul class=class>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }.into_any()
}

/// The first cell of each row is its heading.
pub fn table(caption: String, headings: Vec<String>, rows: Vec<Vec<String>>) -> AnyView {
    let row = |cells: Vec<String>| {
        let mut cells = cells.into_iter();
        view! { <tr><th scope="row">{cells.next()}</th>{cells.map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> }
    };
    let head = (!headings.is_empty()).then(|| view! { <thead><tr>{headings.into_iter().map(|heading| view! { <th scope="col">{heading}</th> }).collect_view()}</tr></thead> });
    view! {
        <table class="numbers">
            <caption>{caption}</caption>
            {head}
            <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
        </table>
    }
    .into_any()
}

pub fn group(class: &'static str, content: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{content}</div> }.into_any()
}

pub fn heading(words: &'static str) -> AnyView {
    view! { <h2>{words}</h2> }.into_any()
}

pub fn text(class: &'static str, words: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    let words = Memo::new(move |_| words());
    view! { <p class=class>{move || words.get()}</p> }.into_any()
}

/// A decoration, from SVG that this program has written.
pub fn picture(class: &'static str, svg: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    let svg = Memo::new(move |_| svg());
    view! { <span class=class aria-hidden="true" inner_html=move || svg.get()></span> }.into_any()
}

pub fn list(class: &'static str, texts: impl Fn() -> Vec<String> + Send + Sync + 'static) -> AnyView {
    let texts = Memo::new(move |_| texts());
    (move || lines(class, texts.get())).into_any()
}

/// A list whose items are built when their count changes, and keep themselves current.
pub fn each(
    class: &'static str,
    count: impl Fn() -> usize + Send + Sync + 'static,
    item: impl Fn(usize) -> Vec<AnyView> + Send + 'static,
) -> AnyView {
    let count = Memo::new(move |_| count());
    let items = move || {
        (0..count.get())
            .map(|index| view! { <li>{untrack(|| item(index))}</li> }.into_any())
            .collect::<Vec<_>>()
            .into_any()
    };
    view! { <ul class=class>{items}</ul> }.into_any()
}

/// A table of names and values.
pub fn pairs(caption: &'static str, rows: impl Fn() -> Vec<Fact> + Send + 'static) -> AnyView {
    (move || {
        table(caption.into(), Vec::new(), rows().into_iter().map(|fact| vec![fact.name.into(), fact.value]).collect())
    })
    .into_any()
}

pub fn dialog(id: &'static str, title: &'static str, content: Vec<AnyView>) -> AnyView {
    view! { <dialog id=id aria-label=title><form method="dialog">{heading(title)} <button>"Close"</button></form><div>{content}</div></dialog> }.into_any()
}
