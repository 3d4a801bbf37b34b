//! The page's controls, built from the declarations in `settings::keys`.

mod choices;
mod layout;
mod number;
mod slider;

pub use choices::{Options, checklist_item, control, drop_down, more_tabs, options, select, tabs, toggle};
pub use layout::{
    button, details, dialog, disclosure, each, group, heading, icon_button, list, menu, pairs, picture, table, text,
    when,
};
pub use number::{number, text_box};
pub use slider::{Track, number_slider, slider};
