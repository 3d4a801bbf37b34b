//! Reading and writing files.
//!
//! `text` turns bytes into text and cells, and `table` describes how a table is read. `records`, `spectra`, `soil` and
//! `flatfile` each read one kind of file. `opening` unpacks a file and chooses its reader. `writers` writes results.

pub mod flatfile;
pub mod opening;
pub mod records;
pub mod soil;
pub mod spectra;
pub mod table;
pub mod text;
pub mod writers;
