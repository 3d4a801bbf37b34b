//! Runs the command, and reads what it prints.

use std::collections::HashMap;
use std::process::Command;

pub type Row = HashMap<String, String>;

pub struct Ran {
    pub succeeded: bool,
    pub out: String,
    pub err: String,
}

pub fn run(arguments: &[&str]) -> Ran {
    let output = Command::new(env!("CARGO_BIN_EXE_tripartite")).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran { succeeded: output.status.success(), out: text(output.stdout), err: text(output.stderr) }
}

pub fn rows(csv: &str) -> Vec<Row> {
    csv::ReaderBuilder::new()
        .comment(Some(b'#'))
        .from_reader(csv.as_bytes())
        .deserialize()
        .map(Result::unwrap)
        .collect()
}

impl Ran {
    /// The number in `column` of the one row that has these cells.
    pub fn number(&self, cells: &[(&str, &str)], column: &str) -> f64 {
        let found: Vec<Row> =
            rows(&self.out).into_iter().filter(|row| cells.iter().all(|(key, value)| row[*key] == *value)).collect();
        assert_eq!(found.len(), 1, "{cells:?} in {}{}", self.out, self.err);
        found[0][column].parse().unwrap()
    }

    #[track_caller]
    pub fn assert_refused(&self, cause: &str) {
        assert!(!self.succeeded && self.err.contains(cause) && !self.err.contains("panicked"), "{}", self.err);
    }
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, relative: f64) {
    assert!((found / expected - 1.0).abs() <= relative, "found {found}, expected {expected}");
}

pub fn scratch(name: &str, text: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, text).unwrap();
    path
}
