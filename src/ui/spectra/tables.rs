//! The views that are tables.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::evaluation::{WideRow, WideTable};
use crate::models::cm94::factors::{CLASSES, LEVELS_G, PUBLISHED, site_factor};
use crate::ui::controls::{button, table};
use crate::ui::{App, export};

fn scrolling(content: Vec<AnyView>) -> AnyView {
    view! { <div class="sheet" role="group" aria-label="Table" tabindex="0">{content}</div> }.into_any()
}

pub fn spectra(app: App) -> AnyView {
    let numbers = move || {
        let display = app.state.read().display.clone();
        let wide = app.evaluation.read().wide_table(display.tabulated, display.units);
        let row = |WideRow { period_s, values }| {
            let heading = if period_s == 0.0 { "0 (PGA)".into() } else { period_s.to_string() };
            [heading].into_iter().chain(values.into_iter().map(WideTable::shown)).collect()
        };
        table(
            format!("{} of each curve", display.tabulated.label()),
            wide.headings,
            wide.rows.into_iter().map(row).collect(),
        )
    };
    scrolling(vec![button("Copy for a spreadsheet", move || export::copy_table(app)), numbers.into_any()])
}

/// `printed` adds published values to the cell of a class (0 is B) and a level.
fn factor_table(caption: String, period_s: f64, printed: impl Fn(usize, usize) -> String) -> AnyView {
    let headings = ["Class".into()].into_iter().chain(LEVELS_G.map(|level| format!("{level} g"))).collect();
    let row = |class: usize| {
        let cell = |level: usize| {
            WideTable::shown(site_factor(CLASSES[class], LEVELS_G[level], period_s)) + &printed(class, level)
        };
        [CLASSES[class].site().label.into()].into_iter().chain((0..LEVELS_G.len()).map(cell)).collect()
    };
    table(caption, headings, (0..CLASSES.len()).map(row).collect())
}

pub fn site_factors(app: App) -> AnyView {
    let introduction = view! {
        <p>
            "Crouse and McGuire’s factors over their class A, at four levels of class A PGA. Each is computed here by their \
             procedure: the mean over Ms 6.5, 7 and 7.5, three accelerations, and both fault types. In brackets: their \
             Table 4, then the 1992 NCEER workshop. Their letters are not today’s NEHRP classes."
        </p>
    };
    let published = PUBLISHED.iter().map(|half| {
        let printed = |class: usize, level: usize| {
            format!(" ({:.1}; {:.2})", half.paper[class][level], half.workshop[class][level])
        };
        factor_table(format!("{}, at {} s", half.name, half.period_s), half.period_s, printed)
    });
    let period_s = Memo::new(move |_| app.state.read().display.cursor_s);
    let at_cursor = move || {
        let caption = format!("At the period that you choose, now {} s (the model covers 0.04–4 s)", period_s.get());
        factor_table(caption, period_s.get(), |_, _| String::new())
    };
    scrolling([introduction.into_any()].into_iter().chain(published).chain([at_cursor.into_any()]).collect())
}
