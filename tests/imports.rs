//! Imports run one way, so that each folder of `src/` can be read knowing only those before it.

use std::fs;
use std::path::{Path, PathBuf};

/// A folder may import from the rows above its own. The four ways in share the last row, and know nothing of each other.
const ROWS: [&[&str]; 6] =
    [&["base"], &["science"], &["files"], &["study"], &["charts"], &["api", "cli", "ui", "worker", "bin"]];

fn source_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).expect("the folder can be listed").map(|entry| entry.expect("the entry can be read").path())
}

fn name_of(path: &Path) -> &str {
    path.file_stem().and_then(|name| name.to_str()).expect("source files have plain names")
}

/// Tests may use any part of the crate to set up their inputs, so their files are left out.
fn product_files(path: PathBuf) -> Vec<PathBuf> {
    match path.is_dir() {
        _ if name_of(&path).ends_with("tests") => Vec::new(),
        true => entries(&path).flat_map(product_files).collect(),
        false => Vec::from_iter(Some(path).filter(|path| path.extension().is_some_and(|ending| ending == "rs"))),
    }
}

/// Returns the first word of each path that leaves the file's folder of `src/`, by `crate::` or by a chain of `super::`.
fn imported_folders(code: &str, depth: usize) -> Vec<&str> {
    let product = code.split("#[cfg(test)]\nmod tests {").next().unwrap_or_default();
    let lines = product.lines().filter(|line| !line.trim_start().starts_with("//"));
    let to_root = "super::".repeat(depth);
    let paths =
        lines.flat_map(|line| line.split("crate::").skip(1).chain(line.split(&to_root).skip(1)).collect::<Vec<_>>());
    paths.filter_map(|path| path.split(|c: char| !c.is_alphanumeric() && c != '_').next()).collect()
}

#[test]
fn each_folder_imports_only_from_the_rows_above_it() {
    let mut faults = Vec::new();
    for folder in entries(&source_folder()).filter(|path| name_of(path) != "lib") {
        let own = name_of(&folder);
        let row = ROWS.iter().position(|row| row.contains(&own)).unwrap_or_else(|| panic!("give src/{own} a row"));
        let allowed = ROWS[..row].concat();
        for file in product_files(folder.clone()) {
            let code = fs::read_to_string(&file).expect("the file can be read");
            let depth =
                file.components().count() - source_folder().components().count() - usize::from(name_of(&file) == "mod");
            for imported in imported_folders(&code, depth) {
                if imported != own && !allowed.contains(&imported) {
                    faults.push(format!("{} imports crate::{imported}", file.display()));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn an_import_is_found_however_it_is_written() {
    let code = "use crate::ui::App;\nlet x = super::super::files::read();\nuse super::near;\n// crate::cli\n";
    assert_eq!(imported_folders(code, 2), ["ui", "files"]);
    // A group hides its folders, and counts as an import of no allowed one.
    assert_eq!(imported_folders("use crate::{base, ui};", 1), [""]);
}
