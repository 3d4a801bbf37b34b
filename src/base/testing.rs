//! Reference data and assertions that the unit tests share.

use std::collections::HashMap;
use std::path::PathBuf;
use std::pin::pin;
use std::task::{Context, Waker};

use proptest::test_runner::{Config, RngSeed};

use super::progress::Progress;

/// A path inside the reference data beside the checkout.
pub fn shared(relative: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../shared").join(relative)
}

/// One row of a reference CSV file, by column name.
pub struct Row(HashMap<String, String>);

impl Row {
    pub fn text(&self, column: &str) -> &str {
        &self.0[column]
    }

    pub fn number(&self, column: &str) -> f64 {
        self.text(column).parse().unwrap()
    }

    /// The number in a column, or `None` if the cell is empty or the file has no such column.
    pub fn optional(&self, column: &str) -> Option<f64> {
        self.0.get(column).filter(|text| !text.is_empty()).map(|text| text.parse().unwrap())
    }
}

pub fn shared_rows(relative: &str) -> Vec<Row> {
    rows_of(&std::fs::read_to_string(shared(relative)).unwrap())
}

pub fn rows_of(csv: &str) -> Vec<Row> {
    let rows: Vec<Row> = csv::Reader::from_reader(csv.as_bytes()).deserialize().map(|row| Row(row.unwrap())).collect();
    assert!(!rows.is_empty(), "the table has no rows");
    rows
}

/// Asserts agreement within `relative` of the expected value.
#[track_caller]
pub fn assert_close(found: f64, expected: f64, relative: f64) {
    assert_within(found, expected, relative * expected.abs());
}

#[track_caller]
pub fn assert_within(found: f64, expected: f64, absolute: f64) {
    assert!((found - expected).abs() <= absolute, "found {found}, expected {expected} ± {absolute}");
}

/// A configuration with a fixed seed, so that a property test runs the same cases every time.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1982), failure_persistence: None, ..Config::default() }
}

/// Runs work to its end, and returns the fraction that it had reported at each of its pauses.
pub fn fractions_at_pauses(work: impl Future, progress: &Progress) -> Vec<f64> {
    let mut work = pin!(work);
    let mut fractions = Vec::new();
    while work.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {
        fractions.push(progress.fraction());
    }
    fractions
}
