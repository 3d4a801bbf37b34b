//! Controls that know nothing of spectra.

mod checkbox;
mod dialog;
mod select;
mod text_box;

pub use checkbox::Checkbox;
pub use dialog::Dialog;
pub use select::{Select, SelectItem, items_of};
pub use text_box::{Resets, TextBox};
