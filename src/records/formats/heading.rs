//! The headings of a plain table's columns, and what they say a column holds.

use super::statements::unit_cm_s2;
use crate::records::MAX_CHANNELS;
use crate::records::search::{between, has_any, is_among, label_words, respelled};
use crate::records::unit::size_cm_s2;
use crate::text::{Table, is_number};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Quantity {
    Time,
    /// A row number.
    Counter,
    Period,
    Frequency,
    Acceleration,
    SpectralAcceleration,
    /// Velocity or displacement, of the ground or of an oscillator.
    OtherMotion,
    #[default]
    Unstated,
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub text: String,
    pub quantity: Quantity,
    pub unit_cm_s2: Option<f64>,
}

impl Heading {
    /// One for each column, from the last lines above the numbers that have a cell for every column.
    /// There may be two such lines, names and then units, and they may be comments.
    pub fn of_columns(table: &Table, preamble: &str, margin: usize, width: usize) -> Vec<Self> {
        let mut texts = vec![String::new(); width.min(2 * MAX_CHANNELS + 2)];
        let lines = preamble
            .rsplit('\n')
            .filter(|line| line.bytes().any(|byte| byte.is_ascii_alphanumeric() || !byte.is_ascii()));
        for line in lines.take(2) {
            let cells = cells_of(table, line, margin);
            let is_units =
                cells.iter().any(|cell| is_unit(cell)) || cells.iter().all(|cell| cell.starts_with(['(', '[']));
            // Numbers in the line, or cells to spare, suggest a title such as "rate,100", unless it starts as
            // headings do.
            let is_plain = cells.len() == texts.len() && !cells.iter().any(|cell| is_number(cell));
            let starts_well = cells.first().is_some_and(|first| Self::new(first.clone()).is("time t s sec period"));
            let is_excused = starts_well && cells.len() >= texts.len() && !table.is_spaced();
            if !is_plain && !is_excused {
                break;
            }
            for (text, cell) in texts.iter_mut().zip(cells) {
                *text = format!("{cell} {text}").trim_ascii().to_owned();
            }
            if !is_units {
                break;
            }
        }
        texts.into_iter().map(Self::new).collect()
    }

    fn new(text: String) -> Self {
        let unit_cm_s2 = unit_cm_s2(&text, true);
        let mut heading = Self { text, quantity: Quantity::Unstated, unit_cm_s2 };
        let has = |stems: &str| has_any(&heading.text, stems);
        heading.quantity = match () {
            _ if heading.says("psv sd sv") || has("pseudo-vel") => Quantity::OtherMotion,
            _ if heading.says("psa sa se paa") || has("spectr pseudo rotd") => Quantity::SpectralAcceleration,
            _ if has("period") || heading.says("tn per") => Quantity::Period,
            _ if has("freq") || heading.says("hz") => Quantity::Frequency,
            _ if unit_cm_s2.is_some() || has("acc acel") => Quantity::Acceleration,
            _ if has("veloc displ") || heading.says("vel disp dis cm/s m/s in/s cm/sec cm mm") => Quantity::OtherMotion,
            _ if has("time zeit temp tiempo") || heading.is("t s sec secs seconds ms") => Quantity::Time,
            _ if heading.is("index sample no step row") => Quantity::Counter,
            _ => Quantity::Unstated,
        };
        heading
    }

    /// Whether one of its words is in a list.
    pub fn says(&self, list: &str) -> bool {
        label_words(&self.text).into_iter().any(|word| is_among(word, list))
    }

    /// Whether all of its words are.
    pub fn is(&self, list: &str) -> bool {
        self.says(list) && label_words(&self.text).into_iter().all(|word| is_among(word, list))
    }

    /// Without a unit in brackets.
    pub fn name(&self) -> &str {
        between(between(&self.text, "", "("), "", "[")
    }
}

fn is_unit(cell: &str) -> bool {
    let bare = respelled(cell, &[("(", ""), (")", ""), ("[", ""), ("]", "")]);
    is_among(&bare, "s sec seconds ms hz cm/s m/s cm m") || size_cm_s2(&bare).is_some()
}

fn cells_of(table: &Table, line: &str, margin: usize) -> Vec<String> {
    let line = line.trim_start_matches(['#', '%', '/', '!']);
    let mut cells: Vec<String> = Vec::new();
    for cell in table.cells_of(line).filter(|cell| cell.column >= margin) {
        // Between spaces, "acc (g)" is two cells but one heading.
        let continues = table.is_spaced() && cell.text.starts_with(['(', '[']);
        match cells.last_mut().filter(|last| continues && !is_unit(last)) {
            Some(last) => *last = format!("{last} {}", cell.text),
            None => {
                if !table.is_spaced() {
                    cells.resize(cell.column - margin, String::new());
                }
                cells.push(cell.text.into_owned());
            }
        }
    }
    cells
}
