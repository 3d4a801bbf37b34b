//! Shows a table's first rows, under controls for each column's role and unit.

use leptos::prelude::*;

use crate::base::choice::Choice;
use crate::base::shared::Shared;
use crate::files::opening::Opened;
use crate::files::table::{Choices, ColumnChoice, ColumnReading, Layout, Reading, Role, Unit};
use crate::ui::widgets::{Select, SelectItem, items_of};

#[component]
pub fn ReadingTable(opened: RwSignal<Option<Shared<Opened<String>>>>, choices: RwSignal<Choices>) -> impl IntoView {
    let reading = Memo::new(move |_| opened.read().as_ref().map(|opened| opened.reading.clone()).unwrap_or_default());
    // When the samples run along the rows, no column has a role of its own.
    let column_count = move || match reading.read().layout {
        Some(Layout::Rows | Layout::Pairs) => 0,
        _ => reading.read().columns.len(),
    };
    let rows = move || {
        let row = |cells: &Vec<String>| view! { <tr>{cells.iter().map(|cell| view! { <td>{cell.clone()}</td> }).collect_view()}</tr> };
        reading.read().first_rows.iter().map(row).collect_view()
    };
    view! {
        <div class="first-rows" role="group" aria-label="First rows" tabindex="0">
            <table>
                <thead>
                    <tr>
                        <For each=move || 0..column_count() key=|&index| index let:index>
                            <ColumnHeading index reading choices />
                        </For>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

#[component]
fn ColumnHeading(index: usize, reading: Memo<Reading>, choices: RwSignal<Choices>) -> impl IntoView {
    let unused = || ColumnReading { heading: String::new(), role: Role::Skipped, unit: None };
    let column = Memo::new(move |_| reading.read().columns.get(index).cloned().unwrap_or_else(unused));
    let roles = move || choices.read().kind.unwrap_or_default().roles();
    let choose = move |choice: ColumnChoice| {
        let reading = reading.read_untracked();
        let mut choices = choices.write();
        choices.columns = reading.column_choices();
        choices.layout = reading.layout;
        if let Some(column) = choices.columns.get_mut(index) {
            *column = choice;
        }
    };
    let units = move || [vec![SelectItem::new("", "Unit…")], items_of(column.read().role.units())].concat();
    view! {
        <th scope="col">
            <span>{move || Some(column.get().heading).filter(|heading| !heading.is_empty()).unwrap_or_else(|| format!("Column {}", index + 1))}</span>
            <Show when=move || !roles().is_empty()>
                <Select
                    label=format!("Role of column {}", index + 1)
                    bare=true
                    items=Signal::derive(move || items_of(roles()))
                    value=Signal::derive(move || column.read().role.id().to_owned())
                    on_change=move |id: String| choose(ColumnChoice { role: Role::from_id(&id).unwrap_or_default(), unit: None })
                />
            </Show>
            <Show when=move || { column.read().role.units().len() > 1 }>
                <Select
                    label=format!("Unit of column {}", index + 1)
                    bare=true
                    items=Signal::derive(units)
                    value=Signal::derive(move || column.read().unit.map_or("", Unit::id).to_owned())
                    on_change=move |id: String| choose(ColumnChoice { role: column.read_untracked().role, unit: Unit::from_id(&id) })
                />
            </Show>
        </th>
    }
}
