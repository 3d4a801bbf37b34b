//! The suite's factors, and its scaled records, as files.

use leptos::prelude::*;

use crate::base::choice::Choice;
use crate::files::records::RecordFormat;
use crate::science::suite::{SpectraRequest, SuiteInputs};
use crate::study::Study;
use crate::study::evaluation::evaluate;
use crate::study::settings::RecordsView;
use crate::ui::notices::Topic;
use crate::ui::widgets::Disclosure;
use crate::ui::{App, browser};

/// The factors, or with a `format`, the records. Either says how the suite stands against its target, whatever the view.
fn download(app: App, format: Option<RecordFormat>) {
    let (Study { mut state, files }, last) = (app.study(), app.results.read_untracked().suite.clone());
    state.display.records_view = RecordsView::Suite;
    app.work.start("Writing the suite", move |progress| async move {
        let suite = SuiteInputs::of(&state, &files).load(&last, &progress.step(0, 3)).await.into();
        let spectra = SpectraRequest::for_view(suite, &state).compute_for_plot(&progress.step(1, 3)).await;
        let evaluation = evaluate(&state, &app.results.read_untracked().context(&files), Some(&spectra), &files);
        let treatments = files.treatments_of(&spectra.request.suite, &state.records);
        let refuse = |why: String| app.notices.problems(Topic::Export, vec![format!("Nothing was written: {why}.")]);
        match format {
            _ if treatments.counting().is_empty() => refuse("no recording is in use".into()),
            None => browser::download("tripartite_factors.csv", "text/csv", &evaluation.factors_csv(&treatments)),
            Some(format) => match treatments.zip(format, &evaluation.suite_summary(), &progress.step(2, 3)).await {
                Ok(zip) => {
                    browser::download_long(
                        &format!("tripartite_suite_{}.zip", format.id()),
                        "application/zip",
                        &zip,
                        &progress,
                    )
                    .await
                }
                Err(why) => refuse(why.to_string()),
            },
        }
    });
}

#[component]
pub fn SuiteExport() -> impl IntoView {
    let app = App::get();
    let records = move |&format: &RecordFormat| {
        view! { <button type="button" on:click=move |_| download(app, Some(format))>{format.label()}</button> }
    };
    view! {
        <Disclosure summary="Export the suite">
            <div class="actions">
                <button type="button" on:click=move |_| download(app, None)>"Factors as CSV"</button>
                {RecordFormat::ALL.iter().map(records).collect_view()}
            </div>
            <p class="meaning">"The records come scaled and processed, in g. OpenSees and Tripartite read both kinds."</p>
        </Disclosure>
    }
}
