//! Files on the command line, and the flags that stand for the page's questions about them.

use std::error::Error;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::answers::{Answers, BlockFlags, question};
use super::{Report, read_link};
use crate::base::progress::{Progress, finish};
use crate::files::opening::{Document, Instructions, Opened};
use crate::files::table::TableKind;
use crate::science::records::Direction;
use crate::study::jobs::{Here, OpenFiles, Runner};
use crate::study::{MOST_STUDY_BYTES, START_BYTES, Study, check_size, is_study};

/// How to read tables. These apply to every file of the command, unless --for names it.
#[derive(clap::Args, Default)]
#[command(next_help_heading = "Reading tables")]
pub struct TableFlags {
    #[command(flatten)]
    answers: Answers,
    /// The flags above for one file or sheet only, such as --for site.csv '--cells B2:D40'; repeat it for several
    #[arg(long = "for", num_args = 2, value_names = ["NAME", "FLAGS"], allow_hyphen_values = true)]
    by_name: Vec<String>,
    /// Each channel's direction, in the order opened: vertical, horizontal, h1, h2, a compass point or an azimuth
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    directions: Vec<Direction>,
    /// The one sheet to read of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Whether the command has other files, which a flag for one file must not change.
    #[arg(skip)]
    pub has_other_files: bool,
    #[arg(skip)]
    is_only_by_name: bool,
}

impl TableFlags {
    /// The flags for `fit`, which reads every table as a flatfile.
    pub fn for_flatfile(sheet: Option<String>, block: BlockFlags) -> Self {
        Self { answers: Answers::for_flatfile(block), sheet, ..Self::default() }
    }

    /// The flags for a command's lesser files, which only `--for` reaches.
    pub fn only_by_name(&self) -> Self {
        Self { by_name: self.by_name.clone(), has_other_files: true, is_only_by_name: true, ..Self::default() }
    }

    /// Opens files of any kind. A file that is refused, or whose reading is in doubt, becomes an error in the report.
    pub fn read(&self, files: Vec<Document>, expected: TableKind, report: &mut Report) -> Vec<Opened<String>> {
        let mut by_name = Vec::new();
        for [name, flags] in self.by_name.as_chunks().0 {
            match Answers::of_text(flags) {
                Ok(answers) => by_name.push((name.clone(), answers.choices())),
                Err(error) => report.errors.push(format!("--for {name}: {error}")),
            }
        }
        let only_name = if let [only] = &files[..] { Some(only.name.clone()) } else { None };
        let instructions =
            Instructions { sheet: self.sheet.clone(), choices: self.answers.choices(), by_name, expected };
        let batch = finish(Here.run(OpenFiles { files, instructions }, &Progress::default()));
        report.cautions.extend(batch.passed_over);
        report.errors.extend(batch.refused.iter().map(ToString::to_string));
        report.documents.extend(batch.ready.iter().chain(&batch.doubtful).map(|opened| opened.document.name.clone()));
        for opened in &batch.doubtful {
            let name = &opened.document.name;
            let is_alone = !self.has_other_files && self.by_name.is_empty() && only_name.as_ref() == Some(name);
            let takes_general_flags = !self.is_only_by_name && !self.by_name.contains(name);
            report.errors.push(format!("{name}: {}", question(opened, is_alone, takes_general_flags)));
        }
        batch.ready
    }

    /// Loads the files at `paths`, and opens those of one kind.
    pub fn load_of_kind(&self, paths: &[PathBuf], kind: TableKind, report: &mut Report) -> Vec<Opened<String>> {
        self.read_of_kind(load(paths, report), kind, report)
    }

    /// Opens the files of one kind. For a file of another kind, the report names the command that takes it.
    pub fn read_of_kind(&self, mut files: Vec<Document>, kind: TableKind, report: &mut Report) -> Vec<Opened<String>> {
        for study in files.extract_if(.., |file| is_study(&file.bytes)) {
            report.errors.push(format!("{}: this is a study, not {}; use `tripartite plot`", study.name, kind.noun()));
        }
        let names: Vec<String> = files.iter().map(|file| file.name.clone()).collect();
        let mut documents = self.read(files, kind, report);
        for other in documents.extract_if(.., |opened| opened.kind != kind) {
            let name = &other.document.name;
            let line =
                format!("{name}: this is {}, not {}; {}", other.kind.noun(), kind.noun(), command_for(other.kind));
            // A member of a zip or a workbook gets only a caution, since the user did not name it.
            if names.contains(name) { report.errors.push(line) } else { report.cautions.push(line) }
        }
        if documents.is_empty() && report.errors.is_empty() && !names.is_empty() {
            report.errors.push(format!("none of the files is {}", kind.noun()));
        }
        documents
    }

    /// Adds documents to the study, and applies `--directions`. Returns the kind of each document that was added.
    pub fn add(&self, documents: Vec<Opened<String>>, study: &mut Study, report: &mut Report) -> Vec<TableKind> {
        for [name, _] in self.by_name.as_chunks().0.iter().filter(|[name, _]| !report.documents.contains(name)) {
            report
                .errors
                .push(format!("--for {name}: no table has that name; the names are {}", report.documents.join("; ")));
        }
        let added = study.add(documents);
        report.cautions.extend(added.notices);
        report.errors.extend(added.refused.iter().map(ToString::to_string));
        let count = study.files.channels.len();
        if !self.directions.is_empty() && self.directions.len() != count {
            report.errors.push(format!("--directions lists {}, but {count} channels are open", self.directions.len()));
        } else {
            let ids: Vec<_> = study.files.channels.iter().map(|open| open.id).collect();
            for (id, &direction) in ids.into_iter().zip(&self.directions) {
                study.files.set_direction(id, direction);
            }
        }
        added.kinds
    }
}

/// Opens any saved study among `files`, and removes it from them. A `link` replaces the study's own link.
pub fn starting_study(link: Option<&str>, files: &mut Vec<Document>, report: &mut Report) -> Result<Study, String> {
    let linked_state = link.map(read_link).transpose()?;
    let mut study = Study::default();
    for file in files.extract_if(.., |file| is_study(&file.bytes)) {
        let opened = finish(Study::open((*file.bytes).clone(), &Here, &Progress::default()));
        let (saved, problems) = opened.map_err(|error| format!("{}: {error}", file.name))?;
        report.cautions.extend(problems.iter().map(ToString::to_string));
        study = saved;
    }
    Ok(Study { state: linked_state.unwrap_or(study.state), files: study.files })
}

fn command_for(kind: TableKind) -> &'static str {
    match kind {
        TableKind::Record => "use `tripartite record`",
        TableKind::Spectrum => "use `tripartite spectrum --own`",
        TableKind::Soil => "use `tripartite spectrum --column`",
        TableKind::Flatfile => "use `tripartite fit`",
    }
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}

/// Loads each file's bytes. A file that cannot be loaded becomes an error in the report.
pub fn load(paths: &[PathBuf], report: &mut Report) -> Vec<Document> {
    let document = |path: &PathBuf| match read_bytes(path) {
        Ok(bytes) => Some(Document::new(file_name(path), bytes)),
        Err(error) => {
            report.errors.push(format!("{}: {error}", path.display()));
            None
        }
    };
    paths.iter().filter_map(document).collect()
}

fn read_bytes(path: &Path) -> Result<Vec<u8>, Box<dyn Error>> {
    let mut file = File::open(path)?;
    let mut bytes = Vec::new();
    // The first bytes show which size limit applies. A pipe states no size, so the size is checked again at the end.
    (&mut file).take(START_BYTES as u64).read_to_end(&mut bytes)?;
    check_size(file.metadata().map_or(0, |metadata| metadata.len()), &bytes)?;
    file.take(MOST_STUDY_BYTES as u64).read_to_end(&mut bytes)?;
    check_size(bytes.len() as u64, &bytes)?;
    Ok(bytes)
}
