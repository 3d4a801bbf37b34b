//! The plot in words and numbers: readings at the cursor, cautions, verdicts and notes.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::digits::significant;
use crate::figures::look;
use crate::spectrum::{Ordinate, Quantity, Units};
use crate::study::fields::CURSOR;
use crate::study::{Evaluation, WideTable};
use crate::ui::App;
use crate::ui::controls::{lines, text_box};
use crate::ui::stage::swatch;

pub fn panel(app: App) -> AnyView {
    let list = move |class, of: fn(&Evaluation) -> Vec<String>| {
        let texts = Memo::new(move |_| of(&app.evaluation.read()));
        (move || lines(class, texts.get())).into_any()
    };
    view! {
        {cursor(app)}
        {readings(app)}
        <p class="facts">{move || facts(app)}</p>
        <div role="status">{list("cautions", Evaluation::cautions)}</div>
        {verdicts(app)}
        {list("notes", |evaluation| [evaluation.notes(), evaluation.differences.clone()].concat())}
    }
    .into_any()
}

fn cursor(app: App) -> AnyView {
    let apply = move |text: &str| {
        let period_s = CURSOR.parse(text)?;
        app.hover_s.set(None);
        app.adjust(CURSOR.key, &|state| state.display.cursor_s = period_s);
        Ok(())
    };
    let period_s = Memo::new(move |_| app.cursor_s());
    view! {
        <div class="cursor">
            {text_box(CURSOR.label.into(), CURSOR.unit, true, Signal::derive(move || period_s.get().to_string()), Box::new(apply))}
            <span class="hertz">{move || format!("{} Hz", significant(1.0 / period_s.get(), 3))}</span>
        </div>
    }
    .into_any()
}

fn cells(ordinate: Option<Ordinate>, units: Units) -> [String; 3] {
    [0, 1, 2].map(|column| WideTable::shown(ordinate.map(|ordinate| Quantity::ALL[column].of(ordinate, units))))
}

/// Rows are built when the list of curves changes; a slider only rewrites their numbers.
fn readings(app: App) -> AnyView {
    let units = app.watch(|state| state.display.units);
    let listed = Memo::new(move |_| {
        let evaluation = app.evaluation.read();
        (0..evaluation.curves.len()).filter(|&index| evaluation.curves[index].is_listed()).collect::<Vec<_>>()
    });
    let heading = move |quantity: &Quantity| view! { <th scope="col">{quantity.label()} <small>{quantity.unit(units.get())}</small></th> };
    view! {
        <table class="readings">
            <thead><tr><th scope="col">"Curve"</th>{move || Quantity::ALL.iter().map(heading).collect_view()}</tr></thead>
            {move || listed.get().into_iter().map(|index| curve_rows(app, index)).collect_view()}
        </table>
    }
    .into_any()
}

fn curve_rows(app: App, index: usize) -> AnyView {
    let sample = Memo::new(move |_| app.evaluation.read().curves.get(index).map(look));
    let texts = Memo::new(move |_| {
        let (evaluation, state) = (app.evaluation.read(), app.state.read());
        let Some(curve) = evaluation.curves.get(index) else { return Default::default() };
        let ordinate = curve.result.spectrum.at(app.cursor_s());
        let [psa, psv, sd] = cells(ordinate, state.display.units);
        let remark = match (ordinate, curve.result.spectrum.span_s()) {
            (None, Some((first, last))) => format!("; covers {first}–{last} s only"),
            (Some(Ordinate { sigma_ln: Some(sigma), .. }), _) if index == 0 => {
                format!("; 1σ is a factor of {:.2}", sigma.exp())
            }
            _ => String::new(),
        };
        [curve.name.clone(), psa, psv, sd, format!("{}{remark}", curve.detail)]
    });
    let text = move |part: usize| move || texts.read()[part].clone();
    view! {
        <tbody>
            <tr>
                <th scope="row">{move || sample.get().map(|sample| swatch(app.theme.get(), sample))} <span>{text(0)}</span></th>
                <td>{text(1)}</td>
                <td>{text(2)}</td>
                <td>{text(3)}</td>
            </tr>
            <tr class="detail"><td colspan="4">{text(4)}</td></tr>
        </tbody>
    }
    .into_any()
}

fn facts(app: App) -> String {
    let units = app.state.read().display.units;
    let facts: Vec<String> = app
        .evaluation
        .read()
        .model()
        .facts()
        .iter()
        .map(|fact| format!("{} {}", fact.name, fact.quantity.show(fact.value, units)))
        .collect();
    if facts.is_empty() { String::new() } else { format!("The model’s {}", facts.join(", ")) }
}

fn verdicts(app: App) -> AnyView {
    let items = move || {
        let (evaluation, theme) = (app.evaluation.read(), app.theme.get());
        let item = |verdict: &crate::study::Verdict| {
            let colour = format!("border-color:{}", look(&evaluation.curves[verdict.curve]).0.ink.colour(theme).hex());
            view! { <li style=colour class:exceeds=!verdict.exceedance.bands_s.is_empty()>{verdict.words.clone()}</li> }
        };
        evaluation.verdicts.iter().map(item).collect_view()
    };
    view! { <ul class="verdicts" aria-label="Verdicts">{items}</ul> }.into_any()
}
