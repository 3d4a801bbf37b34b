//! Exports the suite's scale factors, or its scaled records.

use leptos::prelude::*;

use crate::base::choice::Choice;
use crate::files::records::RecordFormat;
use crate::study::Study;
use crate::study::evaluation::evaluate;
use crate::study::jobs::{Runner, ZipSuite};
use crate::study::settings::RecordsView;
use crate::ui::notices::Topic;
use crate::ui::storage::with_whole_study;
use crate::ui::widgets::Disclosure;
use crate::ui::{App, browser};

/// Saves the scaled records in `format`, or the scale factors if there is no format. Both files compare the suite with
/// its target, whichever view is showing.
fn download(app: App, format: Option<RecordFormat>) {
    with_whole_study(app, move |study| write_suite(app, study, format));
}

fn write_suite(app: App, mut study: Study, format: Option<RecordFormat>) {
    study.state.display.records_view = RecordsView::Suite;
    let mut results = app.results.get_untracked();
    app.work.start("Writing the suite", move |progress| async move {
        results.update(study.inputs(), &app.workers, &progress.step(0, 2)).await;
        let evaluation = evaluate(study.inputs(), &results);
        let suite = results.suite();
        let treatments = study.files.treatments_of(&suite, &study.state.records);
        let refuse = |why: &str| app.notices.problems(Topic::Export, vec![format!("Nothing was written: {why}.")]);
        if treatments.counting().is_empty() {
            return refuse("no recording is in use");
        }
        let Some(format) = format else {
            return browser::download("tripartite_factors.csv", "text/csv", &evaluation.factors_csv(&treatments));
        };
        let summary = evaluation.suite_summary();
        let job = ZipSuite { suite: suite.clone(), treatments: treatments.by_recording, format, summary };
        match app.workers.run(job, &progress.step(1, 2)).await {
            Ok(zip) => {
                browser::download_long(&format!("tripartite_suite_{}.zip", format.id()), "application/zip", &zip).await
            }
            Err(why) => refuse(&why),
        }
    });
}

#[component]
pub fn SuiteExport() -> impl IntoView {
    let app = App::get();
    let format_button = move |&format: &RecordFormat| {
        view! { <button type="button" on:click=move |_| download(app, Some(format))>{format.label()}</button> }
    };
    view! {
        <Disclosure summary="Export the suite">
            <div class="actions">
                <button type="button" on:click=move |_| download(app, None)>"Factors as CSV"</button>
                {RecordFormat::ALL.iter().map(format_button).collect_view()}
            </div>
            <p class="meaning">"The records come scaled and processed, in g. OpenSees and Tripartite read both kinds."</p>
        </Disclosure>
    }
}
