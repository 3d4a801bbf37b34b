//! The one way in for files. The page, the command line and the library all open them here.
//!
//! `unpack` takes a zip or a workbook apart into documents. `interpret` finds what each holds and reads it.
//! `batch` sorts the results into what is ready, what the user must confirm, and what failed.

mod archive;
mod batch;
mod error;
mod interpret;
#[cfg(test)]
mod tests;
mod unpack;

pub use batch::{Instructions, open_files};
pub use error::OpenError;
pub use interpret::{Holding, Opened, interpret};
pub use unpack::Document;
