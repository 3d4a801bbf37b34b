//! Lists and tables of plain text.

use leptos::prelude::*;

#[component]
pub fn Lines(#[prop(into)] lines: Signal<Vec<String>>, #[prop(optional)] class: &'static str) -> impl IntoView {
    let lines = Memo::new(move |_| lines.get());
    view! { <ul class=class>{move || lines.get().into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
}

#[derive(Clone, Default, PartialEq)]
pub struct TableText {
    pub caption: String,
    /// The column headings. If there are none, the table has no heading row.
    pub headings: Vec<String>,
    /// The first cell of each row is its heading.
    pub rows: Vec<Vec<String>>,
}

#[component]
pub fn Table(#[prop(into)] text: Signal<TableText>) -> impl IntoView {
    let text = Memo::new(move |_| text.get());
    let heading = |heading: String| view! { <th scope="col">{heading}</th> };
    let row = |cells: Vec<String>| {
        let mut cells = cells.into_iter();
        view! { <tr><th scope="row">{cells.next()}</th> {cells.map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> }
    };
    view! {
        <table class="numbers">
            <caption>{move || text.read().caption.clone()}</caption>
            <Show when=move || !text.read().headings.is_empty()>
                <thead><tr>{move || text.read().headings.iter().cloned().map(heading).collect_view()}</tr></thead>
            </Show>
            <tbody>{move || text.read().rows.iter().cloned().map(row).collect_view()}</tbody>
        </table>
    }
}
