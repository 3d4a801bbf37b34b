//! Opens files and pasted text. A file that cannot be opened is listed in a notice, and changes nothing.

mod columns;
mod confirm;
mod grid;
mod inputs;
mod intake;

pub use confirm::{ConfirmDialog, ReadAgainButton};
pub use inputs::{FileButton, PasteButton, listen};
