//! Tells a flatfile from the other kinds of table, and previews it.

use super::columns::Columns;
use super::table::{Flatfile, FlatfileRow};
use crate::base::progress::Progress;
use crate::files::table::{ColumnReading, Likelihood, PREVIEW_ROWS, Reading, Role};
use crate::files::text::start_of;
use crate::science::fit::Form;

/// This many bytes hold the heading and some rows of even the widest flatfiles.
const SAMPLED_BYTES: usize = 1 << 16;

impl Flatfile {
    /// Judges from the start of a text how likely it is to be a flatfile.
    pub async fn likelihood(text: &str) -> Likelihood {
        let Ok(start) = Self::from_text(start_of(text, SAMPLED_BYTES), &Progress::default()).await else {
            return Likelihood::No;
        };
        let columns = Columns::recognise(&start, Form::default());
        let has_event = columns.event.is_some();
        let has_response = !start.responses().is_empty();
        match (columns.magnitude.is_some(), columns.distance.is_some()) {
            (true, true) if has_event && has_response => Likelihood::Stated,
            (true, true) if has_event || has_response => Likelihood::Likely,
            (true, true) => Likelihood::Possible,
            (true, _) | (_, true) if has_event || has_response => Likelihood::Possible,
            _ => Likelihood::No,
        }
    }

    /// Previews the names and the first rows. No column has a role here, because the roles are chosen beside the fit.
    pub fn reading(&self) -> Reading {
        let column = |name: &String| ColumnReading { heading: name.clone(), role: Role::Skipped, unit: None };
        let cells = |row: FlatfileRow| (0..self.names().len()).map(|column| row.cell(column).into()).collect();
        Reading {
            columns: self.names().iter().map(column).collect(),
            first_rows: self.rows().take(PREVIEW_ROWS).map(cells).collect(),
            ..Reading::default()
        }
    }
}
