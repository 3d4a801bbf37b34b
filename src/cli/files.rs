//! Files on the command line, and the flags that stand for the page's questions about them.

use std::error::Error;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::{Report, read_link};
use crate::base::digits::short;
use crate::base::input::parse_choice;
use crate::base::progress::{Progress, finish};
use crate::files::opening::{Document, Holding, Opened};
use crate::files::records::Content;
use crate::files::table::{Choices, ColumnChoice, Layout, Role, TableKind, Unit};
use crate::science::records::Direction;
use crate::study::jobs::{Here, OpenFiles, Runner};
use crate::study::{MOST_STUDY_BYTES, START_BYTES, Study, check_size, is_study};

/// How to read tables. These apply to every file of the command.
#[derive(clap::Args, Default)]
#[command(next_help_heading = "Reading tables")]
pub struct TableFlags {
    /// The time step, for files that do not state it
    #[arg(long, value_name = "SECONDS", allow_hyphen_values = true)]
    dt: Option<f64>,
    /// The unit of acceleration or PSA, for files that do not state it, such as g, m/s2, cm/s2 or in/s2
    #[arg(long, value_parser = |text: &str| Role::Acceleration.parse_unit(text))]
    units: Option<Unit>,
    /// What a table is: record, spectrum, soil or flatfile
    #[arg(long, value_parser = parse_choice::<TableKind>)]
    kind: Option<TableKind>,
    /// Each column's role, with its unit if wanted, as in time:ms,acc:g,skip. This overrides the file. The roles
    /// are time, acc; period, frequency, psa, psv, sd; thickness, top, bottom, vs, q, damping, density; and skip
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    roles: Vec<ColumnChoice>,
    /// How a record's samples run: down the columns, along the rows, or along the rows in pairs with their times
    #[arg(long, value_name = "columns|rows|pairs", value_parser = parse_choice::<Layout>)]
    layout: Option<Layout>,
    /// Subtract each channel's mean
    #[arg(long)]
    demean: bool,
    /// Each channel's direction, in the order opened: vertical, horizontal, h1, h2, a compass point or an azimuth
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    directions: Vec<Direction>,
    /// The one sheet to read of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
}

impl TableFlags {
    /// The flags for `fit`, which reads every table as a flatfile.
    pub fn for_flatfile(sheet: Option<String>) -> Self {
        Self { kind: Some(TableKind::Flatfile), sheet, ..Self::default() }
    }

    fn choices(&self) -> Choices {
        Choices {
            kind: self.kind,
            columns: self.roles.clone(),
            layout: self.layout,
            dt_s: self.dt,
            unit: self.units,
            remove_mean: self.demean,
        }
    }

    /// Opens files of any kind. A file that is refused, or whose reading is in doubt, becomes an error in the report.
    pub fn read(&self, files: Vec<Document>, expected: TableKind, report: &mut Report) -> Vec<Opened<String>> {
        let job = OpenFiles { files, sheet: self.sheet.clone(), choices: self.choices(), expected };
        let batch = finish(Here.run(job, &Progress::default()));
        report.cautions.extend(batch.passed_over);
        report.errors.extend(batch.refused.iter().map(ToString::to_string));
        for opened in &batch.doubtful {
            report.errors.push(format!("{}: {}", opened.document.name, doubt_message(opened)));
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

/// States the question that the page would ask about a file, and the flags that answer it.
fn doubt_message(opened: &Opened<String>) -> String {
    if let Ok(Holding::Record(Content::Incomplete(samples))) = &opened.result {
        let step = samples.needs_step().then_some("--dt SECONDS");
        let unit = samples.needs_unit.then_some("--units g|m/s2|cm/s2|in/s2");
        let flags = step.into_iter().chain(unit).collect::<Vec<_>>().join(" and ");
        // The last doubt names the missing time step or unit, which the message states already.
        let others = opened.reading.doubts.iter().rev().skip(1).chain(&opened.notices);
        let others: String = others.map(|sentence| format!(". {}", sentence.trim_end_matches('.'))).collect();
        return format!(
            "the file does not state its {}; give {flags} (its peak value is {}){others}",
            samples.missing(),
            short(samples.peak(), 6)
        );
    }
    let roles: Vec<String> = opened.reading.column_choices().iter().map(ToString::to_string).collect();
    let roles = roles.join(",");
    let kind = opened.kind.noun();
    let doubts = opened.reading.doubts.join(" ");
    match &opened.result {
        Ok(_) => format!("it looks like {kind}. {doubts} To confirm that reading, give --roles {roles}, or change it"),
        Err(error) => format!("{error} (read as {kind}, with --roles {roles})"),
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
