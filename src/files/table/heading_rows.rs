//! Finds the headings in the rows above a block, and joins headings of several rows.

use std::ops::Range;

use super::sheet::continues_phrase;
use super::{Heading, Quantity, Sheet, StatedUnit, Unit, mentions};
use crate::files::text::is_number;

/// Headings are sought in this many rows above the numbers.
const SEARCHED_ROWS: usize = 6;
/// This many remarks may lie between the headings and the numbers.
const MOST_REMARKS: usize = 2;
/// A line with one of these words is a title, unless it names several quantities.
const TITLE_WORDS: &str = "in of the for from and at are is spectrum spectra data";
/// These words do not end a heading, so the next word belongs with them.
const ADJECTIVES: &str =
    "spectral pseudo natural design target mean median absolute relative response elastic ground layer shear wave unit";

#[derive(Default)]
pub struct Headings {
    /// The heading of each column. The list is empty if the block has none.
    pub headings: Vec<Heading>,
    /// The rows of the sheet that hold them.
    pub rows: Vec<usize>,
}

/// Finds the headings over `columns`, in the rows above `top_row`.
pub fn find_headings(sheet: &Sheet, top_row: usize, data_rows: &[u32], columns: Range<usize>) -> Headings {
    let first_rows = || data_rows.iter().take(9).map(|&row| row as usize);
    let has_values =
        |&column: &usize| first_rows().take(3).any(|row| sheet.cell(row, columns.start + column).is_value());
    let valued: Vec<usize> = (0..columns.len()).filter(has_values).collect();
    let mut widths: Vec<usize> = first_rows().map(|row| sheet.width(row)).collect();
    widths.sort_unstable();
    let width = widths[widths.len() / 2];

    let is_rule = |row: usize| {
        !sheet.line_text(row).contains(|c: char| c.is_alphanumeric() || c == '%')
            || sheet.line_text(row).starts_with("sep=")
    };
    let mut found = Headings::default();
    let above = (0..top_row).rev().take(2 * SEARCHED_ROWS).filter(|&row| !is_rule(row));
    for (distance, row) in above.take(SEARCHED_ROWS).enumerate() {
        // A blank line parts the headings from what is above them.
        if found.rows.last().is_some_and(|&below| sheet.line(below) - sheet.line(row) > below - row) {
            break;
        }
        let mut cells: Vec<String> =
            heading_cells(sheet, row, width).into_iter().take(columns.end).skip(columns.start).collect();
        cells.resize(columns.len(), String::new());
        if !are_headings(&cells, &valued) {
            if found.rows.is_empty() && distance < MOST_REMARKS { continue } else { break }
        }
        let headings = stacked(&cells, &found.headings);
        let is_wanted = if found.rows.is_empty() {
            // A title with a comma in it fills only the first few cells.
            let is_full = 2 * valued.iter().filter(|&&column| !cells[column].is_empty()).count() >= valued.len();
            (distance == 0 && is_full)
                || (named_count(&cells) > 1 && (is_full || cells.iter().any(|cell| Heading::new(cell).is_axis())))
        } else {
            information(&headings, &valued) > information(&found.headings, &valued)
        };
        if is_wanted {
            found.headings = headings;
            found.rows.push(row);
        } else if found.rows.is_empty() {
            break;
        }
    }
    found
}

fn named_count(cells: &[String]) -> usize {
    let is_known =
        |heading: Heading| heading.quantity != Quantity::Unknown || heading.is_axis() || heading.damping.is_some();
    cells.iter().take(100).filter(|cell| is_known(Heading::new(cell))).count()
}

/// Whether a row's cells are headings of the columns that have values. `Design spectrum` above two columns is a title,
/// and so is `rate,100`.
fn are_headings(cells: &[String], valued: &[usize]) -> bool {
    let filled: Vec<&String> = valued.iter().map(|&column| &cells[column]).filter(|cell| !cell.is_empty()).collect();
    let numbers = filled.iter().filter(|cell| is_number(cell.trim_end_matches('%'))).count();
    let has_time_or_period = || {
        cells
            .iter()
            .take(100)
            .map(|cell| Heading::new(cell))
            .any(|heading| heading.is_axis() && heading.quantity != Quantity::Frequency)
    };
    match filled[..] {
        [] => false,
        // Numbers alone are headings only beside an empty corner, as dampings are.
        _ if cells.iter().all(|cell| cell.is_empty() || is_number(cell)) => cells[valued[0]].is_empty(),
        // A long line above a single column is a sentence.
        [only] if valued.len() == 1 => numbers == 0 && only.split(' ').count() <= 4 && !only.contains(['=', ':', ';']),
        [_] => cells[valued[0]].is_empty(),
        // A title that is merged across the table repeats in every cell.
        [first, ..] if filled.iter().all(|cell| *cell == first) => {
            cells[valued[0]].is_empty() || Unit::spelled(first).is_some()
        }
        _ => numbers != 1 || has_time_or_period() || named_count(cells) > 1,
    }
}

/// How much the headings tell. An upper row is part of the headings only if it adds to this.
fn information(headings: &[Heading], valued: &[usize]) -> usize {
    let of_one = |heading: &Heading| {
        let unit = match heading.unit {
            StatedUnit::None => 0,
            StatedUnit::Known(_) => 1,
            StatedUnit::Unclear => 2,
        };
        let is_left_out = heading.is_logarithm || heading.quantity == Quantity::Scatter;
        unit + [heading.is_named || heading.is_axis(), heading.damping.is_some(), is_left_out]
            .into_iter()
            .filter(|&tells| tells)
            .count()
    };
    let mut texts: Vec<&str> = valued.iter().map(|&column| headings[column].text.as_str()).collect();
    texts.sort_unstable();
    texts.dedup();
    texts.len() + headings.iter().map(of_one).sum::<usize>()
}

/// Puts a row of headings on top of those below it. A name spans the empty cells to its right, as a merged cell does.
fn stacked(upper: &[String], lower: &[Heading]) -> Vec<Heading> {
    if lower.is_empty() {
        return upper.iter().map(|text| Heading::new(text)).collect();
    }
    let mut spanning = "";
    let mut stacked = Vec::new();
    for (own, below) in upper.iter().zip(lower) {
        let above = if own.is_empty() && !below.text.is_empty() { spanning } else { own };
        spanning = if Heading::new(above).is_axis() || Unit::spelled(above).is_some() { "" } else { above };
        // A name above a pair of columns belongs to the values, and not to their times or periods.
        let is_complete = below.is_axis() && !below.name.is_empty() && Unit::spelled(above).is_none();
        let keeps_own = above.is_empty()
            || is_complete
            || below.text.starts_with(above) && below.text[above.len()..].chars().next().is_none_or(|c| c == ' ');
        stacked.push(if keeps_own { below.clone() } else { Heading::over(above, below) });
    }
    stacked
}

/// A row's cells, by the columns of the numbers. It is empty if the row does not divide as the numbers do.
fn heading_cells(sheet: &Sheet, row: usize, width: usize) -> Vec<String> {
    let line = sheet.line_text(row);
    let mut cells: Vec<String> = Vec::new();
    if sheet.is_comment(row) {
        for cell in sheet.dialect.cells(line) {
            cells.resize(cell.column, String::new());
            cells.push(cell.text.into_owned());
        }
    } else {
        cells.extend(sheet.row(row).take(20_000).map(|cell| cell.text.to_owned()));
    }
    if width == 1 {
        return vec![if cells.len() == 1 { cells.remove(0) } else { line.trim().into() }];
    }
    if !sheet.dialect.is_spaced() && cells.len() > 1 {
        return cells;
    }
    let words = if sheet.dialect.is_spaced() { cells } else { line.split_whitespace().map(String::from).collect() };
    let Some(cells) = split_into(line, &words, width) else { return Vec::new() };
    let is_title = !sheet.dialect.is_spaced()
        || cells.iter().any(|cell| mentions(cell, TITLE_WORDS) || cell.ends_with([',', ':']));
    let starts_with_axis = Heading::new(&cells[0]).is_axis() && !continues_title(&cells[1]);
    let are_names = 2 * named_count(&cells) > width + 1 && !cells.iter().any(|cell| cell.eq_ignore_ascii_case("in"));
    if !is_title || starts_with_axis || (are_names && width > 2) { cells } else { Vec::new() }
}

/// Whether the text that follows `Time` or `Period` makes a title of it, as in `Time history`.
fn continues_title(text: &str) -> bool {
    mentions(text.split(' ').next().unwrap_or_default(), "of is in range step increment interval history series")
}

/// Splits a line of words into `width` headings, in the first way that gives so many.
fn split_into(line: &str, words: &[String], width: usize) -> Option<Vec<String>> {
    let split_at = |gap: &str| -> Vec<String> {
        line.split(gap).map(str::trim).filter(|cell| !cell.is_empty()).map(String::from).collect()
    };
    let phrases =
        joined(words, |last, word| continues_phrase(last, word) || last.ends_with('=') || word.starts_with('='));
    let is_adjective = |last: &str| mentions(last.rsplit(' ').next().unwrap_or_default(), ADJECTIVES);
    let ways = [
        phrases.clone(),
        split_at("\t"),
        split_at("  "),
        split_at(","),
        joined(&phrases, |last, _| is_adjective(last)),
        joined(&phrases, |last, _| !last.ends_with([')', ']'])),
    ];
    let as_two = || {
        (width == 2 && phrases.len() > 2 && Heading::new(&phrases[0]).is_axis() && !continues_title(&phrases[1]))
            .then(|| vec![phrases[0].clone(), phrases[1..].join(" ")])
    };
    ways.into_iter().find(|cells| cells.len() == width).or_else(as_two)
}

fn joined(words: &[String], continues: impl Fn(&str, &str) -> bool) -> Vec<String> {
    let mut phrases: Vec<String> = Vec::new();
    for word in words {
        match phrases.last_mut() {
            Some(last) if last.len() < 200 && continues(last, word) => last.extend([" ", word]),
            _ => phrases.push(word.clone()),
        }
    }
    phrases
}
