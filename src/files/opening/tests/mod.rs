mod archives;
mod cases;
mod extremes;
mod mangled;
mod routing;
mod slips;
mod tables;

use super::batch::FileBatch;
use super::*;
use crate::base::progress::{Progress, finish};
use crate::files::table::{Choices, TableKind};

fn open_as(name: &str, bytes: impl AsRef<[u8]>, choices: &Choices, expected: TableKind) -> FileBatch {
    let files = vec![Document::new(name, bytes.as_ref().to_vec())];
    finish(open_files(
        files,
        &Instructions { choices: choices.clone(), expected, ..Instructions::default() },
        &Progress::default(),
    ))
}

fn open(name: &str, bytes: impl AsRef<[u8]>) -> FileBatch {
    open_as(name, bytes, &Choices::default(), TableKind::Record)
}

#[track_caller]
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    open("test", bytes).failures[0].error.to_string()
}

/// Loads a fixture, whose `path` is relative to tests/fixtures.
fn fixture(path: &str) -> Document {
    let bytes = std::fs::read(format!("{}/tests/fixtures/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    Document::new(path.rsplit('/').next().unwrap(), bytes)
}
