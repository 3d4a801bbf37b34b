//! What one document holds, and the reader that it goes to.

use serde::{Deserialize, Serialize};

use super::{Document, OpenError};
use crate::base::progress::Progress;
use crate::files::flatfile::{Flatfile, OpenFlatfile};
use crate::files::records::{self, Content};
use crate::files::spectra::{self, OwnSpectrum};
use crate::files::table::{Choices, Interpreted, Likelihood, Reading, TableKind};
use crate::files::text::decode;
use crate::science::simulate::Column;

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
        let Self { document, choices, kind, is_agency_format, reading, notices, result } = self;
        let result = result.map_err(|error| error.to_string());
        Opened { document, choices, kind, is_agency_format, reading, notices, result }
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
            reading,
            notices,
            result,
        }
    }
}

/// `expected` is the kind that the page or the command is for. It counts only where the document does not tell.
pub async fn interpret(document: &Document, choices: &Choices, expected: TableKind, progress: &Progress) -> Opened {
    let as_record = |read| Opened::new(document, choices, TableKind::Record, read, Holding::Record);
    let failed =
        |error: OpenError| Opened::new(document, choices, expected, Interpreted::failed(error), |holding| holding);
    if let Some(read) = records::read_binary(&document.name, &document.bytes, choices, progress).await {
        return Opened { is_agency_format: true, ..as_record(read) };
    }
    let text = match decode(&document.bytes, &progress.step(0, 3)).await {
        Ok(text) if text.trim_ascii_start().is_empty() => return failed(OpenError::Empty),
        Ok(text) => text,
        Err(not_text) => return failed(not_text.into()),
    };
    let progress = &progress.step(1, 2);
    if records::is_agency_format(&text) {
        let read = records::read_text(&document.name, &text, choices, progress).await;
        return Opened { is_agency_format: true, ..as_record(read) };
    }
    let kind = match choices.kind.or_else(|| choices.kind_of_roles()) {
        Some(kind) => Some(kind),
        None => evident_kind(&document.name, &text, expected).await,
    };
    if let Some(kind) = kind {
        return read_as(kind, document, &text, choices, progress).await;
    }
    if let Some(error) = other_syntax(&text) {
        return failed(error);
    }
    // An accelerogram has no mark of its own, so it is what is left.
    let record = read_as(TableKind::Record, document, &text, choices, progress).await;
    if expected == TableKind::Record || record.is_ready() {
        return record;
    }
    let as_expected = read_as(expected, document, &text, choices, progress).await;
    // A long run of samples that only lacks its unit is still a record.
    let is_long_record =
        matches!(&record.result, Ok(Holding::Record(Content::Incomplete(samples))) if samples.looks_like_shaking());
    if is_long_record { record } else { as_expected }
}

/// The kind that the table's headings or its shape point to. Of equals, the expected one wins.
async fn evident_kind(name: &str, text: &str, expected: TableKind) -> Option<TableKind> {
    // `max_by_key` takes the last of equals, and a search report lists its records above its spectra.
    let likelihoods = [
        (TableKind::Soil, Column::likelihood(text)),
        (TableKind::Flatfile, Flatfile::likelihood(text).await),
        (TableKind::Spectrum, spectra::likelihood(name, text).await),
    ];
    let evident = likelihoods.into_iter().filter(|&(_, likelihood)| likelihood >= Likelihood::Likely);
    evident.max_by_key(|&(kind, likelihood)| (likelihood, kind == expected)).map(|(kind, _)| kind)
}

/// A heading such as `[s]` or `<i>T</i>` starts as these do, so the text has to end as they do too.
fn other_syntax(text: &str) -> Option<OpenError> {
    match text.trim_ascii().as_bytes() {
        [b'{', .., b'}'] | [b'[', .., b']'] => Some(OpenError::OtherJson),
        [b'<', .., b'>'] => Some(OpenError::Markup),
        _ => None,
    }
}

async fn read_as(kind: TableKind, document: &Document, text: &str, choices: &Choices, progress: &Progress) -> Opened {
    let name = &document.name;
    match kind {
        TableKind::Record => Opened::new(
            document,
            choices,
            kind,
            records::read_text(name, text, choices, progress).await,
            Holding::Record,
        ),
        TableKind::Spectrum => {
            Opened::new(document, choices, kind, spectra::read(name, text, choices, progress).await, Holding::Spectra)
        }
        TableKind::Soil => Opened::new(document, choices, kind, Column::interpret(text, choices), Holding::Soil),
        TableKind::Flatfile => {
            let result = OpenFlatfile::read(name.clone(), document.bytes.to_vec(), progress).await;
            let reading = result.as_ref().map(|flatfile| flatfile.table.reading()).unwrap_or_default();
            Opened::new(
                document,
                choices,
                kind,
                Interpreted { reading, result, notices: Vec::new() },
                Holding::Flatfile,
            )
        }
    }
}
