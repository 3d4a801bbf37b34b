//! The page. This is the only module that knows the browser, and it computes no seismology.

mod address;
mod app;
mod browser;
mod canvas;
mod chart;
mod controls;
mod export;
mod fit;
mod hazard;
mod header;
mod history;
mod keyboard;
mod layout;
mod notices;
mod opening;
mod pace;
mod records;
mod results;
mod site;
mod spectra;
mod storage;
mod teaching;
mod widgets;
mod work;

use std::process::ExitCode;
use std::time::Duration;

use leptos::prelude::*;

use crate::study::settings::{Page, RecordsView};
use app::App;

/// Starts the explorer in the document's body.
pub fn run() -> ExitCode {
    std::panic::set_hook(Box::new(|panic| {
        browser::explain_failure(&format!(
            "Tripartite stopped on an internal error ({panic}). Reload the page to go on."
        ));
    }));
    mount_to_body(Explorer);
    if let Some(startup) = document().get_element_by_id("startup") {
        _ = startup.set_attribute("hidden", "");
    }
    ExitCode::SUCCESS
}

#[component]
fn Explorer() -> impl IntoView {
    let app = App::new();
    provide_context(app);
    provide_context(widgets::Resets(app.openings));
    let tab = storage::Tab::of_this_page();
    address::follow(app, tab);
    storage::keep_files(app, tab);
    keyboard::listen(app);
    opening::listen(app);
    results::keep_current(app);
    pace::provide(app);
    // The worker's download starts once the first plot is on the screen.
    request_animation_frame(move || set_timeout(move || app.workers.prepare(), Duration::ZERO));

    let page = app.select(|state| state.display.page);
    view! {
        <div
            class="app"
            class:presenting=app.presenting
            class:embedded=app.select(|state| state.display.embedded)
            class:in-lesson=app.select(|state| state.lesson.is_some())
        >
            <header::Header />
            <notices::Problems />
            <main class="page" class:with-table=app.select(|state| state.display.of_records() == Some(RecordsView::Suite))>
                <teaching::Headline />
                {move || match page.get() {
                    Page::Spectra => view! { <spectra::SpectraPage /> }.into_any(),
                    Page::Hazard => view! { <hazard::HazardPage /> }.into_any(),
                    Page::Records => view! { <records::RecordsPage /> }.into_any(),
                    Page::Site => view! { <site::SitePage /> }.into_any(),
                    Page::Fit => view! { <fit::FitPage /> }.into_any(),
                }}
            </main>
            <notices::Status />
            <opening::ConfirmDialog />
            <teaching::LessonChooser />
        </div>
        <export::PrintSheet />
    }
}
