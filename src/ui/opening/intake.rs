//! Reads the browser's files into the study, and tells the user what became of each.

use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::{File, FileList};

use crate::base::progress::Progress;
use crate::files::opening::{Document, Opened};
use crate::files::table::{Choices, TableKind};
use crate::study::jobs::{OpenFiles, Runner};
use crate::study::settings::{Page, SitePanel};
use crate::study::{START_BYTES, Study, check_size, is_study};
use crate::ui::App;
use crate::ui::app::Question;
use crate::ui::browser::bytes_of;
use crate::ui::notices::{Notice, Topic};
use crate::ui::storage;
use crate::ui::work::Turn;

const PASTED_NAME: &str = "Pasted text";

fn not_opened(name: &str, why: impl ToString) -> String {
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
    if files.is_empty() {
        return;
    }
    let turn = app.file_queue.take_turn();
    spawn_local(async move {
        let mut documents = Vec::new();
        let mut notice = Notice::default();
        for file in files {
            match load(&file).await {
                Ok(document) => documents.push(document),
                Err(failure) => notice.failures.push(failure),
            }
        }
        open(app, turn, expected, documents, notice);
    });
}

pub(super) fn open_text(app: App, expected: TableKind, text: String) {
    let documents = vec![Document::new(PASTED_NAME, text.into_bytes())];
    open(app, app.file_queue.take_turn(), expected, documents, Notice::default());
}

fn open(app: App, mut turn: Turn, expected: TableKind, mut documents: Vec<Document>, mut notice: Notice) {
    app.work.start("Reading files", move |progress| async move {
        turn.wait().await;
        storage::restored(app).await;
        app.history.end_step();
        // A study replaces everything, so studies are opened before the other files.
        let studies: Vec<Document> = documents.extract_if(.., |document| is_study(&document.bytes)).collect();
        for study in studies {
            replace_study(app, &study, &mut notice, &progress).await;
        }
        let job = OpenFiles { files: documents, sheet: None, choices: Choices::default(), expected };
        let batch = app.workers.run(job, &progress).await;
        notice.failures.extend(batch.refused.iter().map(|refused| not_opened(&refused.name, &refused.why)));
        notice.remarks.extend(batch.passed_over);
        if !batch.ready.is_empty() {
            add_to_study(app, &mut notice, batch.ready);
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

/// Adds the documents to the study, turns to the page that shows them, and adds any failures and remarks to `notice`.
pub(super) fn add_to_study(app: App, notice: &mut Notice, documents: Vec<Opened<String>>) {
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
        if let Some(&kind) = added.kinds.last() {
            let previous_page = study.state.display.page;
            study.show(kind);
            if previous_page != Page::Site && study.state.display.page == Page::Site {
                study.state.display.site_panel = SitePanel::Profile;
            }
        }
        added
    });
    if added.kinds.contains(&TableKind::Record) {
        let scale = app.state.read_untracked().records.scale;
        let scaled = if scale == 1.0 { String::new() } else { format!(", scaled by the present factor of {scale}") };
        app.notices.confirm(&format!("Opened{scaled}."));
    }
    notice.failures.extend(added.refused.iter().map(|refused| not_opened(&refused.name, &refused.why)));
    notice.remarks.extend(added.notices);
}
