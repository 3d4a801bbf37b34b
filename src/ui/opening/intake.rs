//! Reads the browser's files into the study, and tells the user what became of each.

use leptos::prelude::*;
use web_sys::{File, FileList};

use crate::base::choice::Choice;
use crate::base::progress::Progress;
use crate::files::opening::{Document, Instructions, Opened};
use crate::files::table::{Choices, TableKind};
use crate::study::jobs::{OpenFiles, Runner};
use crate::study::settings::{Page, SitePanel};
use crate::study::{START_BYTES, Study, check_size, is_study};
use crate::ui::App;
use crate::ui::app::Question;
use crate::ui::browser::bytes_of;
use crate::ui::notices::{Notice, Notices, Topic};
use crate::ui::storage;

const PASTED_NAME: &str = "Pasted text";

pub(super) fn not_opened(name: &str, why: impl ToString) -> String {
    format!("{name} was not opened: {}.", why.to_string().trim_end_matches('.'))
}

/// Loads a file. Its first bytes decide which size limit applies, so that a file over the limit is never loaded whole.
async fn load(file: &File) -> Result<Document, String> {
    let unreadable = || not_opened(&file.name(), "the browser cannot read it; is it a folder?");
    let start = file.slice_with_i32_and_i32(0, START_BYTES as i32).map_err(|_| unreadable())?;
    let start = bytes_of(&start).await.ok_or_else(unreadable)?;
    check_size(file.size() as u64, &start).map_err(|why| not_opened(&file.name(), why))?;
    Ok(Document::new(file.name(), bytes_of(file).await.ok_or_else(unreadable)?))
}

pub(super) fn open_files(app: App, expected: TableKind, list: Option<FileList>) {
    let files: Vec<File> =
        list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect();
    if !files.is_empty() {
        open(app, expected, files);
    }
}

pub(super) fn open_text(app: App, expected: TableKind, text: String) {
    let file = File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), PASTED_NAME);
    open(app, expected, vec![file.expect("a browser can make a file of any text")]);
}

/// The files of one opening that have yet to be read. Cancel drops this, and the user is then told of each.
struct Unread {
    notices: Notices,
    names: Vec<String>,
}

impl Drop for Unread {
    fn drop(&mut self) {
        let failures = self.names.iter().map(|name| not_opened(name, "the reading was cancelled")).collect();
        self.notices.add(Topic::Files, Notice { failures, ..Notice::default() });
    }
}

fn open(app: App, expected: TableKind, files: Vec<File>) {
    let mut turn = app.file_queue.take_turn();
    let mut unread = Unread { notices: app.notices, names: files.iter().map(File::name).collect() };
    let place = move || (app.state.read_untracked().display.page, app.clean_starts.get_value());
    let chosen_at = place();
    app.work.start("Reading files", move |progress| async move {
        let mut documents = Vec::new();
        let mut notice = Notice::default();
        for file in files {
            match load(&file).await {
                Ok(document) => documents.push(document),
                Err(failure) => notice.failures.push(failure),
            }
        }
        turn.wait().await;
        storage::restored(app).await;
        app.history.end_step();
        // A study replaces everything, so studies are opened before the other files.
        let studies: Vec<Document> = documents.extract_if(.., |document| is_study(&document.bytes)).collect();
        for study in studies {
            replace_study(app, &study, &mut notice, &progress).await;
            unread.names.retain(|name| *name != study.name);
        }
        let job = OpenFiles { files: documents, instructions: Instructions { expected, ..Instructions::default() } };
        let batch = app.workers.run(job, &progress).await;
        unread.names.clear();
        notice.failures.extend(batch.refused.iter().map(|refused| not_opened(&refused.name, &refused.why)));
        notice.remarks.extend(batch.passed_over);
        if !batch.ready.is_empty() {
            // A user who has gone to another page or a lesson meanwhile is left there.
            add_to_study(app, &mut notice, batch.ready, place() == chosen_at);
        }
        let question = |opened: Opened<String>| Question {
            document: opened.document,
            choices: Choices { kind: Some(opened.kind), ..opened.choices },
            is_open: false,
        };
        app.questions.write().extend(batch.doubtful.into_iter().map(question));
        if turn.is_queued() {
            // The user chose these files before the notice about the earlier ones could be read, so that notice stays.
            app.notices.add(Topic::Files, notice);
        } else {
            app.notices.show(Topic::Files, notice);
        }
    });
}

async fn replace_study(app: App, file: &Document, notice: &mut Notice, progress: &Progress) {
    match Study::open((*file.bytes).clone(), &app.workers, progress).await {
        Ok((opened, link_problems)) => {
            // A study also replaces the files that are set aside, in the same step for Undo.
            app.bring_back("files", Study::take_files_of);
            app.change_study("files", |study| *study = opened);
            app.start_afresh();
            app.notices.confirm("Study opened. Undo brings back what was here.");
            notice.remarks.extend(link_problems.iter().map(ToString::to_string));
        }
        Err(why) => notice.failures.push(not_opened(&file.name, why)),
    }
}

/// Adds the documents to the study, and adds any failures and remarks to `notice`. It turns to the page that shows the
/// documents only if `may_turn_page` is set, and otherwise names that page.
pub(super) fn add_to_study(app: App, notice: &mut Notice, documents: Vec<Opened<String>>, may_turn_page: bool) {
    app.bring_back_files("files");
    let added = app.change_study("files", |study| {
        let is_open =
            |opened: &Opened<String>| study.files.tables.iter().any(|table| table.document == opened.document);
        // Reading a table again must not move the views of one channel to another record.
        let added = if documents.iter().any(is_open) {
            study.keeping_channel(|study| study.add(documents))
        } else {
            study.renumbering(|study| study.add(documents))
        };
        if let Some(&kind) = added.kinds.last().filter(|_| may_turn_page) {
            let page = study.page_for(kind);
            if page == Page::Site && study.state.display.page != Page::Site {
                study.state.display.site_panel = SitePanel::Profile;
            }
            study.state.display.page = page;
        }
        added
    });
    confirm_opening(app, &added.kinds);
    notice.failures.extend(added.refused.iter().map(|refused| not_opened(&refused.name, &refused.why)));
    notice.remarks.extend(added.notices);
}

fn confirm_opening(app: App, kinds: &[TableKind]) {
    let study = app.study();
    let has_record = kinds.contains(&TableKind::Record);
    let scale = study.state.records.scale;
    let scaled =
        if has_record && scale != 1.0 { format!(", scaled by the present factor of {scale}") } else { String::new() };
    match kinds.last().map(|&kind| study.page_for(kind)).filter(|&page| page != study.state.display.page) {
        Some(page) => app.notices.confirm(&format!("Opened{scaled}. See the {} page.", page.label())),
        None if has_record => app.notices.confirm(&format!("Opened{scaled}.")),
        None => {}
    }
}
