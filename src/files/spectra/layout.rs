//! Arranges a table as column groups, whether its spectra are side by side, one below another or along rows.

use super::along_row::transposed;
use super::blocks::{TableBlock, find_blocks, split_runs};
use super::column_group::{ColumnGroup, MOST_COLUMNS_OFFERED, SpectraFile, TableColumn};
use super::damping::{damping_of, is_about_probability, names_damping};
use super::error::SpectrumError;
use super::heading::{Heading, NamedQuantity};
use super::heading_rows::BlockHeader;
use super::rows::{MOST_LINES, MOST_ROWS, ParsedRow, read_rows};
use super::words::has_stem;
use super::{asce, recognise};
use crate::base::progress::Progress;
use crate::files::table::Likelihood;
use crate::files::text::{Table, parse_number};

const MOST_BLOCKS: usize = 200;
/// Bare numbers over the columns are taken for dampings up to this, even if nothing says so.
const LARGEST_UNNAMED_DAMPING: f64 = 0.3;
const EARTHQUAKE_WORDS: &str = "magnitude mag mw ml richter distance dist rjb rrup repi rhyp rhypo eqid";

/// A column group, with the first line of its block and any error in that block.
struct FoundGroup<'a> {
    group: ColumnGroup<'a>,
    line: usize,
    error: Option<SpectrumError>,
}

pub async fn read_table<'a>(file: &str, text: &'a str, progress: &Progress) -> SpectraFile<'a> {
    let table = Table::detect(text, &progress.step(0, 100)).await;
    let (rows, line_past_limit) = read_rows(&table, progress).await;
    let lines: Vec<&str> = text.split('\n').take(rows.last().map_or(0, |row| row.line).min(MOST_LINES)).collect();
    let mut reader = BlockReader { table: &table, lines: &lines, first: None, notices: Vec::new(), found: Vec::new() };
    for (index, block) in find_blocks(rows, table.is_spaced(), &mut reader.notices).into_iter().enumerate() {
        if index.max(reader.found.len()) >= MOST_BLOCKS {
            reader.notices.push(format!("Line {} and what follows it were not read.", block.first_line()));
            break;
        }
        reader.add(block);
        progress.pause(1, 1).await;
    }

    let BlockReader { mut notices, found, .. } = reader;
    let mut found = likeliest(found, &mut notices);
    let error = line_past_limit.map(|line| SpectrumError::TooLarge { line });
    let error = error.or_else(|| found.iter_mut().find_map(|found| found.error.take()));
    let mut groups: Vec<ColumnGroup> = found.into_iter().map(|found| found.group).collect();
    limit_columns(&mut groups, &mut notices);
    prefer_peer_target(&mut groups);
    if let [group] = groups.as_mut_slice() {
        group.asce7_22 = asce::named_by_hazard_tool(file).or_else(|| asce::laid_out_by_hazard_tool(file, text, group));
    }
    SpectraFile { groups, mark: table.mark(), notices, error }
}

/// Turns a table's blocks into column groups, one block at a time.
struct BlockReader<'t, 'a> {
    table: &'t Table<'a>,
    lines: &'t [&'a str],
    /// The header and the width of the first block of several rows. Later blocks may share its headings.
    first: Option<(BlockHeader, usize)>,
    notices: Vec<String>,
    found: Vec<FoundGroup<'a>>,
}

impl<'a> BlockReader<'_, 'a> {
    fn header_of(&self, block: &TableBlock) -> BlockHeader {
        let mut header =
            BlockHeader::find(self.table, self.lines.get(block.above.clone()).unwrap_or_default(), block.width());
        if let Some((first, width)) = &self.first
            && *width == block.width()
            && header.axis().is_none()
            && (header.headings.is_empty() || first.axis().is_some())
        {
            // Words that happen to divide as the columns do are this block's title.
            if !header.headings.is_empty() {
                header.title =
                    header.headings.iter().map(|heading| heading.plain.as_str()).collect::<Vec<_>>().join(" ");
                header.prose = format!("{}\n{}", header.prose, header.title);
            }
            header.headings = first.headings.clone();
        }
        header
    }

    fn add(&mut self, mut block: TableBlock<'a>) {
        // The first block's header starts at the top of the file, even if a title there has a number such as a year.
        if self.first.is_none() {
            block.above.start = 0;
        }
        let header = self.header_of(&block);
        let line = block.first_line();
        if self.first.is_none() && block.rows.len() > 1 {
            self.first = Some((header.clone(), block.width()));
        }
        let describes_earthquakes = header.headings.iter().any(|heading| heading.has_word(EARTHQUAKE_WORDS));
        let mut error = error_in(&block, &header, self.table.is_spaced());
        let groups = transposed(&block, &header, &mut self.notices).unwrap_or_else(|| self.runs_of(block, &header));
        for mut group in groups {
            let shared_prose = self.first.as_ref().map_or("", |(first, _)| &first.prose);
            group.prose.extend([header.prose.clone(), shared_prose.to_owned()]);
            group.describes_earthquakes = describes_earthquakes;
            self.found.push(FoundGroup { group, line, error: error.take() });
        }
    }

    /// Makes one column group of each run of periods in a block.
    fn runs_of(&mut self, block: TableBlock<'a>, header: &BlockHeader) -> Vec<ColumnGroup<'a>> {
        let axis = header.axis().or_else(|| block.rows[0].first_value_column()).unwrap_or(0);
        let headings = self.with_dampings(header);
        let runs = split_runs(block, axis, self.lines);
        if let Some(unread) = runs.get(MOST_BLOCKS) {
            self.notices.push(format!("Line {} and what follows it were not read.", unread.first_line()));
        }
        let has_several = runs.len() > 1;
        let group = |(index, run): (usize, TableBlock<'a>)| {
            let own = if index == 0 { header.title.clone() } else { self.header_of(&run).title };
            let mut group =
                ColumnGroup { title: own, columns: columns_of(run.rows, &headings), ..ColumnGroup::default() };
            if has_several {
                name_by_constant_columns(&mut group);
                group.prose.push(group.title.clone());
            }
            group
        };
        runs.into_iter().take(MOST_BLOCKS).enumerate().map(group).collect()
    }

    /// Settles each heading's damping. Whether a bare number or percentage is a damping depends on the text around it.
    fn with_dampings(&self, header: &BlockHeader) -> Vec<Heading> {
        let number = |heading: &Heading| parse_number(&heading.label, self.table.mark()).ok();
        let is_named =
            names_damping(&header.title) || header.headings.iter().any(|heading| names_damping(&heading.plain));
        let are_small = header.headings.iter().filter_map(number).all(|value| value <= LARGEST_UNNAMED_DAMPING);
        let is_hazard = is_about_probability(&header.prose);
        let mut headings = header.headings.clone();
        for heading in &mut headings {
            if is_hazard && !names_damping(&heading.plain) {
                heading.damping = None;
            } else if heading.damping.is_none() && (is_named || are_small) {
                heading.damping = number(heading).and_then(damping_of);
            }
        }
        headings
    }
}

fn columns_of<'a>(rows: Vec<ParsedRow<'a>>, headings: &[Heading]) -> Vec<TableColumn<'a>> {
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0).max(headings.len());
    let heading = |column: usize| headings.get(column).cloned().unwrap_or_default();
    let mut columns: Vec<TableColumn> = (0..width).map(|column| TableColumn::new(heading(column), [])).collect();
    for (index, row) in rows.into_iter().enumerate() {
        for (column, cell) in columns.iter_mut().zip(row.cells).filter(|(_, cell)| !cell.text.is_empty()) {
            column.cells.push((index, cell));
        }
    }
    columns
}

/// Titles a group by its constant columns. Where spectra follow one another in the same columns, another column holds
/// each one's name or damping.
fn name_by_constant_columns(group: &mut ColumnGroup) {
    let mut names = Vec::new();
    for column in group.columns.iter_mut().filter(|column| !column.heading.quantity.is_acceleration()) {
        let Some((_, first)) = column.cells.first() else { continue };
        if column.cells.iter().all(|(_, cell)| cell.text == first.text) {
            let heading =
                if first.is_numeric() || names_damping(&column.heading.plain) { &column.heading.plain } else { "" };
            names.push(format!("{heading} {}", first.text).trim().to_owned());
            column.heading.quantity = NamedQuantity::Other;
        }
    }
    if !names.is_empty() {
        group.title = names.join(" ");
    }
}

/// The error in a block that has too many rows, or a row whose numbers cannot be matched to the columns.
fn error_in(block: &TableBlock, header: &BlockHeader, is_spaced: bool) -> Option<SpectrumError> {
    if let Some(row) = block.rows.get(MOST_ROWS) {
        return Some(SpectrumError::TooLarge { line: row.line });
    }
    // Where spaces separate the cells, the numbers in a trailing remark do not count.
    let count = |row: &ParsedRow| match row.first_value_column() {
        Some(start) if is_spaced => row.cells[start..].iter().take_while(|cell| cell.is_value()).count(),
        _ => row.cells.iter().rposition(|cell| cell.is_numeric()).map_or(0, |last| last + 1),
    };
    let first = &block.rows[0];
    let expected = if is_spaced { count(first) } else { first.cells.len().max(header.headings.len()) };
    let is_ragged = |row: &&ParsedRow| {
        let is_short =
            is_spaced && count(row) < expected && row.cells.len() < expected && row.line != block.last_line();
        is_short || count(row) > expected
    };
    let row = block.rows.iter().find(is_ragged)?;
    Some(SpectrumError::Ragged { line: row.line, expected, found: count(row) })
}

/// Keeps the groups that look like spectra or, if none does, the longest group.
fn likeliest<'a>(found: Vec<FoundGroup<'a>>, notices: &mut Vec<String>) -> Vec<FoundGroup<'a>> {
    if found.len() < 2 {
        return found;
    }
    let length = |found: &FoundGroup| found.group.columns.iter().map(|column| column.cells.len()).max().unwrap_or(0);
    let mut keeps: Vec<bool> = found
        .iter()
        .map(|found| length(found) > 1 && recognise::likelihood(&found.group) >= Likelihood::Likely)
        .collect();
    if !keeps.contains(&true)
        && let Some(longest) = (0..found.len()).rev().max_by_key(|&index| length(&found[index]))
    {
        keeps[longest] = true;
    }
    if let Some((passed, _)) = found.iter().zip(&keeps).find(|(_, keep)| !**keep) {
        notices.push(format!("Numbers that are no spectrum were passed over, the first on line {}.", passed.line));
    }
    found.into_iter().zip(keeps).filter_map(|(found, keep)| keep.then_some(found)).collect()
}

fn limit_columns(groups: &mut Vec<ColumnGroup>, notices: &mut Vec<String>) {
    if groups.iter().map(|group| group.columns.len()).sum::<usize>() > MOST_COLUMNS_OFFERED {
        notices.push(format!("Only the first {MOST_COLUMNS_OFFERED} columns can be picked from."));
    }
    let mut room = MOST_COLUMNS_OFFERED;
    for group in groups.iter_mut() {
        group.columns.truncate(room);
        room -= group.columns.len();
    }
    groups.retain(|group| !group.columns.is_empty());
}

/// Makes every spectrum in PEER's search report optional, except the target and the suite's mean. The report also has
/// each record's spectrum, both scaled and unscaled.
fn prefer_peer_target(groups: &mut [ColumnGroup]) {
    let is_summary = |column: &TableColumn| {
        column.is_numeric()
            && has_stem(&column.heading.plain, "target mean")
            && !has_stem(&column.heading.plain, "sigma std")
    };
    let is_report =
        |group: &ColumnGroup| group.title.starts_with("Scaled Spectra") && group.columns.iter().any(is_summary);
    let Some(scaled) = groups.iter().position(is_report) else { return };
    for (index, group) in groups.iter_mut().enumerate() {
        if index == scaled {
            group.title.clear();
        }
        for column in &mut group.columns {
            column.is_optional = index != scaled || !is_summary(column);
        }
    }
}
