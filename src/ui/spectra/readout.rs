//! The plot in words and numbers: readings at the cursor, cautions, verdicts and notes.

use leptos::prelude::*;

use crate::choice::Choice;
use crate::digits::{short, significant};
use crate::evaluation::WideTable;
use crate::figures::look;
use crate::settings::keys::CURSOR;
use crate::span::Span;
use crate::spectrum::{Ordinate, Quantity, Units};
use crate::ui::App;
use crate::ui::controls::{each, group, list, text, text_box};
use crate::ui::stage::swatch;

pub fn panel(app: App) -> Vec<AnyView> {
    let measures = move || app.with_scene(|scene| scene.record_measures()).unwrap_or_default();
    vec![
        cursor(app),
        view! { <div role="status">{list("cautions", move || app.evaluation.read().cautions())}</div> }.into_any(),
        list("plotted", move || app.charts.read().iter().flat_map(|chart| chart.cursor.readings.clone()).collect()),
        readings(app),
        text("facts", move || facts(app)),
        text("facts", measures),
        verdicts(app),
        list("notes", move || [app.evaluation.read().notes(), app.evaluation.read().remarks.clone()].concat()),
    ]
}

fn cursor(app: App) -> AnyView {
    let apply = move |text: &str| {
        let period_s = CURSOR.limits.parse(text)?;
        app.hover_s.set(None);
        app.adjust(CURSOR.key, |state| state.display.cursor_s = period_s);
        Ok(())
    };
    let period = text_box(CURSOR.label.into(), CURSOR.limits.unit, true, move || app.cursor_s().to_string(), apply);
    group("cursor", vec![period, text("hertz", move || format!("{} Hz", significant(1.0 / app.cursor_s(), 3)))])
}

fn cells(ordinate: Option<Ordinate>, units: Units) -> [String; 3] {
    [0, 1, 2].map(|column| WideTable::shown(ordinate.map(|ordinate| Quantity::ALL[column].of(ordinate, units))))
}

/// Rows are built when the list of curves changes; a slider only rewrites their numbers.
fn readings(app: App) -> AnyView {
    let count = Memo::new(move |_| app.evaluation.read().listed().count());
    let heading = move |&quantity: &Quantity| {
        view! { <th scope="col">{quantity.label()} {text("unit", move || quantity.unit(app.state.read().display.units).into())}</th> }
    };
    view! {
        <table class="readings">
            <thead><tr><th scope="col">"Curve"</th>{Quantity::ALL.iter().map(heading).collect_view()}</tr></thead>
            {move || (0..count.get()).map(|index| curve_rows(app, index)).collect::<Vec<_>>().into_any()}
        </table>
    }
    .into_any()
}

fn curve_rows(app: App, index: usize) -> AnyView {
    let sample = move || app.evaluation.read().listed().nth(index).map(look);
    let texts = Memo::new(move |_| {
        let (evaluation, state) = (app.evaluation.read(), app.state.read());
        let Some(curve) = evaluation.listed().nth(index) else {
            return Vec::new();
        };
        let ordinate = curve.result.spectrum.at(app.cursor_s());
        let [psa, psv, sd] = cells(ordinate, state.display.units);
        let remark = match (ordinate, curve.result.spectrum.period_span_s()) {
            (None, Some(Span { low: first, high: last })) => {
                format!("; covers {}–{} s only", short(first, 3), short(last, 3))
            }
            (Some(Ordinate { sigma_ln: Some(sigma), .. }), _) if index == 0 => {
                format!("; 1σ is {:.2}×", sigma.exp())
            }
            (Some(own), _) if curve.is_reference() => {
                let model = evaluation.model().result.spectrum.at(own.period_s);
                model
                    .map(|model| format!("; the model is {}× this", significant(model.psv_cm_s / own.psv_cm_s, 3)))
                    .unwrap_or_default()
            }
            _ => String::new(),
        };
        vec![curve.name.clone(), psa, psv, sd, format!("{}{remark}", curve.detail)]
    });
    let text = move |part: usize| move || texts.read().get(part).cloned().unwrap_or_default();
    view! {
        <tbody>
            <tr>
                <th scope="row">{swatch(app, sample)} <span>{text(0)}</span></th>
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
        .result
        .summary()
        .iter()
        .map(|fact| format!("{} {}", fact.name, fact.quantity.show(fact.value, units)).replace(' ', "\u{a0}"))
        .collect();
    if facts.is_empty() {
        String::new()
    } else {
        format!("{}: {}", app.evaluation.read().model().name, facts.join(", "))
    }
}

fn verdicts(app: App) -> AnyView {
    each(
        "verdicts",
        move || app.evaluation.read().verdicts.len(),
        move |index| {
            let look = Memo::new(move |_| {
                let evaluation = app.evaluation.read();
                let Some(verdict) = evaluation.verdicts.get(index) else { return String::new() };
                let colour = look(&evaluation.curves[verdict.curve]).style.ink.colour(app.theme.get()).hex();
                format!(
                    "border-color:{colour}{}",
                    if verdict.exceedance.bands_s.is_empty() { ";color:var(--muted)" } else { "" }
                )
            });
            let words = text("", move || {
                app.evaluation.read().verdicts.get(index).map(|verdict| verdict.words.clone()).unwrap_or_default()
            });
            vec![view! { <div style=move || look.get()>{words}</div> }.into_any()]
        },
    )
}
