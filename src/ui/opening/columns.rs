//! The controls for each column's role and unit.

use leptos::prelude::*;

use crate::base::choice::Choice;
use crate::files::table::{Choices, ColumnChoice, Layout, Reading, Role, Unit};
use crate::ui::widgets::{Select, SelectItem, items_of};

#[component]
pub fn ColumnRoles(reading: Memo<Reading>, choices: RwSignal<Choices>) -> impl IntoView {
    // When the samples run row after row, no column has a role of its own. Empty columns need none either.
    let shown = move || {
        let reading = reading.read();
        let has_roles = !matches!(reading.layout, Some(Layout::Rows | Layout::Pairs));
        let columns = reading
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| has_roles && (!column.sample.is_empty() || !column.heading.is_empty()));
        columns.map(|(index, column)| (index, column.place.clone())).collect::<Vec<(usize, String)>>()
    };
    view! {
        <div class="column-roles">
            <For each=shown key=Clone::clone let((index, place))>
                <ColumnRole index place reading choices />
            </For>
        </div>
    }
}

#[component]
fn ColumnRole(index: usize, place: String, reading: Memo<Reading>, choices: RwSignal<Choices>) -> impl IntoView {
    let column = Memo::new(move |_| reading.read().columns.get(index).cloned().unwrap_or_default());
    let roles = move || choices.read().kind.unwrap_or_default().roles();
    let choose = move |choice: ColumnChoice| {
        let reading = reading.read_untracked();
        let mut choices = choices.write();
        choices.columns = reading.column_choices();
        choices.layout = reading.layout;
        // A column's own unit replaces the one that was chosen for all of them.
        choices.unit.take_if(|unit| choice.role == Role::Acceleration && choice.unit != Some(*unit));
        if let Some(column) = choices.columns.get_mut(index) {
            *column = choice;
        }
    };
    let units = move || [vec![SelectItem::new("", "Unit…")], items_of(column.read().role.units())].concat();
    let unit_label = format!("Unit of {place}");
    view! {
        <div class:unused=move || column.read().role == Role::Skipped>
            <span class="place">{place.clone()}</span>
            <strong title=move || column.get().heading>{move || column.get().heading}</strong>
            <span class="sample">{move || column.get().sample}</span>
            <Select
                label=format!("Role of {place}")
                bare=true
                items=Signal::derive(move || items_of(roles()))
                value=Signal::derive(move || column.read().role.id().to_owned())
                on_change=move |id: String| choose(ColumnChoice { role: Role::from_id(&id).unwrap_or_default(), unit: None })
            />
            <Show when=move || !column.read().role.units().is_empty()>
                <Select
                    label=unit_label.clone()
                    bare=true
                    items=Signal::derive(units)
                    value=Signal::derive(move || column.read().unit.map_or("", Unit::id).to_owned())
                    on_change=move |id: String| choose(ColumnChoice { role: column.read_untracked().role, unit: Unit::from_id(&id) })
                />
            </Show>
        </div>
    }
}
