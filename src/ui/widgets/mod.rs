//! Controls that know nothing of spectra.

mod buttons;
mod dialog;
mod disclosure;
mod select;
mod slider;
mod table;
mod text_box;
mod track;

pub use buttons::{Checkbox, IconButton};
pub use dialog::Dialog;
pub use disclosure::{Disclosure, Menu};
pub use select::{Select, SelectItem, items_of};
pub use slider::Slider;
pub use table::{Lines, Table, TableText};
pub use text_box::{Resets, TextBox};
pub use track::Track;
