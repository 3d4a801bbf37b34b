//! A flatfile in a study, with the user's choices about its columns.

use serde::{Deserialize, Serialize};

use super::columns::Columns;
use super::example;
use super::simulated::motions_csv;
use super::table::{Flatfile, FlatfileError};
use crate::base::progress::Progress;
use crate::base::shared::{Bulk, Shared};
use crate::files::table::{Choices, Interpreted, Layout, Reading, Sheet, Table, TableKind, find_tables};
use crate::files::text::{CellRange, decode};
use crate::science::fit::{Form, ResponseColumn, Unit};
use crate::science::simulate::{Parameters, SiteAmplification};

/// The flatfiles that are made in code, which a link can therefore bring back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BuiltInFlatfile {
    /// Boore and Joyner's (1991) simulated motions, which have no scatter.
    Simulated,
    /// The worked example, which has seeded scatter.
    Example,
}

impl BuiltInFlatfile {
    /// The flatfile's name, by which a saved study tells it from the user's own.
    pub fn name(self) -> &'static str {
        match self {
            Self::Simulated => "Simulated motions of Boore & Joyner 1991",
            Self::Example => "Worked example (simulated from Joyner & Boore 1982)",
        }
    }

    pub async fn make(self, progress: &Progress) -> Result<OpenFlatfile, FlatfileError> {
        let text = match self {
            Self::Simulated => motions_csv(Parameters::TABLE_3, &SiteAmplification::Table2, progress).await,
            Self::Example => example::example_csv(example::SEED),
        };
        let mut open =
            OpenFlatfile::read(self.name().into(), text.into_bytes(), &Choices::default(), &Progress::default())
                .await?;
        if self == Self::Example {
            open.response = open.table.response(example::FIRST_SHOWN)?.column;
        }
        Ok(open)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenFlatfile {
    pub name: String,
    /// The file's bytes as they were opened, which a saved study keeps.
    pub bytes: Shared<Bulk<u8>>,
    /// The cells that the user has marked.
    pub cells: Option<CellRange>,
    /// Whether each record is a column of the file, and not a row.
    pub is_across: bool,
    pub table: Shared<Flatfile>,
    /// The user's assignment of columns, which replaces the recognised one.
    pub columns: Option<Columns>,
    /// The index of the response column that is shown.
    pub response: usize,
    /// The unit of the response columns whose names state none.
    pub unit: Option<Unit>,
}

impl OpenFlatfile {
    /// Reads a file that is known to be a flatfile, such as the one in a saved study.
    pub async fn read(
        name: String,
        bytes: Vec<u8>,
        choices: &Choices,
        progress: &Progress,
    ) -> Result<Self, FlatfileError> {
        let text = decode(&bytes, &progress.step(0, 4)).await?;
        let sheet = Sheet::read(&text, &progress.step(1, 4)).await?;
        let tables = find_tables(&sheet, choices, &progress.step(2, 4)).await;
        if tables.is_empty() {
            return Err(FlatfileError::Empty);
        }
        Self::of_tables(&name, &Shared::new(bytes.into()), &tables, choices, &progress.step(3, 4)).await.result
    }

    /// Reads a file's tables as a flatfile. No column has a role in the reading, because the roles are chosen
    /// beside the fit.
    pub async fn of_tables(
        name: &str,
        bytes: &Shared<Bulk<u8>>,
        tables: &[Table<'_>],
        choices: &Choices,
        progress: &Progress,
    ) -> Interpreted<Self, FlatfileError> {
        let table = Flatfile::table_among(tables);
        let open = |flatfile: Flatfile| {
            let is_empty = |response: &ResponseColumn| flatfile.sampled_numbers(response.column).next().is_none();
            let best = flatfile
                .responses()
                .into_iter()
                .min_by_key(|response| (is_empty(response), response.component.clone()));
            let response = best.map_or(flatfile.names().len() - 1, |response| response.column);
            Self {
                name: name.into(),
                bytes: bytes.clone(),
                cells: choices.cells,
                is_across: table.is_across,
                table: Shared::new(flatfile),
                columns: None,
                response,
                unit: None,
            }
        };
        let reading = Reading {
            blocks: vec![table.range()],
            layout: Some(if table.is_across { Layout::Across } else { Layout::Columns }),
            ..Reading::default()
        };
        Interpreted {
            reading,
            result: Flatfile::of_table(table, progress).await.map(open),
            notices: table.notices.clone(),
        }
    }

    /// The choices that read the file in the same way again.
    pub fn choices(&self) -> Choices {
        Choices {
            kind: Some(TableKind::Flatfile),
            cells: self.cells,
            layout: self.is_across.then_some(Layout::Across),
            ..Choices::default()
        }
    }

    /// Which built-in flatfile this is, or `None` for the user's own.
    pub fn built_in(&self) -> Option<BuiltInFlatfile> {
        [BuiltInFlatfile::Simulated, BuiltInFlatfile::Example].into_iter().find(|each| each.name() == self.name)
    }

    pub fn is_example(&self) -> bool {
        self.built_in() == Some(BuiltInFlatfile::Example)
    }

    pub fn columns_for(&self, form: Form) -> Columns {
        self.columns.unwrap_or_else(|| Columns::recognise(&self.table, form))
    }

    pub fn response_at(&self, column: usize) -> ResponseColumn {
        let named = self.table.response_at(column);
        ResponseColumn { unit: named.unit.or(self.unit), ..named }
    }
}
