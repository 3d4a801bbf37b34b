//! Finds a block's headings, and its title, in the lines above it.

use super::heading::{Heading, NamedQuantity, motion_unit};
use super::markup::plain;
use super::words::{has_word, is_listed, mentions_spectrum};
use crate::files::table::Unit;
use crate::files::text::{Table, is_number, start_of};

const MOST_HEADINGS: usize = 2000;
const MOST_HEADING_LINES: usize = 3;
const MOST_TITLE_LINES: usize = 200;
const LONGEST_LINE_BYTES: usize = 1 << 15;
const LONGEST_TITLE_LINE_BYTES: usize = 300;
const COMMENT_MARKS: [char; 4] = ['#', '%', '/', '!'];
/// These words do not end a heading, so the next word belongs with them.
const ADJECTIVES: &str = "spectral pseudo natural design target mean median absolute relative response elastic";

/// The text above a block of numbers.
#[derive(Clone, Default)]
pub struct BlockHeader {
    /// The heading of each column. The list is empty if the block has no headings.
    pub headings: Vec<Heading>,
    /// The nearest line that is not a row of headings.
    pub title: String,
    /// All the lines that are not rows of headings.
    pub prose: String,
}

impl BlockHeader {
    /// Reads the lines `above` a block that has `width` columns of numbers.
    pub fn find(table: &Table, above: &[&str], width: usize) -> Self {
        let has_words = |line: &&str| line.contains(char::is_alphanumeric) && !line.starts_with("sep=");
        let uncommented = above.iter().map(|line| start_of(line, LONGEST_LINE_BYTES).trim_start_matches(COMMENT_MARKS));
        let mut upwards: Vec<&str> = uncommented.rev().filter(has_words).take(MOST_TITLE_LINES).collect();
        let nearest: Vec<Option<Vec<String>>> =
            upwards.iter().take(MOST_HEADING_LINES).map(|line| heading_cells(table, line, width)).collect();

        // A remark may lie between the headings and the numbers.
        let is_lowest = |index: &usize| {
            nearest[*index].as_ref().is_some_and(|cells| has_axis(cells) || (*index == 0 && are_names(cells)))
        };
        let mut texts = Vec::new();
        if let Some(lowest) = (0..nearest.len()).find(is_lowest) {
            let mut rows = nearest[lowest..].iter().map_while(Option::as_ref);
            texts = rows.next().cloned().unwrap_or_default();
            upwards.remove(lowest);
            while let Some(upper) = rows.next().filter(|upper| completes(upper, &texts)) {
                texts = stacked(upper, &texts);
                upwards.remove(lowest);
            }
        }
        let tidy = |line: &&str| {
            let line = plain(start_of(line, LONGEST_TITLE_LINE_BYTES));
            line.trim_matches([',', ';', '\t', '"', ' ', '-', '=', '*', ':']).to_owned()
        };
        Self {
            headings: texts.iter().map(|text| Heading::new(text)).collect(),
            title: upwards.first().map(tidy).unwrap_or_default(),
            prose: upwards.iter().rev().map(tidy).collect::<Vec<_>>().join("\n"),
        }
    }

    pub fn axis(&self) -> Option<usize> {
        self.headings.iter().position(|heading| heading.quantity.is_axis())
    }
}

fn filled(cells: &[String]) -> impl Iterator<Item = &String> {
    cells.iter().filter(|cell| !cell.is_empty())
}

fn has_axis(cells: &[String]) -> bool {
    filled(cells).any(|cell| Heading::new(cell).quantity.is_axis())
}

/// Whether the cells can be the names of columns. `rate,100` is a title, and so is `Design spectrum` above two columns.
fn are_names(cells: &[String]) -> bool {
    let numbers = filled(cells).filter(|cell| is_number(cell)).count();
    let is_title = cells.last().is_some_and(|last| is_listed(last, "spectrum spectra"))
        && cells.iter().all(|cell| mentions_spectrum(cell) || Heading::new(cell).quantity == NamedQuantity::Unstated);
    numbers != 1 && !is_title
}

fn is_unit(cell: &str) -> bool {
    let bare = cell.trim_matches(['(', ')', '[', ']']).to_lowercase();
    is_listed(&bare, "s sec seconds hz m")
        || Unit::of_acceleration(&bare).is_some()
        || motion_unit(&bare).is_some() && !bare.contains([' ', '(', '[', '_'])
}

/// Whether the upper row is part of the headings. It may give names to units, an axis to dampings, or a name to each
/// pair of columns.
fn completes(upper: &[String], lower: &[String]) -> bool {
    let are_units = filled(lower).any(|cell| is_unit(cell)) || filled(lower).all(|cell| cell.starts_with(['(', '[']));
    let repeats = filled(lower).take(2).any(|first| filled(lower).filter(|cell| *cell == first).count() > 1);
    if has_axis(lower) && !are_units { repeats } else { are_units || has_axis(upper) }
}

/// Joins two rows of headings into one. A name in the upper row spans the empty cells to its right, as a merged cell
/// does.
fn stacked(upper: &[String], lower: &[String]) -> Vec<String> {
    let mut spanning = "";
    let stack = |column: usize| {
        let below = lower.get(column).map_or("", String::as_str);
        match upper.get(column).filter(|name| !name.is_empty()) {
            Some(name) => spanning = name,
            None if below.is_empty() || Heading::new(spanning).quantity.is_axis() => spanning = "",
            None => {}
        }
        // A name above a pair of columns belongs to the ordinates, and not to the periods.
        let is_own_axis = !is_unit(below) && Heading::new(below).quantity.is_axis();
        if is_own_axis { below.to_owned() } else { format!("{spanning} {below}").trim().to_owned() }
    };
    (0..upper.len().max(lower.len())).map(stack).collect()
}

/// Splits a line into headings, or gives `None` if it does not divide as the numbers below it do.
fn heading_cells(table: &Table, line: &str, width: usize) -> Option<Vec<String>> {
    let mut cells: Vec<String> = Vec::new();
    for cell in table.cells_of(line).take_while(|cell| cell.column < MOST_HEADINGS).take(MOST_HEADINGS) {
        cells.resize(cell.column, String::new());
        cells.push(cell.text.into_owned());
    }
    if !table.is_spaced() && (cells.len() > 1 || width == 1) {
        return Some(cells);
    }
    let words = if table.is_spaced() { cells } else { line.split_whitespace().map(str::to_owned).collect() };
    let split_at = |gap: &str| -> Vec<String> {
        line.split(gap).map(str::trim).filter(|cell| !cell.is_empty()).map(str::to_owned).collect()
    };
    let phrases = joined(&words, continues_phrase);
    let ways = [
        phrases.clone(),
        split_at("\t"),
        split_at("  "),
        split_at(","),
        joined(&phrases, |last, _| last.rsplit(' ').next().is_some_and(|word| is_listed(word, ADJECTIVES))),
        joined(&phrases, |last, _| !last.ends_with([')', ']'])),
    ];
    let starts_with_axis = phrases.len() > width && has_axis(&phrases[..1]) && !has_word(&phrases[1], "of is range");
    let fitting = ways.into_iter().find(|cells| cells.len() == width);
    let fitting = fitting.or_else(|| match width {
        2 if starts_with_axis => Some(vec![phrases[0].clone(), phrases[1..].join(" ")]),
        _ => None,
    });
    fitting.filter(|cells| table.is_spaced() || has_axis(cells))
}

/// Whether `word` belongs to the heading before it. Where spaces separate the cells, `Sa (g)` and `D= 0.05` are two
/// cells each, but one heading.
fn continues_phrase(last: &str, word: &str) -> bool {
    let is_open = last.matches(['(', '[']).count() > last.matches([')', ']']).count();
    is_open || last.ends_with('=') || word.starts_with(['=', '%']) || (word.starts_with(['(', '[']) && !is_unit(last))
}

fn joined(words: &[String], continues: impl Fn(&str, &str) -> bool) -> Vec<String> {
    let mut phrases: Vec<String> = Vec::new();
    for word in words {
        match phrases.last_mut() {
            Some(last) if last.len() < LONGEST_TITLE_LINE_BYTES && continues(last, word) => last.extend([" ", word]),
            _ => phrases.push(word.clone()),
        }
    }
    phrases
}
