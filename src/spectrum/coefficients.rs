//! Long tables of coefficients are kept as text, which downloads in half the bytes of doubles.

use std::sync::LazyLock;

pub type Table<const COLUMNS: usize> = LazyLock<Vec<[f64; COLUMNS]>>;

/// Reads a line of headings and then rows of numbers, separated by spaces.
pub fn rows<const COLUMNS: usize>(text: &str) -> Vec<[f64; COLUMNS]> {
    numbers(text, COLUMNS).as_chunks().0.to_vec()
}

fn numbers(text: &str, columns: usize) -> Vec<f64> {
    let cells = text.split_ascii_whitespace().skip(columns);
    let numbers: Vec<f64> = cells.map(|cell| cell.parse().expect("a built-in table holds numbers")).collect();
    assert!(numbers.len() == columns * (text.trim().lines().count() - 1), "a built-in table has whole rows");
    numbers
}
