//! An editable table of the soil column's layers. Editing a column makes it the user's own, which the spectrum then
//! uses.

use leptos::prelude::*;

use crate::base::input::{NumberRange, ValueError};
use crate::files::table::TableKind;
use crate::science::simulate::{Column, Layer, Property};
use crate::ui::opening::{FileButton, PasteButton, ReadAgainButton};
use crate::ui::widgets::{IconButton, TextBox};
use crate::ui::{App, browser};

/// One property of a layer, which has a column in the table.
#[derive(Clone, Copy)]
struct LayerField {
    name: &'static str,
    unit: &'static str,
    property: Property,
    value: fn(&mut Layer) -> &mut f64,
}

const LAYER_FIELDS: [LayerField; 4] = [
    LayerField { name: "Thickness", unit: "m", property: Property::Thickness, value: |layer| &mut layer.thickness_m },
    LayerField { name: "Vs", unit: "m/s", property: Property::ShearVelocity, value: |layer| &mut layer.vs_m_s },
    LayerField { name: "Q", unit: "", property: Property::Q, value: |layer| &mut layer.q },
    LayerField {
        name: "Density", unit: "g/cm³", property: Property::Density, value: |layer| &mut layer.density_g_cm3
    },
];
const NEW_THICKNESS_M: f64 = 10.0;

fn change_rows(app: App, control: &'static str, change: impl FnOnce(&mut Vec<Layer>)) {
    let mut rows = untrack(|| app.with_site(|site| site.column.rows().to_vec()));
    let replaces_own = app.files.read_untracked().column.as_ref().is_some_and(|own| own.rows() != rows);
    change(&mut rows);
    match Column::new(rows) {
        Ok(column) => {
            app.change_study(control, |study| study.use_column(column));
            if replaces_own {
                app.notices.confirm("This is now your own column. Undo brings back the one before it.");
            }
        }
        Err(why) => app.notices.confirm(&why.to_string()),
    }
}

#[component]
pub fn LayerEditor() -> impl IntoView {
    let app = App::get();
    let column = Memo::new(move |_| app.with_site(|site| site.column.clone()));
    let count = Memo::new(move |_| column.read().rows().len());
    // A new layer goes just above the half-space. It copies the layer above it, or the half-space if there is no layer.
    let add = move |_| {
        app.history.end_step();
        change_rows(app, "layers", |rows| {
            let layer = Layer { thickness_m: NEW_THICKNESS_M, ..rows[rows.len().saturating_sub(2)] };
            rows.insert(rows.len() - 1, layer);
        });
        request_animation_frame(|| {
            _ = browser::find::<web_sys::HtmlElement>(".layers tr:nth-last-child(2) input")
                .map(|thickness| thickness.focus());
        });
    };
    let save = move |_| browser::download("soil_column.csv", "text/csv", &column.read_untracked().to_csv());
    view! {
        <div class="layers">
            <table>
                <caption>"Layers, from the top down"</caption>
                <thead>
                    <tr>{LAYER_FIELDS.map(|field| view! { <th scope="col">{field.name} <small>{field.unit}</small></th> })} <td></td></tr>
                </thead>
                <tbody>
                    <For each=move || 0..count.get() key=|&index| index let:index><LayerRow column index /></For>
                </tbody>
            </table>
        </div>
        <div class="actions">
            <button type="button" on:click=add>"Add a layer"</button>
            <PasteButton />
            <FileButton label="Open a column" expected=TableKind::Soil />
            <button type="button" on:click=save>"Save the column"</button>
            <ReadAgainButton table=Signal::derive(move || app.files.read().table_of_column().cloned()) />
        </div>
    }
}

#[component]
fn LayerRow(column: Memo<Column>, index: usize) -> impl IntoView {
    let app = App::get();
    let is_half_space = Memo::new(move |_| index + 1 >= column.read().rows().len());
    let cell = move |LayerField { name, unit, property, value }: LayerField| {
        let limits = property.limits();
        let range = NumberRange::new(*limits.start(), *limits.end(), unit);
        let shown =
            move || column.read().rows().get(index).map(|layer| value(&mut { *layer }).to_string()).unwrap_or_default();
        let typed = move |text: String| -> Result<(), ValueError> {
            let number = range.parse(&text)?;
            change_rows(app, name, |rows| _ = rows.get_mut(index).map(|layer| *value(layer) = number));
            Ok(())
        };
        view! {
            <td>
                <Show when=move || property != Property::Thickness || !is_half_space.get() fallback=|| "half-space">
                    <TextBox label=format!("{name} of layer {}", index + 1) bare=true unit value=Signal::derive(shown) on_input=typed />
                </Show>
            </td>
        }
    };
    let remove = move |_| {
        app.history.end_step();
        change_rows(app, "layers", |rows| _ = rows.remove(index));
    };
    view! {
        <tr>
            {LAYER_FIELDS.map(cell)}
            <td>
                <Show when=move || !is_half_space.get()>
                    <IconButton face="✕" name=format!("Remove layer {}", index + 1) on:click=remove />
                </Show>
            </td>
        </tr>
    }
}
