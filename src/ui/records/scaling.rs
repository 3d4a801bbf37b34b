//! The controls that choose a target spectrum and a period range, and scale the suite to them.

use leptos::prelude::*;

use crate::base::digits::short;
use crate::base::input::ValueError;
use crate::science::design::DESIGN_SPECTRA;
use crate::study::Study;
use crate::study::evaluation::{CONDITIONAL_MEAN_ID, Role, evaluate};
use crate::study::settings::keys::{self, Field};
use crate::ui::App;
use crate::ui::controls::{KeyControl, KeySelect};
use crate::ui::notices::Topic;
use crate::ui::storage::with_whole_study;
use crate::ui::widgets::{Select, SelectItem, TextBox};

const TASK_TITLE: &str = "Scaling the suite";

fn scale(app: App, asked: Study) {
    let mut study = asked.clone();
    let mut results = app.results.get_untracked();
    app.work.abandon(TASK_TITLE);
    app.work.start(TASK_TITLE, move |progress| async move {
        // The suite and the target on show may still be catching up with the settings.
        results.update_for_curves(study.inputs(), &app.workers, &progress.step(0, 2)).await;
        let target = evaluate(study.inputs(), &results).target(&study.state).elastic().clone();
        let suite = results.suite();
        let outcome = study.scale_to(&target, &suite, &app.workers, &progress.step(1, 2)).await;
        if !app.study().differs_only_in_view_from(&asked) {
            let words = "The suite was not scaled, because the settings changed during the scaling. Scale it again.";
            return app.notices.problems(Topic::Scaling, vec![words.into()]);
        }
        let refusal = outcome.as_ref().err().map(|why| format!("The suite was not scaled: {why}."));
        app.notices.problems(Topic::Scaling, Vec::from_iter(refusal));
        if let Ok(factors) = outcome {
            let member_indices = study.files.treatments_of(&suite, &study.state.records).counting();
            app.edit_study(|current| current.set_factors(&suite, &member_indices, &factors.each));
            app.notices.confirm(&match factors.raised_by {
                1.0 => "Each is fitted to the target, and their mean needed no raising.".into(),
                raised_by => format!(
                    "Each is fitted to the target, and all are then raised by {}%.",
                    short(100.0 * (raised_by - 1.0), 2)
                ),
            });
        }
    });
}

#[component]
pub fn ScalingControls() -> impl IntoView {
    let app = App::get();
    let role = Memo::new(move |_| app.evaluation.read().target(&app.state.read()).role);
    let design_options = move || match role.get() {
        Role::Design { design, .. } => {
            design.options.iter().map(|&option| view! { <KeyControl key=keys::of_option(option) /> }).collect()
        }
        _ => Vec::new(),
    };
    let start_scaling = move |_| with_whole_study(app, move |study| scale(app, study));
    view! {
        <h2>"Target"</h2>
        <div class="form">
            <TargetSelect />
            {design_options}
            <KeySelect key=&keys::SUITE_MEASURE />
            <PeriodRangeEnd key=&keys::FIT_FROM side=0 />
            <PeriodRangeEnd key=&keys::FIT_TO side=1 />
            <p class="meaning">"Left empty, the range is 0.2 to 2 times the period."</p>
            <button type="button" class="primary" disabled=move || !app.has_records() on:click=start_scaling>"Scale to the target"</button>
        </div>
    }
}

#[component]
fn TargetSelect() -> impl IntoView {
    let app = App::get();
    let items = move || {
        let evaluation = app.evaluation.read();
        let drawn = evaluation
            .targets()
            .map(|curve| SelectItem { group: "On Spectra", ..SelectItem::new(&curve.id, &curve.name) });
        let others = DESIGN_SPECTRA
            .iter()
            .map(|design| (design.id, design.name))
            .chain([(CONDITIONAL_MEAN_ID, "Conditional mean")]);
        let others = others.filter(|(id, _)| evaluation.find(id).is_none());
        drawn.chain(others.map(|(id, name)| SelectItem { group: "Others", ..SelectItem::new(id, name) })).collect()
    };
    let chosen = move || app.evaluation.read().target(&app.state.read()).id.clone();
    let choose = move |id: String| app.edit(|state| state.choose_target(&id));
    view! { <div class="model"><Select label="Target" bare=true items=Signal::derive(items) value=Signal::derive(chosen) on_change=choose /></div> }
}

/// The box for one end of the period range that is fitted. `side` is 0 for the shorter period and 1 for the longer.
#[component]
fn PeriodRangeEnd(key: &'static Field<Option<f64>>, side: usize) -> impl IntoView {
    let app = App::get();
    let typed = move |text: String| -> Result<(), ValueError> {
        let period_s =
            Some(text.trim()).filter(|text| !text.is_empty()).map(|text| key.limits.parse(text)).transpose()?;
        app.adjust(key.key, |state| *(key.get_mut)(state) = period_s);
        Ok(())
    };
    let value = move || (key.get)(&app.state.read()).map(|period_s| period_s.to_string()).unwrap_or_default();
    let in_use = move || app.state.read().scaling_periods_s().ends()[side].to_string();
    view! { <TextBox label=key.label unit=key.limits.unit placeholder=Signal::derive(in_use) value=Signal::derive(value) on_input=typed /> }
}
