//! Tells a flatfile from the other kinds of table.

use super::columns::Columns;
use super::table::Flatfile;
use crate::base::progress::Progress;
use crate::files::table::{Likelihood, Table};
use crate::science::fit::Form;

/// A flatfile is recognised from this many rows.
const SAMPLED_ROWS: usize = 200;

/// Judges how likely the tables are to hold a flatfile.
pub async fn likelihood(tables: &[Table<'_>]) -> Likelihood {
    let table = Flatfile::table_among(tables);
    let start =
        Flatfile::of_rows(table, table.rows.iter().copied().take(SAMPLED_ROWS).collect(), &Progress::default()).await;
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
