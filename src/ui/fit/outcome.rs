//! The outcome of a fit: its coefficients, its cautions, and the rows that it left out.

use leptos::prelude::*;

use super::with_fit;
use crate::base::digits::{short, significant};
use crate::science::fit::{LeftOut, Parameter};
use crate::science::models::fitted;
use crate::study::jobs::Results;
use crate::study::settings::Page;
use crate::ui::results::with_current;
use crate::ui::widgets::{Disclosure, Lines};
use crate::ui::{App, export};

const MOST_LISTED_ROWS: usize = 200;

fn left_out(results: &Results) -> &[LeftOut] {
    match &*results.shown_fit {
        Some(Ok(fit)) => &fit.left_out,
        Some(Err(error)) => &error.left_out,
        None => &[],
    }
}

pub fn cautions(app: App) -> Vec<String> {
    let failed = app.results.read().fitted.failed.join(", ");
    let unused = left_out(&app.results.read()).len();
    let mut cautions = with_fit(app, |fit| fit.notices.clone());
    cautions.extend((unused > 0).then(|| format!("Rows that could not be used: {unused}.")));
    cautions.extend(
        (!failed.is_empty()).then(|| format!("These responses could not be fitted; choose one to see why: {failed}.")),
    );
    cautions
}

#[component]
pub fn Coefficients() -> impl IntoView {
    let app = App::get();
    let caption = move || {
        with_fit(app, |fit| {
            format!("{}: {} records of {} events", fit.response.title(), fit.residuals.len(), fit.events.len())
        })
    };
    let rows = move || {
        with_fit(app, |fit| fit.parameters.clone())
            .into_iter()
            .map(|parameter| view! { <CoefficientRow parameter /> })
            .collect_view()
    };
    let draw_in_spectra = move |_| {
        if app.results.read_untracked().fitted.periods() < 2 {
            return app.notices.confirm(
                "A spectrum needs two or more responses whose names give a period and a unit, such as psa_0.2s_g.",
            );
        }
        let is_example = app.files.read_untracked().flatfile.as_ref().is_some_and(|open| open.is_example());
        app.edit(|state| {
            state.choose_model(&fitted::MODEL);
            state.fit.example = is_example;
            state.display.page = Page::Spectra;
        });
    };
    view! {
        <p class="equation">{app.select(|state| state.fit.form.equation())}</p>
        <table class="numbers coefficients">
            <caption>{caption}</caption>
            <thead><tr><th scope="col">"Term"</th><th scope="col">"Value"</th><th scope="col">"Std error"</th></tr></thead>
            <tbody>{rows}</tbody>
        </table>
        <div class="actions">
            <button type="button" class="primary" on:click=draw_in_spectra>"Draw in Spectra"</button>
            <button type="button" on:click=move |_| export::download_csv(app)>"Export coefficients"</button>
        </div>
    }
}

#[component]
fn CoefficientRow(parameter: Parameter) -> impl IntoView {
    let Parameter { symbol, meaning, value, unit, standard_error, fitted, .. } = parameter;
    let (letter, subscript) = symbol.split_once('_').unwrap_or((&symbol, ""));
    let error = if fitted {
        standard_error.map_or("–".into(), |error| format!("±\u{a0}{}", significant(error, 2)))
    } else {
        "held".into()
    };
    view! {
        <tr>
            <th scope="row"><var>{letter.to_owned()}<sub>{subscript.to_owned()}</sub></var> " " <small>{meaning}</small></th>
            <td>{short(value, 4).replace('-', "−")} " " <small>{unit}</small></td>
            <td>{error}</td>
        </tr>
    }
}

#[component]
pub fn LeftOutRows() -> impl IntoView {
    let app = App::get();
    let copy_all = move |_| {
        with_current(app, move |_, results| {
            let rows: Vec<String> = left_out(results).iter().map(ToString::to_string).collect();
            export::copy(app, rows.join("\n"), "List copied.");
        })
    };
    let first_rows =
        move || left_out(&app.results.read()).iter().take(MOST_LISTED_ROWS).map(ToString::to_string).collect();
    view! {
        <Show when=move || !left_out(&app.results.read()).is_empty()>
            <Disclosure summary="Rows left out, and why">
                <Lines class="notes" lines=Signal::derive(first_rows) />
                <div class="actions"><button type="button" on:click=copy_all>"Copy the whole list"</button></div>
            </Disclosure>
        </Show>
    }
}
