//! Files and pasted text on their way in. What cannot be opened is listed, and changes nothing.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DragEvent, File, FileList, HtmlInputElement, HtmlTextAreaElement};

use super::controls::{button, dialog, group, text};
use super::notices::Topic;
use super::{App, browser};
use crate::records::Hints;
use crate::settings::Page;
use crate::shared::Shared;
use crate::study::{FileKind, Opening, ReadFile, START_BYTES, check_size, read_file};

const PASTED: &str = "Pasted text";

fn expected_here(app: App) -> FileKind {
    FileKind::expected_on(app.state.read_untracked().display.page)
}

/// A file's name, and its bytes or why they are not to be had.
type Incoming = (String, Result<Vec<u8>, String>);

async fn bytes_of(blob: &web_sys::Blob) -> Result<Vec<u8>, String> {
    let buffer =
        JsFuture::from(blob.array_buffer()).await.map_err(|_| "the browser cannot read it; is it a folder?")?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

async fn fetch(file: &File) -> Result<Vec<u8>, String> {
    let start = file.slice_with_i32_and_i32(0, START_BYTES as i32).map_err(|_| "the browser cannot read it")?;
    check_size(file.size() as u64, &bytes_of(&start).await?).map_err(|error| error.to_string())?;
    bytes_of(file).await
}

fn open_files(app: App, expected: FileKind, list: Option<FileList>) {
    let files: Vec<File> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect();
    spawn_local(async move {
        let mut incoming = Vec::new();
        for file in files {
            incoming.push((file.name(), fetch(&file).await));
        }
        open_all(app, expected, incoming);
    });
}

fn open_text(app: App, expected: FileKind, text: String) {
    let fits = check_size(text.len() as u64, text.as_bytes()).map_err(|error| error.to_string());
    open_all(app, expected, vec![(PASTED.into(), fits.map(|()| text.into_bytes()))]);
}

fn open_all(app: App, expected: FileKind, incoming: Vec<Incoming>) {
    app.history.end_step();
    app.work.start("Reading files", move |progress| async move {
        let (count, mut problems) = (incoming.len(), Vec::new());
        for (index, (name, bytes)) in incoming.into_iter().enumerate() {
            match bytes {
                Ok(bytes) => {
                    let files = read_file(&name, bytes, expected, Hints::default(), &progress.step(index, count)).await;
                    problems.extend(files.into_iter().flat_map(|file| accept(app, file)));
                }
                Err(why) => problems.push(not_opened(&name, &why)),
            }
        }
        if count > 0 {
            app.notices.problems(Topic::Files, problems);
        }
    });
}

fn not_opened(name: &str, why: &str) -> String {
    format!("{name} was not opened: {}.", why.trim_end_matches('.'))
}

/// Takes a file into the study, and returns what the user should be told.
pub fn accept(app: App, ReadFile { name, result }: ReadFile) -> Vec<String> {
    let is_study = matches!(result, Ok(Opening::Study(..)));
    let channels_before = app.files.read_untracked().channels.len();
    let added = match result.and_then(|opening| app.change_study("files", |study| study.add(&name, opening))) {
        Ok(added) => added,
        Err(error) => return vec![not_opened(&name, &error.to_string())],
    };
    if is_study {
        app.openings.update(|count| *count += 1);
        app.notices.confirm("Study opened. Undo brings back what was here.");
    } else if app.files.read_untracked().channels.len() > channels_before {
        let scale = app.state.read_untracked().records.scale;
        let scaled = if scale == 1.0 { String::new() } else { format!(", scaled by the present factor of {scale}") };
        app.notices.confirm(&format!("Opened{scaled}. A reload forgets files; Save study keeps them."));
    }
    if let Some(question) = added.question {
        app.questions.write().push(Shared::new(question));
    }
    added.notices
}

pub fn file_button(app: App, label: &'static str, expected: FileKind) -> AnyView {
    let chosen = move |event| {
        let input: HtmlInputElement = event_target(&event);
        open_files(app, expected, input.files());
        // The same file may be chosen again.
        input.set_value("");
        _ = input.closest("details.menu").map(|menu| menu.map(|menu| menu.remove_attribute("open")));
    };
    let several = matches!(expected, FileKind::Records | FileKind::Spectrum);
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
        open_text(app, expected_here(app), pasted.unwrap_or_default());
    };
    let hint = move || {
        match app.state.read().display.page {
            Page::Spectra => "Time and acceleration, accelerations alone, or period and PSA.",
            Page::Site => {
                "One row a layer: thickness in m, velocity in m/s, Q and density. The last row is the half-space."
            }
            Page::Fit => "A row of names, then one row a record: event, magnitude, distance and the responses.",
        }
        .into()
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
        _ = carries_files(&event).map(|data| open_files(app, expected_here(app), data.files()))
    });
    browser::listen(&window(), "paste", move |event| {
        let pasted =
            event.unchecked_ref::<ClipboardEvent>().clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        match pasted.filter(|_| !browser::comes_from(&event, "input[type=text], textarea")) {
            Some(text) if text.trim().contains(['\n', '\r']) => open_text(app, expected_here(app), text),
            Some(text) => _ = text.split_once('#').map(|(_, fragment)| window().location().set_hash(fragment.trim())),
            None => {}
        }
    });
}
