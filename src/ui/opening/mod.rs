//! Files and pasted text on their way in. What cannot be opened is listed, and changes nothing.

mod confirm;
mod inputs;
mod intake;
mod table;

pub use confirm::{ConfirmDialog, ReadAgainButton};
pub use inputs::{FileButton, PasteButton, listen};
