//! Files and pasted text on their way in. What cannot be opened is listed, and changes nothing.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DragEvent, File, FileList, HtmlInputElement, HtmlTextAreaElement};

use super::controls::{button, dialog, group, text};
use super::notices::Topic;
use super::{App, browser, records};
use crate::fit::{Columns, Flatfile, Form};
use crate::models::stochastic::ColumnChoice;
use crate::progress::Progress;
use crate::records::{Content, Hints, check_file_size, read, read_spectrum};
use crate::simulate::Column;
use crate::study::{MOST_STUDY_BYTES, OpenFlatfile, Page, STUDY_TOO_LARGE, Shared, is_study, open_study};

const PASTED: &str = "Pasted text";
/// Enough of a file's start to tell what kind it is.
const SNIFFED_BYTES: i32 = 4096;

/// What the user means a file to be. A study is recognised whatever was meant.
#[derive(Clone, Copy, PartialEq)]
pub enum Meant {
    Records,
    Spectrum,
    Column,
    Flatfile,
    Study,
}

impl Meant {
    fn on_page(app: App) -> Self {
        [Self::Records, Self::Column, Self::Flatfile][app.state.read_untracked().display.page as usize]
    }
}

/// A file's name, and its bytes or why they are not to be had.
type Incoming = (String, Result<Vec<u8>, String>);

async fn bytes_of(blob: &web_sys::Blob) -> Result<Vec<u8>, String> {
    let buffer =
        JsFuture::from(blob.array_buffer()).await.map_err(|_| "the browser cannot read it; is it a folder?")?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

async fn fetch(file: &File) -> Result<Vec<u8>, String> {
    if let Err(too_large) = check_file_size(file.size() as u64) {
        let start = file.slice_with_i32_and_i32(0, SNIFFED_BYTES).map_err(|_| too_large.to_string())?;
        if !is_study(&bytes_of(&start).await?) {
            return Err(too_large.to_string());
        } else if file.size() > MOST_STUDY_BYTES as f64 {
            return Err(STUDY_TOO_LARGE.into());
        }
    }
    bytes_of(file).await
}

fn open_files(app: App, meant: Meant, list: Option<FileList>) {
    let files: Vec<File> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect();
    spawn_local(async move {
        let mut incoming = Vec::new();
        for file in files {
            incoming.push((file.name(), fetch(&file).await));
        }
        open_all(app, meant, incoming);
    });
}

fn open_text(app: App, meant: Meant, text: String) {
    let fits = check_file_size(text.len() as u64).map_err(|error| error.to_string());
    open_all(app, meant, vec![(PASTED.into(), fits.map(|()| text.into_bytes()))]);
}

fn open_all(app: App, meant: Meant, incoming: Vec<Incoming>) {
    app.history.end_step();
    app.work.start("Reading files", move |progress| async move {
        let (count, mut problems) = (incoming.len(), Vec::new());
        for (index, (name, bytes)) in incoming.into_iter().enumerate() {
            let outcome = match bytes {
                Ok(bytes) => open_one(app, meant, &name, bytes, &mut problems, &progress.step(index, count)).await,
                Err(why) => Err(why),
            };
            problems.extend(outcome.err().map(|why| not_opened(&name, &why)));
        }
        if count > 0 {
            app.notices.problems(Topic::Files, problems);
        }
    });
}

pub fn not_opened(name: &str, why: &str) -> String {
    format!("{name} was not opened: {}.", why.trim_end_matches('.'))
}

async fn open_one(
    app: App,
    meant: Meant,
    name: &str,
    bytes: Vec<u8>,
    problems: &mut Vec<String>,
    progress: &Progress,
) -> Result<(), String> {
    match meant {
        _ if is_study(&bytes) => {
            let (state, files, link_problems) = open_study(&bytes, browser::from_json, progress).await?;
            app.change_files("files", &|current| *current = files.clone());
            app.state.set(state);
            app.openings.update(|count| *count += 1);
            problems.extend(link_problems);
            app.notices.confirm("Study opened. Undo brings back what was here.");
        }
        Meant::Study => return Err("it is not a Tripartite study".into()),
        Meant::Records => {
            for opened in read(name, &bytes, Hints::default(), progress).await {
                if opened.name == name && !matches!(opened.result, Ok(Content::Record(_))) && is_flatfile(&bytes).await
                {
                    return Err("it looks like a flatfile; open it on the Fit page".into());
                }
                problems.extend(records::accept(app, &opened.name, opened.result));
            }
        }
        Meant::Spectrum => {
            problems.extend(records::accept(
                app,
                name,
                read_spectrum(&bytes, Hints::default(), progress).await.map(Content::Spectrum),
            ));
        }
        Meant::Column => use_column(app, "files", Column::read(&bytes).map_err(|error| error.to_string())?),
        Meant::Flatfile => {
            let flatfile = OpenFlatfile::read(name.into(), bytes, progress).await.map_err(|error| error.to_string())?;
            app.change_files("files", &|files| files.flatfile = Some(flatfile.clone()));
            app.adjust("files", &|state| (state.fit.simulated, state.display.page) = (false, Page::Fit));
        }
    }
    Ok(())
}

async fn is_flatfile(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(SNIFFED_BYTES as usize)];
    let columns =
        Flatfile::read(start, &Progress::default()).await.map(|table| Columns::recognise(&table, Form::default()));
    columns.is_ok_and(|columns| columns.magnitude.is_some() && columns.distance.is_some())
}

pub fn use_column(app: App, control: &'static str, column: Column) {
    let column = Shared::new(column);
    app.change_files(control, &|files| files.column = Some(column.clone()));
    app.adjust(control, &|state| state.scenario.source.choose_column(ColumnChoice::Own));
}

pub fn file_button(app: App, label: &'static str, meant: Meant) -> AnyView {
    let chosen = move |event| {
        let input: HtmlInputElement = event_target(&event);
        open_files(app, meant, input.files());
        // The same file may be chosen again.
        input.set_value("");
        _ = input.closest("details.menu").map(|menu| menu.map(|menu| menu.remove_attribute("open")));
    };
    let several = matches!(meant, Meant::Records | Meant::Spectrum);
    view! { <label class="file">{label} <input type="file" multiple=several on:change=chosen /></label> }.into_any()
}

pub fn paste_button() -> AnyView {
    button("Paste…", || browser::show_dialog("#paste"))
}

/// A place to paste for those with no Ctrl+V. Its text stays, in case it has to be mended.
pub fn paste_dialog(app: App) -> AnyView {
    let open = move || {
        browser::close_dialog("#paste");
        let pasted = browser::find::<HtmlTextAreaElement>("#paste textarea").map(|area| area.value());
        open_text(app, Meant::on_page(app), pasted.unwrap_or_default());
    };
    let hint = move || {
        let hints = [
            "Time and acceleration, accelerations alone, or period and PSA.",
            "One row a layer: thickness in m, velocity in m/s, Q and density. The last row is the half-space.",
            "A row of names, then one row a record: event, magnitude, distance and the responses.",
        ];
        hints[app.state.read().display.page as usize].into()
    };
    let area = view! { <textarea rows="12" aria-label="Text to open" spellcheck="false"></textarea> }.into_any();
    dialog(
        "paste",
        "Paste from a spreadsheet or a file",
        vec![text("", hint), area, group("actions", vec![button("Open this text", open)])],
    )
}

/// Files may be dropped, and tables pasted, anywhere on the page.
pub fn listen(app: App) {
    let carries_files = |event: &web_sys::Event| {
        let transfer =
            event.unchecked_ref::<DragEvent>().data_transfer().filter(|data| data.types().includes(&"Files".into(), 0));
        transfer.inspect(|_| event.prevent_default())
    };
    browser::listen(&window(), "dragover", move |event| _ = carries_files(&event));
    browser::listen(&window(), "drop", move |event| {
        _ = carries_files(&event).map(|data| open_files(app, Meant::on_page(app), data.files()))
    });
    browser::listen(&window(), "paste", move |event| {
        let pasted =
            event.unchecked_ref::<ClipboardEvent>().clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        match pasted.filter(|_| !browser::comes_from(&event, "input[type=text], textarea")) {
            Some(text) if text.trim().contains(['\n', '\r']) => open_text(app, Meant::on_page(app), text),
            Some(text) => _ = text.split_once('#').map(|(_, fragment)| window().location().set_hash(fragment.trim())),
            None => {}
        }
    });
}
