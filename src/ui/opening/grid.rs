//! Shows a sheet as a grid, in which the user can mark the block of cells that holds the data.

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent, MouseEvent};

use crate::base::choice::Choice;
use crate::files::table::{Choices, GridRow, Layout, Reading, TableKind};
use crate::files::text::{CellRange, NotARange, column_letters};
use crate::ui::widgets::{Select, items_of};

const ROWS_ABOVE_BLOCK: i32 = 4;

/// The line and the column of a cell.
type Place = (usize, usize);

#[component]
pub fn SheetGrid(reading: Memo<Reading>, choices: RwSignal<Choices>) -> impl IntoView {
    let rows = Memo::new(move |_| reading.read().grid.clone());
    let width = Memo::new(move |_| rows.read().iter().map(|row| row.cells.len()).max().unwrap_or(0));
    // The first corner waits here for the second. A drag gives both, and so do two clicks or taps.
    let first_corner = RwSignal::new(None::<Place>);
    let pointed = RwSignal::new((0, 0));
    let marked = Memo::new(move |_| {
        first_corner.get().map(|corner| CellRange::between(corner, pointed.get())).or(choices.read().cells)
    });
    let used =
        Memo::new(move |_| if first_corner.read().is_some() { Vec::new() } else { reading.read().blocks.clone() });
    let are_choices_dropped = RwSignal::new(false);
    let mark = move |cells: Option<CellRange>| {
        first_corner.set(None);
        choices.update(|choices| {
            let has_chosen = !choices.columns.is_empty();
            let kept = cells.filter(|_| has_chosen).map(|cells| reading.read_untracked().column_choices_within(cells));
            choices.cells = cells;
            choices.columns = kept.unwrap_or_default();
            are_choices_dropped.set(has_chosen && choices.columns.is_empty());
        });
    };
    let frame = NodeRef::<html::Div>::new();
    let press = move |event: MouseEvent| {
        if let Some(place) = place_of(&event).filter(|_| event.button() == 0) {
            event.prevent_default();
            _ = frame.get_untracked().map(|frame| frame.focus());
            pointed.set(place);
            first_corner.update(|corner| _ = corner.get_or_insert(place));
        }
    };
    let release = move |event: MouseEvent| {
        if let Some((corner, place)) =
            first_corner.get_untracked().zip(place_of(&event)).filter(|(corner, place)| corner != place)
        {
            mark(Some(CellRange::between(corner, place)));
        }
    };
    let row = move |row: GridRow| {
        let GridRow { line, mut cells, is_comment, follows_gap } = row;
        let span = if is_comment { width.get() } else { 1 };
        cells.resize(width.get() / span, String::new());
        let cell = |(column, text): (usize, String)| {
            let class = move || {
                let is_used = !is_comment && used.read().iter().any(|block| block.contains(line, column));
                match (marked.read().is_some_and(|block| block.contains(line, column)), is_used) {
                    (true, true) => "marked used",
                    (true, false) => "marked",
                    (false, true) => "used",
                    (false, false) => "",
                }
            };
            view! { <td colspan=span class=class data-line=line data-column=column>{text}</td> }
        };
        view! { <tr class:after-gap=follows_gap><th scope="row">{line}</th> {cells.into_iter().enumerate().map(cell).collect_view()}</tr> }
    };
    // Escape would otherwise close the dialog.
    let cancel_corner = move |event: KeyboardEvent| {
        if event.key() == "Escape" && first_corner.write().take().is_some() {
            event.prevent_default();
        }
    };
    // A block that was clicked is in view already. The first block, and one that was typed, may not be.
    let needs_scrolling = StoredValue::new(true);
    Effect::new(move || {
        reading.track();
        if let Some(frame) = frame.get().filter(|_| std::mem::take(&mut *needs_scrolling.write_value())) {
            request_animation_frame(move || _ = scroll_to_block(&frame));
        }
    });
    let mark_typed = move |cells: Option<CellRange>| {
        needs_scrolling.set_value(true);
        mark(cells);
    };
    let hint = move || match first_corner.get() {
        Some(_) => "Now click or tap the opposite corner of the block.",
        None if are_choices_dropped.get() => "The roles and units were found afresh for these cells. Check them below.",
        None => "The shaded cells are read. To read others, click or tap two opposite corners of their block.",
    };
    view! {
        <div node_ref=frame class="cell-grid" role="group" aria-label="The file’s cells" tabindex="0" on:keydown=cancel_corner>
            <table on:mousedown=press on:mouseup=release on:mouseover=move |event| _ = place_of(&event).map(|place| pointed.set(place))>
                <thead>
                    <tr><td></td> {move || (0..width.get()).map(|column| view! { <th scope="col">{column_letters(column)}</th> }).collect_view()}</tr>
                </thead>
                <tbody>{move || rows.get().into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
        <p class="meaning" aria-live="polite">{hint}</p>
        <BlockControls reading choices on_mark=mark_typed />
    }
}

/// Scrolls to the first cell that is read, with the headings above it in view.
fn scroll_to_block(frame: &Element) -> Option<()> {
    let first = frame.query_selector("td.used").ok()??.dyn_into::<HtmlElement>().ok()?;
    frame.set_scroll_top(first.offset_top() - ROWS_ABOVE_BLOCK * first.offset_height());
    frame.set_scroll_left(first.offset_left() - frame.client_width() / 2);
    Some(())
}

fn place_of(event: &MouseEvent) -> Option<Place> {
    let cell = event.target()?.dyn_into::<Element>().ok()?;
    Some((cell.get_attribute("data-line")?.parse().ok()?, cell.get_attribute("data-column")?.parse().ok()?))
}

/// The marked block as text, which also reaches cells that the grid does not show, and the way that its data run.
#[component]
fn BlockControls(
    reading: Memo<Reading>,
    choices: RwSignal<Choices>,
    #[prop(into)] on_mark: Callback<(Option<CellRange>,)>,
) -> impl IntoView {
    let problem = RwSignal::new(None::<NotARange>);
    let cells = Memo::new(move |_| choices.read().cells);
    Effect::new(move || {
        cells.track();
        problem.set(None);
    });
    let typed = move |event| {
        let text = event_target_value(&event);
        let parsed = Some(text.trim()).filter(|text| !text.is_empty()).map(str::parse).transpose();
        problem.set(parsed.map(|cells| on_mark.run((cells,))).err());
    };
    let layouts =
        move || items_of(if choices.read().kind == Some(TableKind::Record) { Layout::ALL } else { &Layout::ALL[..2] });
    let set_layout = move |id: String| {
        choices.update(|choices| {
            choices.layout = Layout::from_id(&id);
            choices.columns = Vec::new();
        })
    };
    view! {
        <div class="block-controls">
            <label class="field">
                <span>"Cells"</span>
                <input
                    type="text"
                    autocomplete="off"
                    spellcheck="false"
                    placeholder="such as B2:D40"
                    aria-invalid=move || problem.read().is_some().to_string()
                    prop:value=move || cells.get().map(|cells| cells.to_string()).unwrap_or_default()
                    on:change=typed
                />
            </label>
            <Select
                label="The data run"
                items=Signal::derive(layouts)
                value=Signal::derive(move || reading.read().layout.or(choices.read().layout).unwrap_or_default().id().to_owned())
                on_change=set_layout
            />
            <Show when=move || cells.read().is_some()>
                <button type="button" on:click=move |_| on_mark.run((None,))>"Clear the block"</button>
            </Show>
        </div>
        <p class="problem" aria-live="polite">{move || problem.get().map(|problem| format!("Not applied: {problem}."))}</p>
    }
}
