//! The page. This is the only module that knows the browser, and it computes no seismology.

mod address;
mod app;
mod browser;
mod canvas;
mod controls;
mod export;
mod fit;
mod header;
mod help;
mod history;
mod keyboard;
mod lessons;
mod notices;
mod opening;
mod plot;
mod records;
mod results;
mod site;
mod sliders;
mod spectra;
mod stage;
mod widgets;
mod work;

use std::process::ExitCode;

use leptos::prelude::*;

use crate::settings::Page;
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
    provide_context(app);
    provide_context(widgets::Resets(app.openings));
    address::follow(app);
    keyboard::listen(app);
    opening::listen(app);
    results::keep_current(app);
    let pages =
        [(Page::Spectra, spectra::page as fn(App) -> AnyView), (Page::Site, site::page), (Page::Fit, fit::page)];
    let mut parts = vec![header::bar(app)];
    parts.extend(
        pages.map(|(page, build)| controls::when(move || app.state.read().display.page == page, move || build(app))),
    );
    parts.extend([view! { <notices::NoticeList /> <opening::ConfirmDialog /> }.into_any(), help::dialog()]);
    let class = move || String::from(if app.presenting.get() { "app presenting" } else { "app" });
    vec![view! { <div class=class>{parts}</div> }.into_any(), export::print_sheet(app)].into_any()
}
