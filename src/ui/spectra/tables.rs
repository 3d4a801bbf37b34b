//! The two views that are tables: spectral ordinates, and Crouse and McGuire's site factors.

use leptos::prelude::*;

use crate::base::choice::Choice;
use crate::science::models::cm94::factors::{CLASSES, LEVELS_G, PUBLISHED, site_factor};
use crate::study::evaluation::{WideRow, WideTable};
use crate::ui::widgets::{Table, TableText};
use crate::ui::{App, export};

#[component]
pub fn SpectraTable() -> impl IntoView {
    let app = App::get();
    let text = move || {
        let (quantity, units) = app.state.with(|state| (state.display.tabulated, state.display.units));
        let WideTable { headings, rows } = app.evaluation.read().wide_table(quantity, units);
        let row = |WideRow { period_s, values }| {
            let heading = if period_s == 0.0 { "0 (PGA)".into() } else { period_s.to_string() };
            [heading].into_iter().chain(values.into_iter().map(WideTable::shown)).collect()
        };
        TableText {
            caption: format!("{} of each curve", quantity.label()),
            headings,
            rows: rows.into_iter().map(row).collect(),
        }
    };
    view! {
        <div class="sheet" role="group" aria-label="Table" tabindex="0">
            <button type="button" on:click=move |_| export::copy_table(app)>"Copy for a spreadsheet"</button>
            <Table text=Signal::derive(text) />
        </div>
    }
}

/// Tabulates the site factors at one period, by site class and level of PGA. `printed` is given the indices of a class
/// (0 is B) and a level, and returns the published values to append to that cell.
fn site_factor_table(caption: String, period_s: f64, printed: impl Fn(usize, usize) -> String) -> TableText {
    let headings = ["Class".into()].into_iter().chain(LEVELS_G.map(|level| format!("{level} g"))).collect();
    let row = |class: usize| {
        let cell = |level: usize| {
            WideTable::shown(site_factor(CLASSES[class], LEVELS_G[level], period_s)) + &printed(class, level)
        };
        [CLASSES[class].site().label.into()].into_iter().chain((0..LEVELS_G.len()).map(cell)).collect()
    };
    TableText { caption, headings, rows: (0..CLASSES.len()).map(row).collect() }
}

#[component]
pub fn SiteFactors() -> impl IntoView {
    let published = PUBLISHED.iter().map(|table| {
        let printed = |class: usize, level: usize| {
            format!(" ({:.1}; {:.2})", table.paper[class][level], table.workshop[class][level])
        };
        view! { <Table text=site_factor_table(format!("{}, at {} s", table.name, table.period_s), table.period_s, printed) /> }
    });
    let period_s = App::get().select(|state| state.display.cursor_s);
    let at_cursor = move || {
        let caption = format!("At the period that you choose, now {} s (the model covers 0.04–4 s)", period_s.get());
        site_factor_table(caption, period_s.get(), |_, _| String::new())
    };
    view! {
        <div class="sheet" role="group" aria-label="Table" tabindex="0">
            <p>
                "Crouse and McGuire’s factors over their class A, at four levels of class A PGA. Each is computed here by their \
                 procedure: the mean over Ms 6.5, 7 and 7.5, three accelerations, and both fault types. In brackets: their \
                 Table 4, then the 1992 NCEER workshop. Their letters are not today’s NEHRP classes."
            </p>
            {published.collect_view()}
            <Table text=Signal::derive(at_cursor) />
        </div>
    }
}
