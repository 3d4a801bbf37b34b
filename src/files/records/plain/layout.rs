//! Picks the table that holds an accelerogram, and finds how its samples run.

use super::roles::{ROWS_THAT_SHOW_SHAPE, direction_of, is_time};
use crate::files::records::{ReadError, header_text};
use crate::files::table::{BadCell, Cell, Choices, Heading, Layout, Quantity, Ragged, Table};
use crate::science::records::{Direction, MAX_CHANNELS};

/// One direction through a table counts as smoother than the other if its changes are at most this share of the
/// other's.
const CLEARLY_SMOOTHER: f64 = 0.7;
const SAMPLED_ROWS: usize = 20_000;

/// Checks the rest of the sheet for samples that the table leaves out. Text among the numbers is an error, since
/// leaving its row out would shift every later sample in time.
pub fn check_rest(
    table: &Table,
    tables: &[Table],
    doubts: &mut Vec<String>,
    notices: &mut Vec<String>,
) -> Result<(), BadCell> {
    let sheet = table.sheet;
    let shape = |table: &Table| table.columns.iter().map(|column| column.is_numeric()).collect::<Vec<bool>>();
    for pair in tables.windows(2).filter(|pair| pair.iter().any(|each| each.rows[0] == table.rows[0])) {
        let between = pair[0].last_row() + 1;
        let is_interrupted = between + 1 == pair[1].rows[0] as usize
            && !sheet.is_comment(between)
            && Heading::new(sheet.line_text(between)).quantity == Quantity::Unknown;
        let is_title = pair[0].rows.len() == 1 && !pair[0].is_headed();
        if is_interrupted && !is_title && shape(&pair[0]) == shape(&pair[1]) && !pair[1].is_headed() {
            let first_number =
                pair[0].span.start + pair[0].columns.iter().take_while(|column| !column.is_numeric()).count();
            sheet.cell(between, first_number).number()?;
        }
    }
    // A few rows above the table may be a header of numbers, and one row is not worth a question.
    let may_hold_samples = |other: &&Table| {
        let is_header =
            other.rows[0] < table.rows[0] && other.rows.len() <= 3 && table.is_headed() && !other.is_headed();
        other.rows.len() > ROWS_THAT_SHOW_SHAPE || (shape(other) == shape(table) && other.rows.len() > 1 && !is_header)
    };
    if let Some(other) = tables.iter().filter(|other| other.rows[0] != table.rows[0]).find(may_hold_samples) {
        doubts.push(format!(
            "Lines {} to {} were read, but not the numbers from line {} on.",
            table.first_line(),
            table.range().bottom,
            other.first_line()
        ));
    } else if let Some(footer) = (table.last_row() + 1..sheet.row_count()).find(|&row| !sheet.is_comment(row)) {
        notices.push(format!("Line {} and what follows it were not read.", sheet.line(footer)));
    }
    Ok(())
}

/// Finds how the samples run, if the user has not said. A layout that nothing states gets a notice or a doubt.
pub fn layout_of(
    table: &Table,
    choices: &Choices,
    header: &str,
    doubts: &mut Vec<String>,
    notices: &mut Vec<String>,
) -> Layout {
    let width = row_width(table);
    let stated = if table.is_across { Layout::Across } else { Layout::Columns };
    if let Some(layout) = choices.layout {
        return layout;
    }
    if table.is_across || width == 1 || !choices.columns.is_empty() {
        return stated;
    }
    let names_channels = table.numeric_columns().any(|column| direction_of(column) != Direction::Unknown);
    if !names_channels && has_pairs_along_rows(table) {
        notices.push(format!("The values were read as pairs of time and acceleration, {} to a row.", width / 2));
        return Layout::Pairs;
    }
    // In a table separated by spaces, a title can have as many words as there are columns.
    let named = table
        .numeric_columns()
        .filter(|column| column.heading.quantity != Quantity::Unknown || direction_of(column) != Direction::Unknown)
        .count();
    let is_headed = if table.sheet.dialect.is_spaced() { named >= width } else { named > 0 };
    let may_be_columns = table.rows.len() > ROWS_THAT_SHOW_SHAPE || width <= MAX_CHANNELS;
    if is_headed
        || (may_be_columns
            && table.numeric_columns().take(2).enumerate().any(|(index, column)| is_time(column, index == 0)))
    {
        return stated;
    }
    let count = header_text::sample_count(header);
    let ratio = roughness_along_over_down(table);
    let (runs_along, is_sure) = match count {
        _ if table.rows.len() == 1 || width > MAX_CHANNELS => (true, true),
        Some(count) if count.abs_diff(table.rows.len()) <= 1 => (false, true),
        Some(count) if count.div_ceil(width).abs_diff(table.rows.len()) <= 1 => (true, true),
        _ => (ratio < 1.0, ratio.min(ratio.recip()) < CLEARLY_SMOOTHER),
    };
    let sentence = if runs_along {
        format!("The values were read as one channel, {width} to a row.")
    } else {
        format!("Each of the {width} columns was read as a channel.")
    };
    if is_sure {
        notices.push(sentence)
    } else {
        doubts.push(format!("The file does not say how its samples run. {sentence}"))
    }
    if runs_along { Layout::Rows } else { Layout::Columns }
}

/// The table's cells in reading order. Names on the left and card numbers on the right are passed over.
pub fn cells_along_rows<'t>(table: &'t Table) -> impl Iterator<Item = Cell<'t>> {
    let start = table.span.start + table.columns.iter().take_while(|column| !column.is_numeric()).count();
    let card_numbers = usize::from(has_card_numbers(table));
    let end = move |row: usize| table.sheet.width(row).min(table.span.end) - card_numbers;
    table.rows.iter().flat_map(move |&row| table.sheet.cells(row as usize, start..end(row as usize)))
}

/// The number of values in a full row.
fn row_width(table: &Table) -> usize {
    (table.numeric_columns().count() - usize::from(has_card_numbers(table))).max(1)
}

/// Whether each row ends in its number, as the punched cards of SHAKE's records did.
fn has_card_numbers(table: &Table) -> bool {
    table.columns.len() > 4 && table.columns.last().is_some_and(|last| last.is_numeric() && last.counts_rows())
}

/// Checks that every row has the same width, except that the last may be short.
pub fn check_rows_are_full(table: &Table) -> Result<(), ReadError> {
    let width = |row: u32| table.sheet.cells(row as usize, table.span.clone()).len();
    let expected = width(table.rows[0]);
    let is_uneven =
        |row: &&u32| width(**row) > expected || (width(**row) < expected && **row as usize != table.last_row());
    let Some(&row) = table.rows.iter().find(is_uneven) else { return Ok(()) };
    Err(Ragged { line: table.sheet.line(row as usize), expected, found: width(row) }.into())
}

/// Whether the table runs time, value, time, value, … along each row.
fn has_pairs_along_rows(table: &Table) -> bool {
    let width = table.numeric_columns().count();
    let times = cells_along_rows(table).step_by(2).take(SAMPLED_ROWS).map(|cell| cell.number().ok());
    width > 2 && width.is_multiple_of(2) && table.rows.len() > 1 && times.is_sorted_by(|a, b| a.is_some() && a < b)
}

/// How much each row's first value differs from the end of the row above, over how much it differs from that row's
/// start. Consecutive samples differ little, so the ratio is small if the samples run along the rows.
fn roughness_along_over_down(table: &Table) -> f64 {
    let [first, last] = [table.numeric_columns().next(), table.numeric_columns().nth(row_width(table) - 1)]
        .map(|column| column.map(|column| column.sample()).unwrap_or_default());
    let change_from =
        |above: &[f64]| above.iter().zip(first.iter().skip(1)).map(|(above, value)| (value - above).abs()).sum::<f64>();
    change_from(&last) / change_from(&first)
}
