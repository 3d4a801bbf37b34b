//! The name under which a tab stores its files.
//!
//! The name is in the tab's entry of the browser's history. A reload keeps that entry. A link that is followed or pasted
//! makes a new entry, which is why someone else's link starts clean.
//!
//! Duplicating a tab copies the entry, and `sessionStorage` too. So a page releases its name in `sessionStorage` as it
//! unloads. A page that finds a name which was not released may be a duplicate, and takes a new name.

use leptos::prelude::*;
use web_sys::Storage;

use crate::ui::browser;

#[derive(Clone, Copy)]
pub struct Tab {
    /// The name that this page stores under: the time of opening in ms, and then a random number.
    own_name: StoredValue<String>,
    /// The name that the page found in the history, if it was reloaded or duplicated.
    found_name: StoredValue<Option<String>>,
    /// A duplicate leaves the found name in the history until it has its own copy of the files.
    has_moved_in: StoredValue<bool>,
}

fn name_in_history() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

fn session_storage() -> Option<Storage> {
    window().session_storage().ok()?
}

fn release_key(name: &str) -> String {
    format!("tripartite-released {name}")
}

/// Takes a name back into use, and returns whether it had been released.
fn claim(name: &str) -> bool {
    let Some(storage) = session_storage() else { return false };
    let was_released = matches!(storage.get_item(&release_key(name)), Ok(Some(_)));
    _ = storage.remove_item(&release_key(name));
    was_released
}

/// Whether the browser unloaded this tab to save memory, which gives a page no chance to release its name.
fn was_discarded() -> bool {
    js_sys::Reflect::get(&document(), &"wasDiscarded".into()).is_ok_and(|value| value.is_truthy())
}

impl Tab {
    pub fn of_this_page() -> Self {
        let found_name = name_in_history();
        let new_name = || format!("{} {}", js_sys::Date::now(), js_sys::Math::random());
        let own_name = found_name.clone().filter(|name| claim(name) || was_discarded()).unwrap_or_else(new_name);
        let tab = Self {
            has_moved_in: StoredValue::new(found_name.as_ref().is_none_or(|name| *name == own_name)),
            own_name: StoredValue::new(own_name),
            found_name: StoredValue::new(found_name),
        };
        browser::listen(&window(), "pagehide", move |_| {
            _ = session_storage().map(|storage| storage.set_item(&release_key(&tab.own_name()), "yes"));
        });
        // The Back button can bring a page back to life without loading it.
        browser::listen(&window(), "pageshow", move |_| _ = claim(&tab.own_name()));
        tab
    }

    pub(super) fn own_name(self) -> String {
        self.own_name.get_value()
    }

    pub(super) fn found_name(self) -> Option<String> {
        self.found_name.get_value()
    }

    /// Puts the tab's own name in the history, once its files are stored under that name.
    pub(super) fn move_in(self) {
        let had_moved_in = std::mem::replace(&mut *self.has_moved_in.write_value(), true);
        if !had_moved_in && self.is_in_history() {
            self.replace_address(None);
        }
    }

    /// Whether this tab, or the one that it is a duplicate of, wrote the address that is showing.
    pub fn is_in_history(self) -> bool {
        name_in_history().is_some_and(|name| name == self.own_name() || Some(name) == self.found_name())
    }

    /// Marks the present entry of the history as this tab's. `None` keeps its address.
    pub fn replace_address(self, address: Option<&str>) {
        let name = self.found_name().filter(|_| !self.has_moved_in.get_value()).unwrap_or_else(|| self.own_name());
        _ = window().history().map(|history| history.replace_state_with_url(&name.into(), "", address));
    }
}
