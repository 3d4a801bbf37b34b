//! Opens files and pasted text. A file that cannot be opened is listed in a notice, and changes nothing.

mod confirm;
mod inputs;
mod intake;
mod table;

pub use confirm::{ConfirmDialog, ReadAgainButton};
pub use inputs::{FileButton, PasteButton, listen};
