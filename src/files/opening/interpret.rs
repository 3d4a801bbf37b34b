//! What one document holds, and the reader that it goes to.

use serde::{Deserialize, Serialize};

use super::{Document, OpenError};
use crate::base::progress::Progress;
use crate::files::flatfile::{self, OpenFlatfile};
use crate::files::records::{self, Content};
use crate::files::soil;
use crate::files::spectra::{self, OwnSpectrum};
use crate::files::table::{Choices, Interpreted, Likelihood, Reading, Sheet, Table, TableKind, find_tables};
use crate::files::text::{decode, start_of};
use crate::science::simulate::Column;

const MOST_ROWS_OF_FACTORS: usize = 10;

#[derive(Debug, Serialize, Deserialize)]
pub enum Holding {
    Record(Content),
    Spectra(Vec<OwnSpectrum>),
    Soil(Column),
    Flatfile(OpenFlatfile),
}

/// A document that has been read, but not yet added to a study.
#[derive(Debug, Serialize, Deserialize)]
pub struct Opened<E = OpenError> {
    pub document: Document,
    pub choices: Choices,
    pub kind: TableKind,
    /// A data centre's format, which says what it holds, as opposed to a plain table.
    pub is_agency_format: bool,
    /// Whether anything in the document shows its kind, or the user has chosen it.
    pub is_recognised: bool,
    pub reading: Reading,
    pub notices: Vec<String>,
    pub result: Result<Holding, E>,
}

impl<E> Opened<E> {
    pub fn is_ready(&self) -> bool {
        self.result.is_ok() && self.reading.doubts.is_empty()
    }
}

impl Opened {
    /// Replaces any error by its message, which can cross from a worker to the page.
    pub fn with_message(self) -> Opened<String> {
        let Self { document, choices, kind, is_agency_format, is_recognised, reading, notices, result } = self;
        let result = result.map_err(|error| error.to_string());
        Opened { document, choices, kind, is_agency_format, is_recognised, reading, notices, result }
    }

    fn new<T, E: Into<OpenError>>(
        document: &Document,
        choices: &Choices,
        kind: TableKind,
        read: Interpreted<T, E>,
        holding: impl FnOnce(T) -> Holding,
    ) -> Self {
        let Interpreted { reading, result, notices } = read;
        let result = result.map(holding).map_err(Into::into);
        Self {
            document: document.clone(),
            choices: choices.clone(),
            kind,
            is_agency_format: false,
            is_recognised: false,
            reading,
            notices,
            result,
        }
    }
}

/// `expected` is the kind that the page or the command is for. It counts only where the document does not tell.
pub async fn interpret(document: &Document, choices: &Choices, expected: TableKind, progress: &Progress) -> Opened {
    let read = read_document(document, choices, expected, progress).await;
    read.unwrap_or_else(|error| {
        Opened::new(document, choices, choices.kind.unwrap_or(expected), Interpreted::failed(error), |holding| holding)
    })
}

async fn read_document(
    document: &Document,
    choices: &Choices,
    expected: TableKind,
    progress: &Progress,
) -> Result<Opened, OpenError> {
    let from_agency = |read| Opened {
        is_agency_format: true,
        is_recognised: true,
        ..Opened::new(document, choices, TableKind::Record, read, Holding::Record)
    };
    if let Some(read) = records::read_binary(&document.name, &document.bytes, choices, progress).await {
        return Ok(from_agency(read));
    }
    let mut text = decode(&document.bytes, &progress.step(0, 4)).await?;
    if let Some(read) = records::read_text(&document.name, &text, choices, &progress.remainder()).await {
        return Ok(from_agency(read));
    }
    if spectra::is_usgs_reply(&text) {
        text = spectra::reply_as_text(&text)?;
    }
    check_syntax(&text)?;
    let sheet = Sheet::read(&text, &progress.step(1, 4)).await?;
    let tables = find_tables(&sheet, choices, &progress.step(2, 4)).await;
    let mut opened = match (tables.is_empty(), choices.cells) {
        (false, _) => read_tables(document, &tables, choices, expected, &progress.step(3, 4)).await?,
        (true, Some(cells)) => Opened::new(
            document,
            choices,
            choices.kind.unwrap_or(expected),
            Interpreted::failed(OpenError::NoNumbersIn(cells)),
            |holding| holding,
        ),
        (true, None) if sheet.remarks.is_empty() => return Err(OpenError::NoNumbers),
        (true, None) => return Err(OpenError::NoNumbersShown(sheet.remarks.join(" ").trim_end_matches('.').into())),
    };
    // A failure that no choice can mend has no reading, and needs no grid.
    if opened.reading.layout.is_some() || tables.is_empty() {
        opened.reading.grid = sheet.excerpt(&[Vec::from_iter(choices.cells), opened.reading.blocks.clone()].concat());
    }
    // Leaving out a sample or a layer changes the place of all that follow it.
    let is_ordered = matches!(opened.kind, TableKind::Record | TableKind::Soil);
    if is_ordered
        && choices.columns.is_empty()
        && opened.reading.blocks.iter().any(|&block| sheet.may_hide_rows_in(block))
    {
        opened.reading.doubts.push("Some rows among the data are hidden, and were left out.".into());
    }
    opened.notices.splice(..0, sheet.remarks.iter().cloned());
    Ok(opened)
}

/// Refuses a text that is no table. A heading such as `[s]` or `<i>T</i>` starts as JSON and XML do, so the text has to
/// end as they do too.
fn check_syntax(text: &str) -> Result<(), OpenError> {
    let start = start_of(text, 1000);
    Err(match text.trim_ascii().as_bytes() {
        [] => OpenError::Empty,
        [b'[', b'A'..=b'Z', ..] if start.contains("]:[") => OpenError::Deepsoil,
        [b'{', .., b'}'] | [b'[', .., b']'] => OpenError::OtherJson,
        [b'<', .., b'>'] => OpenError::Markup,
        _ => return Ok(()),
    })
}

async fn read_tables<'s>(
    document: &Document,
    tables: &'s [Table<'s>],
    choices: &Choices,
    expected: TableKind,
    progress: &Progress,
) -> Result<Opened, OpenError> {
    let (kind, is_recognised) = match choices.kind.or_else(|| choices.kind_of_roles()) {
        Some(kind) => (kind, true),
        None => evident_kind(tables, choices, expected, progress).await?,
    };
    let name = &document.name;
    let opened = match kind {
        TableKind::Record => Opened::new(
            document,
            choices,
            kind,
            records::read_tables(name, tables, choices, progress).await,
            Holding::Record,
        ),
        TableKind::Spectrum => Opened::new(
            document,
            choices,
            kind,
            spectra::read_tables(name, tables, choices, progress).await,
            Holding::Spectra,
        ),
        TableKind::Soil => Opened::new(document, choices, kind, soil::read_tables(tables, choices), Holding::Soil),
        TableKind::Flatfile => Opened::new(
            document,
            choices,
            kind,
            OpenFlatfile::of_tables(name, &document.bytes, tables, choices, progress).await,
            Holding::Flatfile,
        ),
    };
    Ok(Opened { is_recognised, ..opened })
}

/// The kind that the tables' headings or their shape point to, and whether they point to it clearly. Of equals, the
/// expected kind wins.
async fn evident_kind<'s>(
    tables: &'s [Table<'s>],
    choices: &Choices,
    expected: TableKind,
    progress: &Progress,
) -> Result<(TableKind, bool), OpenError> {
    // `max_by_key` takes the last of equals, and a search report lists its records above its spectra.
    let mut likelihoods =
        vec![(TableKind::Soil, soil::likelihood(tables)), (TableKind::Flatfile, flatfile::likelihood(tables).await)];
    progress.pause(0, 1).await;
    if likelihoods.iter().all(|&(_, likelihood)| likelihood < Likelihood::Stated)
        && tables.iter().all(spectra::is_hazard_curve)
    {
        return Err(OpenError::HazardCurve);
    }
    // An accelerogram competes with the other kinds only if its headings name it. Otherwise it is what is left.
    let as_record = records::likelihood(tables);
    likelihoods.extend((as_record == Likelihood::Stated).then_some((TableKind::Record, as_record)));
    likelihoods.push((TableKind::Spectrum, spectra::likelihood(tables, choices)));
    progress.pause(0, 1).await;
    // A short table of factors under headings of its own can have the shape of a spectrum or of a profile.
    let may_be_factors = tables.iter().all(|table| {
        table.len() <= MOST_ROWS_OF_FACTORS && table.columns.iter().any(|column| !column.heading.text.is_empty())
    });
    Ok(match likelihoods.into_iter().max_by_key(|&(kind, likelihood)| (likelihood, kind == expected)) {
        Some((kind, Likelihood::Stated)) => (kind, true),
        Some((kind, Likelihood::Likely)) => (kind, kind == TableKind::Flatfile || !may_be_factors),
        _ if as_record == Likelihood::Likely => (TableKind::Record, true),
        _ => (expected, false),
    })
}
