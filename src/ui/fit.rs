//! The Fit page.

use leptos::prelude::*;

use super::controls::{
    Options, button, disclosure, drop_down, group, heading, list, number, options, select, table, tabs, text, toggle,
    when,
};
use super::opening::{FileButton, PasteButton};
use super::{App, export, stage};
use crate::choice::Choice;
use crate::digits::short;
use crate::fit::{Attenuation, CodedColumn, Columns, FaultCoding, Fit, Flatfile, Form, OpenFlatfile, SiteCoding, Unit};
use crate::models::fitted;
use crate::reading::TableKind;
use crate::settings::{Page, keys};

const MOST_LISTED_ROWS: usize = 200;

fn flatfile(app: App) -> Option<OpenFlatfile> {
    app.files.read().flatfile.clone()
}

fn change_flatfile(app: App, change: impl FnOnce(&mut OpenFlatfile)) {
    app.change_files("", |files| _ = files.flatfile.as_mut().map(change));
}

fn with_fit<T: Default>(app: App, read: impl FnOnce(&Fit) -> T) -> T {
    app.results.read().shown_fit.as_ref().and_then(|fit| fit.as_ref().ok()).map(read).unwrap_or_default()
}

pub fn page(app: App) -> AnyView {
    let use_simulated = move || {
        app.edit(|state| {
            let fit = &mut state.fit;
            (fit.simulated, fit.form, fit.attenuation) = (true, Form::Bj91, Attenuation::Paper);
        });
    };
    let is_open = move || app.files.read().flatfile.is_some();
    let sources = group(
        "actions",
        vec![
            view! { <FileButton label="Open a flatfile" expected=TableKind::Flatfile /> }.into_any(),
            view! { <PasteButton /> }.into_any(),
            button("Use simulated data", use_simulated),
        ],
    );
    let controls = vec![sources, when(is_open, move || group("form", settings(app)))];
    let message = move || {
        match &app.results.read().shown_fit {
        Some(Err(error)) => error.to_string(),
        Some(Ok(_)) => String::new(),
        None if is_open() => "Fitting…".into(),
        None => "Derive a ground-motion equation by the method of one of four papers. Open or paste a flatfile, with one row a record and \
                 columns for event, magnitude, distance, site and the responses. Or use the simulated data, from which Boore and Joyner \
                 derived their Table 4."
            .into(),
    }
    };
    let has_fit = move || with_fit(app, |_| true);
    let middle =
        vec![when(has_fit, move || stage::charts(app)), when(move || !has_fit(), move || text("placeholder", message))];
    let toolbar = vec![when(has_fit, move || tabs(app, &keys::FIT_PANEL, 0..usize::MAX))];
    let results = vec![when(has_fit, move || group("form", outcome(app))), left_out(app)];
    stage::page(app, controls, toolbar, middle, results)
}

fn column_options(app: App, none: Option<&'static str>) -> Options {
    let names = flatfile(app).map(|open| open.table.names().to_vec()).unwrap_or_default();
    let columns = names.into_iter().enumerate().map(|(index, name)| (index.to_string(), name));
    none.map(|label| (String::new(), label.into())).into_iter().chain(columns).collect()
}

fn settings(app: App) -> Vec<AnyView> {
    let form = move || app.state.read().fit.form;
    let response = drop_down(
        "Response",
        move || column_options(app, None),
        move || flatfile(app).map(|open| open.response.to_string()).unwrap_or_default(),
        move |id| change_flatfile(app, |open| open.response = id.parse().unwrap_or(open.response)),
    );
    let typed_k = move || form() == Form::Bj91 && app.state.read().fit.attenuation == Attenuation::Typed;
    vec![
        text("meaning", move || {
            flatfile(app).map(|open| format!("{}: {} rows", open.name, open.table.row_count())).unwrap_or_default()
        }),
        select(app, &keys::FORM),
        text("meaning", move || form().equation().into()),
        response,
        when(move || form() == Form::Bj91, move || select(app, &keys::ATTENUATION)),
        when(typed_k, move || number(app, &keys::TYPED_K)),
        when(move || !form().is_always_weighted(), move || toggle(app, &keys::WEIGHTED)),
        when(move || form().has_site_term(), move || toggle(app, &keys::SITE_TERM)),
        number(app, &keys::MIN_RECORDS),
        heading("Columns"),
        group("form", roles(app)),
    ]
}

fn roles(app: App) -> Vec<AnyView> {
    let columns = move || flatfile(app).map(|open| open.columns_for(app.state.read().fit.form)).unwrap_or_default();
    let assign = move |change: &dyn Fn(&mut Columns, &Flatfile)| {
        let mut assigned = untrack(columns);
        untrack(|| flatfile(app)).inspect(|open| change(&mut assigned, &open.table));
        change_flatfile(app, |open| open.columns = Some(assigned));
    };
    let role = move |label, get: fn(Columns) -> Option<usize>, set: fn(&mut Columns, &Flatfile, Option<usize>)| {
        let chosen = move || get(columns()).map(|column| column.to_string()).unwrap_or_default();
        drop_down(
            label,
            move || column_options(app, Some("None")),
            chosen,
            move |id| assign(&|columns, table| set(columns, table, id.parse().ok())),
        )
    };
    let site_coding = move || {
        let chosen = move || columns().site.map_or("", |site| site.coding.id()).into();
        drop_down("Sites are", options::<SiteCoding>, chosen, move |id| {
            assign(&|columns, _| {
                columns.site =
                    columns.site.and_then(|site| Some(CodedColumn { coding: SiteCoding::from_id(id)?, ..site }))
            });
        })
    };
    let fault_coding = move || {
        let chosen = move || columns().fault.map_or("", |fault| fault.coding.id()).into();
        drop_down("Faults are", options::<FaultCoding>, chosen, move |id| {
            assign(&|columns, _| {
                columns.fault =
                    columns.fault.and_then(|fault| Some(CodedColumn { coding: FaultCoding::from_id(id)?, ..fault }))
            });
        })
    };
    let lacks_unit =
        move || flatfile(app).is_some_and(|open| open.table.responses().iter().any(|response| response.unit.is_none()));
    let unit = move || {
        let units = || [vec![(String::new(), "Not known".into())], options::<Unit>()].concat();
        let chosen = move || flatfile(app).and_then(|open| open.unit).map_or("", Unit::id).into();
        drop_down("Unit, where unstated", units, chosen, move |id| {
            change_flatfile(app, |open| open.unit = Unit::from_id(id))
        })
    };
    vec![
        role("Event", |columns| columns.event, |columns, _, column| columns.event = column),
        role("Magnitude", |columns| columns.magnitude, |columns, _, column| columns.magnitude = column),
        role("Distance", |columns| columns.distance, |columns, _, column| columns.distance = column),
        role(
            "Site",
            |columns| columns.site.map(|site| site.column),
            |columns, table, column| {
                columns.site = column.map(|column| CodedColumn {
                    column,
                    coding: SiteCoding::detect(table, column).unwrap_or_default(),
                });
            },
        ),
        when(move || columns().site.is_some(), site_coding),
        role(
            "Fault type",
            |columns| columns.fault.map(|fault| fault.column),
            |columns, table, column| {
                columns.fault = column.map(|column| CodedColumn {
                    column,
                    coding: FaultCoding::detect(table, column).unwrap_or_default(),
                });
            },
        ),
        when(move || columns().fault.is_some(), fault_coding),
        when(lacks_unit, unit),
    ]
}

fn outcome(app: App) -> Vec<AnyView> {
    let coefficients = move || {
        with_fit(app, |fit| {
            let row = |each: &crate::fit::Parameter| {
                vec![
                    each.name.clone(),
                    short(each.value, 4),
                    format!("{}{}", each.unit, if each.fitted { "" } else { " (held)" }),
                ]
            };
            let caption =
                format!("{}: {} records of {} events", fit.response.name, fit.residuals.len(), fit.events.len());
            Some(table(
                caption,
                ["Term", "Value", "Unit"].map(String::from).into(),
                fit.parameters.iter().map(row).collect(),
            ))
        })
        .into_any()
    };
    let remarks = move || {
        let failed = app.results.read().fitted.failed.join(", ");
        let failed = (!failed.is_empty())
            .then(|| format!("These responses could not be fitted; choose one to see why: {failed}."));
        with_fit(app, |fit| fit.notices.clone()).into_iter().chain(failed).collect()
    };
    let draw = move || {
        if app.results.read_untracked().fitted.periods() < 2 {
            return app.notices.confirm(
                "A spectrum needs two or more responses whose names give a period and a unit, such as psa_0.2s_g.",
            );
        }
        app.edit(|state| {
            state.choose_model(&fitted::MODEL);
            state.display.page = Page::Spectra;
        });
    };
    let actions =
        vec![button("Draw in Spectra", draw), button("Export coefficients", move || export::download_csv(app))];
    let key = move || {
        let staged = "sigma_s is the scatter within events, sigma_a that between them, and sigma_y the two together.";
        if app.state.read().fit.form == Form::Cm94 { "" } else { staged }.into()
    };
    vec![coefficients.into_any(), text("meaning", key), list("cautions", remarks), group("actions", actions)]
}

fn left_out(app: App) -> AnyView {
    let rows = move |most: usize| {
        let results = app.results.read();
        let rows = results
            .shown_fit
            .as_ref()
            .map_or(&[][..], |fit| fit.as_ref().map_or_else(|error| &error.left_out, |fit| &fit.left_out));
        (rows.len(), rows.iter().take(most).map(ToString::to_string).collect::<Vec<_>>())
    };
    when(
        move || rows(0).0 > 0,
        move || {
            let copy_all = move || {
                button("Copy the whole list", move || {
                    export::copy(app, untrack(|| rows(usize::MAX)).1.join("\n"), "List copied.".into())
                })
            };
            let count = list("cautions", move || vec![format!("Rows that could not be used: {}.", rows(0).0)]);
            group(
                "form",
                vec![
                    count,
                    disclosure("Which rows, and why", move || {
                        vec![list("notes", move || rows(MOST_LISTED_ROWS).1), copy_all()]
                    }),
                ],
            )
        },
    )
}
