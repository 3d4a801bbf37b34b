//! A flatfile among the other kinds of table.

use super::columns::Columns;
use super::table::{FlatRow, Flatfile};
use crate::base::progress::Progress;
use crate::files::table::{ColumnReading, Likelihood, PREVIEW_ROWS, Reading, Role};
use crate::files::text::start_of;
use crate::science::fit::Form;

/// Enough for the heading and some rows of the widest flatfiles.
const SAMPLED_BYTES: usize = 1 << 16;

impl Flatfile {
    /// Looks at the start of the text only.
    pub async fn likelihood(text: &str) -> Likelihood {
        let Ok(start) = Self::from_text(start_of(text, SAMPLED_BYTES), &Progress::default()).await else {
            return Likelihood::No;
        };
        let columns = Columns::recognise(&start, Form::default());
        let (has_event, has_response) = (columns.event.is_some(), !start.responses().is_empty());
        match (columns.magnitude.is_some(), columns.distance.is_some()) {
            (true, true) if has_event && has_response => Likelihood::Stated,
            (true, true) if has_event || has_response => Likelihood::Likely,
            (true, true) => Likelihood::Possible,
            (true, _) | (_, true) if has_event || has_response => Likelihood::Possible,
            _ => Likelihood::No,
        }
    }

    /// No column has a role here: they are chosen beside the fit.
    pub fn reading(&self) -> Reading {
        let column = |name: &String| ColumnReading { heading: name.clone(), role: Role::Skipped, unit: None };
        let cells = |row: FlatRow| (0..self.names().len()).map(|column| row.cell(column).into()).collect();
        Reading {
            columns: self.names().iter().map(column).collect(),
            first_rows: self.rows().take(PREVIEW_ROWS).map(cells).collect(),
            ..Reading::default()
        }
    }
}
