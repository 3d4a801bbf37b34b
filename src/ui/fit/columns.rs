//! The controls that say which of a flatfile's columns holds each variable of the regression.

use leptos::prelude::*;

use crate::base::choice::Choice;
use crate::files::flatfile::{CodedColumn, ColumnRole, Columns, FaultCoding, Flatfile, OpenFlatfile, SiteCoding};
use crate::science::fit::Unit;
use crate::ui::App;
use crate::ui::widgets::{Select, SelectItem, items_of};

fn change_flatfile(app: App, change: impl FnOnce(&mut OpenFlatfile)) {
    app.change_files("", |files| _ = files.flatfile.as_mut().map(change));
}

fn columns(app: App) -> Columns {
    app.files.read().flatfile.as_ref().map(|open| open.columns_for(app.state.read().fit.form)).unwrap_or_default()
}

fn change_columns(app: App, change: impl FnOnce(&mut Columns, &Flatfile)) {
    let mut columns = untrack(|| columns(app));
    change_flatfile(app, |open| {
        change(&mut columns, &open.table);
        open.columns = Some(columns);
    });
}

fn column_items(app: App) -> Vec<SelectItem> {
    let files = app.files.read();
    let names = files.flatfile.iter().flat_map(|open| open.table.names());
    names.enumerate().map(|(index, name)| SelectItem::new(index, name)).collect()
}

#[component]
pub fn ResponseSelect() -> impl IntoView {
    let app = App::get();
    let chosen = move || app.files.read().flatfile.as_ref().map(|open| open.response.to_string()).unwrap_or_default();
    let choose = move |id: String| change_flatfile(app, |open| open.response = id.parse().unwrap_or(open.response));
    view! { <Select label="Response" items=Signal::derive(move || column_items(app)) value=Signal::derive(chosen) on_change=choose /> }
}

#[component]
pub fn ColumnRoles() -> impl IntoView {
    let app = App::get();
    let choose_site_coding = move |id: String| {
        change_columns(app, |columns, _| {
            columns.site = columns.site.and_then(|site| Some(CodedColumn { coding: SiteCoding::from_id(&id)?, ..site }))
        })
    };
    let choose_fault_coding = move |id: String| {
        change_columns(app, |columns, _| {
            columns.fault =
                columns.fault.and_then(|fault| Some(CodedColumn { coding: FaultCoding::from_id(&id)?, ..fault }))
        })
    };
    view! {
        <RoleSelect label="Event" role=ColumnRole::Event />
        <RoleSelect label="Magnitude" role=ColumnRole::Magnitude />
        <RoleSelect label="Distance" role=ColumnRole::Distance />
        <RoleSelect label="Site" role=ColumnRole::Site />
        <Show when=move || columns(app).site.is_some()>
            <Select
                label="Sites are"
                items=items_of(SiteCoding::ALL)
                value=Signal::derive(move || columns(app).site.map_or("", |site| site.coding.id()).to_owned())
                on_change=choose_site_coding
            />
        </Show>
        <RoleSelect label="Fault type" role=ColumnRole::Fault />
        <Show when=move || columns(app).fault.is_some()>
            <Select
                label="Faults are"
                items=items_of(FaultCoding::ALL)
                value=Signal::derive(move || columns(app).fault.map_or("", |fault| fault.coding.id()).to_owned())
                on_change=choose_fault_coding
            />
        </Show>
    }
}

#[component]
fn RoleSelect(label: &'static str, role: ColumnRole) -> impl IntoView {
    let app = App::get();
    let items = move || [vec![SelectItem::new("", "None")], column_items(app)].concat();
    let chosen = move || columns(app).column(role).map(|column| column.to_string()).unwrap_or_default();
    let choose = move |id: String| change_columns(app, |columns, table| columns.set(table, role, id.parse().ok()));
    view! { <Select label items=Signal::derive(items) value=Signal::derive(chosen) on_change=choose /> }
}

/// Chooses the unit of the responses. It is shown only if the flatfile leaves some response's unit unstated.
#[component]
pub fn UnitSelect() -> impl IntoView {
    let app = App::get();
    let lacks_unit = move || {
        app.files
            .read()
            .flatfile
            .iter()
            .any(|open| open.table.responses().iter().any(|response| response.unit.is_none()))
    };
    let chosen = move || app.files.read().flatfile.as_ref().and_then(|open| open.unit).map_or("", Unit::id).to_owned();
    let choose = move |id: String| change_flatfile(app, |open| open.unit = Unit::from_id(&id));
    view! {
        <Show when=lacks_unit>
            <Select
                label="Unit, where unstated"
                items=[vec![SelectItem::new("", "Not known")], items_of(Unit::ALL)].concat()
                value=Signal::derive(chosen)
                on_change=choose
            />
        </Show>
    }
}
