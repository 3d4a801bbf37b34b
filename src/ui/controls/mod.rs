//! The page's controls, built from the declarations in `study::fields`.

mod choices;
mod layout;
mod number;
mod slider;

pub use choices::{checkbox, checklist_item, drop_down, select, tabs, toggle};
pub use layout::{button, disclosure, icon_button, lines, menu, table, when};
pub use number::{number, text_box};
pub use slider::{Track, number_slider, slider};
