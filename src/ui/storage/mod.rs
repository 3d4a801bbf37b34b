//! Keeps a tab's files in the browser's own storage, so that a reload loses nothing.
//!
//! The tab's name is in its entry of the browser's history. A reload keeps that entry, and a link that is
//! followed or pasted makes a new one, which is why someone else's link starts clean.

mod database;

use std::time::Duration;

use database::StorageError;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::App;
use super::browser::{Timer, blob_of};
use super::notices::Topic;
use crate::study::{Files, Study, open_study, save_study};

/// Nothing tells a page that its tab has closed for good, so stored files are dropped by their tab's age.
const KEPT_DAYS: f64 = 30.0;
const DAY_MS: f64 = 86_400_000.0;
/// All the files are stored as one, so a change to a factor or a layer waits this long for the next.
const EDITING_PAUSE: Duration = Duration::from_millis(400);

#[derive(Clone, Copy)]
pub struct Tab {
    /// When it was opened, in ms, and then a random number.
    name: StoredValue<String>,
    is_reloaded: bool,
}

fn name_in_history() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

impl Tab {
    pub fn of_this_page() -> Self {
        let known = name_in_history();
        let new = || format!("{} {}", js_sys::Date::now(), js_sys::Math::random());
        Self { is_reloaded: known.is_some(), name: StoredValue::new(known.unwrap_or_else(new)) }
    }

    /// Whether this tab wrote the address that is showing.
    pub fn is_in_history(self) -> bool {
        name_in_history().is_some_and(|name| name == *self.name.read_value())
    }

    /// Marks the present entry of the history as this tab's. `None` keeps its address.
    pub fn replace_address(self, address: Option<&str>) {
        let name = self.name.get_value().into();
        _ = window().history().map(|history| history.replace_state_with_url(&name, "", address));
    }

    fn key(self, shelf: Shelf) -> String {
        format!("{} {shelf:?}", self.name.read_value())
    }
}

#[derive(Clone, Copy, Debug)]
enum Shelf {
    Open,
    SetAside,
}

impl Shelf {
    /// Only what the link cannot bring back.
    fn study(self, app: App) -> Option<Study> {
        match self {
            Self::Open => {
                Some(app.files.get()).filter(Files::has_own_files).map(|files| Study { files, ..Study::default() })
            }
            Self::SetAside => app.set_aside.get(),
        }
    }

    fn task(self) -> &'static str {
        match self {
            Self::Open => "Storing your files",
            Self::SetAside => "Setting your files aside",
        }
    }
}

pub fn keep_files(app: App, tab: Tab) {
    for shelf in [Shelf::Open, Shelf::SetAside] {
        let study = Memo::new(move |_| shelf.study(app));
        // What has just come back from storage need not go there again.
        let restored = StoredValue::new(None::<Study>);
        let pause = Timer::default();
        if tab.is_reloaded {
            spawn_local(restore(app, shelf, tab.key(shelf), restored));
        }
        Effect::watch(
            move || study.get(),
            move |now, before, _| {
                if now.is_none() || *now != restored.write_value().take() {
                    let channels = |study: &Option<Study>| study.as_ref().map(|study| study.files.channels.clone());
                    let delay =
                        if before.map(channels) == Some(channels(now)) { EDITING_PAUSE } else { Duration::ZERO };
                    pause.start(delay, move || store(app, shelf, tab.key(shelf), study.get_untracked()));
                }
            },
            false,
        );
    }
}

async fn restore(app: App, shelf: Shelf, key: String, restored: StoredValue<Option<Study>>) {
    // Where storage cannot be read it could not be written either, and that was reported then.
    let Ok(Some(bytes)) = database::read(&key).await else { return };
    app.work.start("Bringing back your files", move |progress| async move {
        match open_study(&bytes, &progress).await {
            Ok(_) if shelf.study(app).is_some() => {}
            Ok((study, _)) => {
                restored.set_value(Some(study.clone()));
                match shelf {
                    Shelf::Open => app.files.set(study.files),
                    Shelf::SetAside => app.set_aside.set(Some(study)),
                }
            }
            Err(why) => {
                app.notices.problems(Topic::Storage, vec![format!("Your files could not be brought back: {why}.")])
            }
        }
    });
}

fn store(app: App, shelf: Shelf, key: String, study: Option<Study>) {
    app.work.abandon(shelf.task());
    let Some(study) = study else {
        return spawn_local(async move { _ = database::remove(|other| other == key).await });
    };
    app.work.start(shelf.task(), move |progress| async move {
        let saved = match save_study(&study, &progress).await {
            Ok(json) => blob_of(json.as_bytes(), "", &progress).await.ok_or(StorageError::Full.to_string()),
            Err(why) => Err(why.to_string()),
        };
        spawn_local(async move {
            let outcome = match saved {
                Ok(blob) => database::write(&key, &blob).await.map_err(|why| why.to_string()),
                Err(why) => Err(why),
            };
            // Older files must not come back in place of those that could not be stored.
            _ = database::remove(|other| if other == key { outcome.is_err() } else { has_expired(other, &key) }).await;
            let warning =
                |why| format!("A reload will lose your files, because {why}. Export ▸ Save study keeps them.");
            app.notices.problems(Topic::Storage, outcome.err().map(warning).into_iter().collect());
        });
    });
}

fn has_expired(key: &str, own_key: &str) -> bool {
    let opened_ms = |key: &str| key.split(' ').next().and_then(|time| time.parse::<f64>().ok());
    let is_old = opened_ms(key).is_none_or(|opened_ms| js_sys::Date::now() - opened_ms > KEPT_DAYS * DAY_MS);
    is_old && opened_ms(key) != opened_ms(own_key)
}

/// Clears what every tab has stored.
pub fn clear(app: App) {
    spawn_local(async move {
        app.notices.confirm(&match database::remove(|_| true).await {
            Ok(()) => "Stored files cleared. Any that are open stay until you reload, and are stored again if you change them.".into(),
            Err(why) => format!("Nothing was cleared, because {why}."),
        });
    });
}
