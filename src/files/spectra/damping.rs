//! Finds the damping of a spectrum: in its heading, in the text above or below it, or in a cell of the sheet.

use crate::files::table::{
    Column, DAMPING_WORDS, Heading, PROBABILITY_WORDS, Sheet, Table, Unit, damping_in_title, damping_of, mentions,
};
use crate::files::text::{DecimalMark, parse_number};
use crate::science::spectrum::Damping;

/// Bare numbers over the columns are taken for dampings up to this, even if nothing says so.
const LARGEST_UNNAMED_DAMPING: f64 = 0.3;
/// A cell that names the damping is sought in this many rows and columns.
const SEARCHED_ROWS: usize = 100;
const SEARCHED_COLUMNS: usize = 40;

pub fn damping_of_column(table: &Table, column: &Column) -> Option<Damping> {
    let number = |column: &Column| parse_number(&column.heading.label, DecimalMark::Point).ok();
    let is_named =
        mentions(&table.title, DAMPING_WORDS) || table.columns.iter().any(|column| column.heading.has(DAMPING_WORDS));
    let are_small = table.columns.iter().filter_map(number).all(|value| value <= LARGEST_UNNAMED_DAMPING);
    let of_bare_number = || number(column).filter(|_| (is_named || are_small) && !table.is_across).and_then(damping_of);
    let own = column
        .heading
        .damping
        .or_else(of_bare_number)
        .filter(|_| column.heading.has(DAMPING_WORDS) || !are_fractiles(table));
    let in_text = |lines: &[String]| lines.iter().find_map(|line| damping_in_title(line));
    own.or_else(|| in_text(&table.prose))
        .or_else(|| damping_in_cells(table.sheet))
        .or_else(|| in_text(&table.footnotes()))
}

/// Whether the percentages in a table's headings are probabilities or fractiles, such as 16%, 50% and 84%.
pub fn are_fractiles(table: &Table) -> bool {
    let is_too_large = |heading: &Heading| {
        heading.damping.is_none()
            && heading.words.windows(2).any(|pair| pair[1] == "%" && pair[0].parse::<f64>().is_ok())
    };
    table.prose_mentions(PROBABILITY_WORDS) || table.columns.iter().any(|column| is_too_large(&column.heading))
}

/// The damping beside or below a cell such as `Damping (%)`, if the sheet has only one.
fn damping_in_cells(sheet: &Sheet) -> Option<Damping> {
    let rows = sheet.row_count().min(SEARCHED_ROWS);
    let mut found = Vec::new();
    for (row, column) in
        (0..rows).flat_map(|row| (0..sheet.width(row).min(SEARCHED_COLUMNS)).map(move |column| (row, column)))
    {
        let cell = sheet.cell(row, column);
        if !cell.is_text() || !(mentions(cell.text, DAMPING_WORDS) || mentions(cell.text, "xi")) {
            continue;
        }
        let name = Heading::new(cell.text);
        // A name with other words, such as `Damping correction`, is of another quantity.
        if name
            .words
            .iter()
            .all(|word| mentions(word, DAMPING_WORDS) || mentions(word, "xi ratio viscous critical of func %"))
        {
            let beside: Vec<_> =
                sheet.cells(row, column + 1..SEARCHED_COLUMNS).take_while(|cell| cell.is_number()).collect();
            let below = (row + 1..rows).map(|below| sheet.cell(below, column)).take_while(|cell| cell.is_number());
            let is_percent = |text: &str| name.unit.known() == Some(Unit::Percent) || text.ends_with('%');
            let values = if beside.is_empty() { below.collect() } else { beside };
            found.extend(
                values
                    .iter()
                    .map(|cell| damping_of(cell.number().ok()? / if is_percent(cell.text) { 100.0 } else { 1.0 })),
            );
        }
    }
    found.dedup();
    found.pop().flatten().filter(|_| found.is_empty())
}
