//! Buttons, disclosures, lists and tables. Each erases its closure's type, to keep the page small.

use leptos::prelude::*;

pub fn button(label: &'static str, action: impl Fn() + 'static) -> AnyView {
    plain_button("", label, None, Box::new(action))
}

/// A button whose short face needs a fuller name.
pub fn icon_button(face: &'static str, name: String, action: impl Fn() + 'static) -> AnyView {
    plain_button("icon", face, Some(name), Box::new(action))
}

fn plain_button(class: &'static str, face: &'static str, name: Option<String>, action: Box<dyn Fn()>) -> AnyView {
    view! { <button type="button" class=class aria-label=name.clone() title=name on:click=move |_| action()>{face}</button> }.into_any()
}

pub fn disclosure(summary: &'static str, content: Vec<AnyView>) -> AnyView {
    details("disclosure", summary, content)
}

pub fn menu(summary: &'static str, content: Vec<AnyView>) -> AnyView {
    details("menu", summary, content)
}

fn details(class: &'static str, summary: &'static str, content: Vec<AnyView>) -> AnyView {
    view! { <details class=class><summary>{summary}</summary><div>{content}</div></details> }.into_any()
}

/// Builds its content when a condition comes true, and not again while it stays so.
pub fn when(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    content: impl Fn() -> AnyView + Send + 'static,
) -> AnyView {
    fn erased(condition: Box<dyn Fn() -> bool + Send + Sync>, content: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
        let holds = Memo::new(move |_| condition());
        (move || holds.get().then(|| untrack(&content))).into_any()
    }
    erased(Box::new(condition), Box::new(content))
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
    view! {
        <table class="numbers">
            <caption>{caption}</caption>
            <thead><tr>{headings.into_iter().map(|heading| view! { <th scope="col">{heading}</th> }).collect_view()}</tr></thead>
            <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
        </table>
    }
    .into_any()
}
