//! Buttons, disclosures, lists and tables. Each erases its closure's type, to keep the page small.

use leptos::prelude::*;

use crate::ui::reactive::memo;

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

pub fn disclosure(summary: &'static str, content: impl Fn() -> Vec<AnyView> + Send + 'static) -> AnyView {
    details("disclosure", summary, None, memo(|| false), Box::new(content))
}

pub fn menu(summary: &'static str, content: impl Fn() -> Vec<AnyView> + Send + 'static) -> AnyView {
    details("menu", summary, None, memo(|| false), Box::new(content))
}

/// Its content exists only while it is open, so that hidden controls cost a moving slider nothing.
/// It opens and closes by itself when `wanted` changes.
pub fn details(
    class: &'static str,
    summary: &'static str,
    name: Option<String>,
    wanted: Memo<bool>,
    content: Box<dyn Fn() -> Vec<AnyView> + Send>,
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
    fn erased(condition: Box<dyn Fn() -> bool + Send + Sync>, content: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
        let holds = memo(condition);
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
    fn erased(class: &'static str, words: Memo<String>) -> AnyView {
        view! { <p class=class>{move || words.get()}</p> }.into_any()
    }
    erased(class, memo(words))
}

/// A decoration, from SVG that this program has written.
pub fn picture(class: &'static str, svg: impl Fn() -> String + Send + Sync + 'static) -> AnyView {
    fn erased(class: &'static str, svg: Memo<String>) -> AnyView {
        view! { <span class=class aria-hidden="true" inner_html=move || svg.get()></span> }.into_any()
    }
    erased(class, memo(svg))
}

pub fn list(class: &'static str, texts: impl Fn() -> Vec<String> + Send + Sync + 'static) -> AnyView {
    fn erased(class: &'static str, texts: Memo<Vec<String>>) -> AnyView {
        (move || lines(class, texts.get())).into_any()
    }
    erased(class, memo(texts))
}

/// A list whose items are built when their count changes, and keep themselves current.
pub fn each(
    class: &'static str,
    count: impl Fn() -> usize + Send + Sync + 'static,
    item: impl Fn(usize) -> Vec<AnyView> + Send + 'static,
) -> AnyView {
    fn erased(class: &'static str, count: Memo<usize>, item: Box<dyn Fn(usize) -> Vec<AnyView> + Send>) -> AnyView {
        let items = move || {
            (0..count.get())
                .map(|index| view! { <li>{untrack(|| item(index))}</li> }.into_any())
                .collect::<Vec<_>>()
                .into_any()
        };
        view! { <ul class=class>{items}</ul> }.into_any()
    }
    erased(class, memo(count), Box::new(item))
}

/// A table of names and values.
pub fn pairs(caption: &'static str, rows: impl Fn() -> Vec<[String; 2]> + Send + 'static) -> AnyView {
    (move || table(caption.into(), Vec::new(), rows().into_iter().map(Vec::from).collect())).into_any()
}

pub fn dialog(id: &'static str, title: &'static str, content: Vec<AnyView>) -> AnyView {
    view! { <dialog id=id aria-label=title><form method="dialog">{heading(title)} <button>"Close"</button></form><div>{content}</div></dialog> }.into_any()
}
