//! Getting figures and numbers out of the page.

mod clipboard;
mod figures;
mod numbers;

use leptos::prelude::*;

pub use clipboard::{copy, copy_link};
pub use figures::PrintSheet;
pub use numbers::{copy_table, download_csv, download_two_columns};

use super::opening::FileButton;
use super::teaching::OwnLessonDialog;
use super::widgets::Menu;
use super::{App, storage};
use crate::study::settings::Page;

#[component]
pub fn ExportMenu() -> impl IntoView {
    let app = App::get();
    let is_writing_lesson = RwSignal::new(false);
    let page = app.select(|state| state.display.page);
    let lacks_figure = move || app.charts.read().is_empty();
    view! {
        <Menu summary="Export">
            <div class="commands-list">
                <button type="button" on:click=move |_| copy_link(app)>"Copy link"</button>
                <button type="button" on:click=move |_| is_writing_lesson.set(true)>"Title, text and embedding…"</button>
                <hr />
                <button type="button" disabled=lacks_figure on:click=move |_| figures::download_png(app)>"Figure as PNG"</button>
                <button type="button" disabled=lacks_figure on:click=move |_| figures::download_svg(app)>"Figure as SVG"</button>
                <button type="button" disabled=lacks_figure on:click=|_| _ = window().print()>"Print"</button>
                <hr />
                <button type="button" on:click=move |_| download_csv(app)>"Download CSV"</button>
                <Show when=move || page.get() == Page::Hazard>
                    <button type="button" on:click=move |_| numbers::download_deaggregation(app)>"Deaggregation as CSV"</button>
                </Show>
                <button type="button" disabled=lacks_figure on:click=move |_| numbers::copy_points(app)>"Copy plotted points"</button>
                <Show when=move || page.get() == Page::Spectra>
                    <button type="button" on:click=move |_| copy_table(app)>"Copy table"</button>
                </Show>
                <hr />
                <button type="button" on:click=move |_| numbers::save_study(app)>"Save study"</button>
                <FileButton label="Open study" />
                <button type="button" on:click=move |_| storage::clear(app)>"Clear stored files"</button>
            </div>
        </Menu>
        <OwnLessonDialog is_open=is_writing_lesson />
    }
}
