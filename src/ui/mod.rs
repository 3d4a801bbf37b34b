//! The page. This is the only module that knows the browser, and it computes no seismology.

mod address;
mod app;
mod browser;
mod canvas;
mod controls;
mod export;
mod header;
mod help;
mod history;
mod keyboard;
mod lessons;
mod notices;
mod plot;
mod spectra;
mod stage;

use std::process::ExitCode;

use leptos::prelude::*;

use app::App;

/// Starts the explorer in the document's body.
pub fn run() -> ExitCode {
    std::panic::set_hook(Box::new(|panic| {
        browser::explain_failure(&format!(
            "Tripartite stopped on an internal error ({panic}). Reload the page to go on: \
             the link keeps your settings, but files have to be opened again."
        ));
    }));
    mount_to_body(page);
    if let Some(startup) = document().get_element_by_id("startup") {
        _ = startup.set_attribute("hidden", "");
    }
    ExitCode::SUCCESS
}

fn page() -> AnyView {
    let app = App::new();
    address::follow(app);
    keyboard::listen(app);
    view! {
        <div class="app" class:presenting=move || app.presenting.get()>
            {header::bar(app)}
            {spectra::page(app)}
            {notices::list(app)}
            {help::dialog()}
        </div>
        {export::print_sheet(app)}
    }
    .into_any()
}
