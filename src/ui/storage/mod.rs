//! Keeps a tab's files in the browser's own storage, so that a reload loses nothing.

mod database;
mod tab;

use std::time::Duration;

use futures_util::future::{AbortHandle, Abortable};
use leptos::prelude::*;
use leptos::task::spawn_local;

pub use tab::Tab;

use super::App;
use super::browser::{Timer, sleep};
use super::notices::Topic;
use crate::base::progress::Progress;
use crate::study::settings::State;
use crate::study::{Files, Study};

/// Nothing tells a page that its tab has closed for good, so stored files are dropped by their tab's age.
const KEPT_DAYS: f64 = 30.0;
const DAY_MS: f64 = 86_400_000.0;
/// All the files are stored as one, so a change to a factor or a layer waits this long for the next.
const EDITING_PAUSE: Duration = Duration::from_millis(400);
const RESTORING_POLL: Duration = Duration::from_millis(30);

/// The two sets of files that a tab may hold.
#[derive(Clone, Copy)]
enum Contents {
    Open,
    SetAside,
}

/// What the page showed when it was reloaded.
struct Reload {
    state: State,
    /// The count in [`App::clean_starts`].
    clean_starts: u32,
}

/// The place in storage of one set of files.
#[derive(Clone, Copy)]
struct Shelf {
    app: App,
    tab: Tab,
    contents: Contents,
    /// What the shelf should hold now.
    wanted: Memo<Option<Study>>,
    /// What was last stored or restored.
    stored: StoredValue<Option<Study>>,
}

pub fn keep_files(app: App, tab: Tab) {
    let shelves = [Contents::Open, Contents::SetAside].map(|contents| Shelf::new(app, tab, contents));
    if let Some(found_name) = tab.found_name() {
        restore(app, shelves, found_name);
    }
    let is_storing = StoredValue::new(false);
    for shelf in shelves {
        shelf.on_change(move || store(app, shelves, is_storing));
    }
}

/// Brings back the files that were stored under `found_name`, after a reload or in a duplicated tab.
fn restore(app: App, shelves: [Shelf; 2], found_name: String) {
    let reload = Reload { state: app.state.get_untracked(), clean_starts: app.clean_starts.get_value() };
    let (give_up, registration) = AbortHandle::new_pair();
    app.restoring.set(Some(give_up));
    app.work.start_protected("Bringing back your files", move |progress| async move {
        let restoring = async {
            let mut has_own_copy = true;
            for shelf in shelves {
                // Where storage cannot be read it could not be written either, and that was reported then.
                let Ok(Some(bytes)) = database::read(&shelf.key(&found_name)).await else { continue };
                has_own_copy &= found_name == shelf.tab.own_name() || shelf.copy_in(&bytes).await;
                shelf.restore(bytes, &reload, &progress).await;
            }
            has_own_copy
        };
        // A tab that has no copy of its own goes on finding the files under the old name.
        if Abortable::new(restoring, registration).await == Ok(true) {
            shelves[0].tab.move_in();
        }
        app.restoring.set(None);
    });
}

/// One task at a time stores the shelves, and goes on until it has stored the newest files.
fn store(app: App, shelves: [Shelf; 2], is_storing: StoredValue<bool>) {
    if is_storing.get_value() {
        return;
    }
    is_storing.set_value(true);
    app.work.start_protected("Storing your files", move |progress| async move {
        restored(app).await;
        // Files that move between the shelves are written to the new one before they are removed from the old one.
        let is_to_be_emptied = |shelf: &Shelf| shelf.wanted.read_untracked().is_none();
        while let Some(shelf) = shelves.into_iter().filter(Shelf::is_behind).min_by_key(is_to_be_emptied) {
            let study = shelf.wanted.get_untracked();
            shelf.write(study.as_ref(), &progress).await;
            shelf.stored.set_value(study);
            shelf.tab.move_in();
        }
        is_storing.set_value(false);
    });
}

/// Waits until a reload has brought back the stored files, so that new files join them and do not replace them.
pub async fn restored(app: App) {
    while app.restoring.read_untracked().is_some() {
        sleep(RESTORING_POLL).await;
    }
}

/// Calls `act` with the study, once it holds every file that is being restored or read. If there is none, `act` is
/// called at once.
pub fn with_whole_study(app: App, act: impl FnOnce(Study) + 'static) {
    let mut turn = app.file_queue.take_turn();
    if !turn.is_queued() && app.restoring.read_untracked().is_none() {
        return act(app.study());
    }
    app.work.start("Waiting for your files", move |_| async move {
        turn.wait().await;
        restored(app).await;
        act(app.study());
    });
}

impl Shelf {
    fn new(app: App, tab: Tab, contents: Contents) -> Self {
        let wanted = Memo::new(move |_| match contents {
            // The link brings back the settings.
            Contents::Open => {
                Some(app.files.get()).filter(Files::has_own_files).map(|files| Study { files, ..Study::default() })
            }
            Contents::SetAside => app.set_aside.get(),
        });
        Self { app, tab, contents, wanted, stored: StoredValue::new(None) }
    }

    fn key(self, tab_name: &str) -> String {
        match self.contents {
            Contents::Open => format!("{tab_name} Open"),
            Contents::SetAside => format!("{tab_name} SetAside"),
        }
    }

    fn is_behind(&self) -> bool {
        *self.wanted.read_untracked() != *self.stored.read_value()
    }

    /// Stores another tab's bytes as this tab's own, and returns whether that worked.
    async fn copy_in(self, bytes: &[u8]) -> bool {
        let outcome = database::write(&self.key(&self.tab.own_name()), bytes).await;
        self.report(outcome.map_err(|why| why.to_string()));
        outcome.is_ok()
    }

    async fn restore(self, bytes: Vec<u8>, reload: &Reload, progress: &Progress) {
        let app = self.app;
        let study = match Study::open(bytes.into(), &app.workers, progress).await {
            Ok((study, _)) => study,
            Err(why) => {
                let words = format!("Your files could not be brought back: {why}.");
                return app.notices.problems(Topic::Restoring, vec![words]);
            }
        };
        self.stored.set_value(Some(study.clone()));
        // Files wait to be opened until now, but the user may have typed a soil column meanwhile.
        let joined = match self.wanted.get_untracked() {
            Some(mut newer) => {
                newer.take_files_of(study);
                newer
            }
            None => study,
        };
        match self.contents {
            // A lesson or a link that was opened meanwhile keeps the plot to itself.
            Contents::Open if app.clean_starts.get_value() != reload.clean_starts => {
                app.set_aside.set(Some(Study { state: reload.state.clone(), files: joined.files }));
            }
            Contents::Open => app.files.set(joined.files),
            Contents::SetAside => app.set_aside.set(Some(joined)),
        }
        // The steps made so far lack these files, so undoing one would remove them.
        app.history.clear();
    }

    /// Calls `store` whenever the files change.
    fn on_change(self, store: impl Fn() + Copy + 'static) {
        let pause = Timer::default();
        let channel_ids = |study: &Option<Study>| -> Vec<_> {
            study.iter().flat_map(|study| &study.files.channels).map(|open| open.id).collect()
        };
        Effect::watch(
            move || self.wanted.get(),
            move |now, before, _| {
                let is_edit =
                    now.is_some() && before.is_some_and(|old| old.is_some() && channel_ids(old) == channel_ids(now));
                pause.start(if is_edit { EDITING_PAUSE } else { Duration::ZERO }, store);
            },
            false,
        );
    }

    async fn write(self, study: Option<&Study>, progress: &Progress) {
        let key = self.key(&self.tab.own_name());
        let Some(study) = study else {
            _ = database::remove(&key).await;
            return;
        };
        _ = database::remove_where(|other| has_expired(other, &key)).await;
        let outcome = match study.save(&self.app.workers, progress).await {
            Ok(bytes) => database::write(&key, &bytes).await.map_err(|why| why.to_string()),
            Err(why) => Err(why),
        };
        if outcome.is_err() {
            // Older files must not come back in the place of those that could not be stored.
            _ = database::remove(&key).await;
        }
        self.report(outcome);
    }

    fn report(self, outcome: Result<(), String>) {
        let warning = |why| format!("A reload will lose your files, because {why}. Export ▸ Save study keeps them.");
        // Each shelf has a topic of its own, so that storing one does not clear the warning about the other.
        let topic = match self.contents {
            Contents::Open => Topic::StoringOpen,
            Contents::SetAside => Topic::StoringSetAside,
        };
        self.app.notices.problems(topic, Vec::from_iter(outcome.err().map(warning)));
    }
}

fn has_expired(key: &str, own_key: &str) -> bool {
    let opened_ms = |key: &str| key.split(' ').next().and_then(|time| time.parse::<f64>().ok());
    let is_old = opened_ms(key).is_none_or(|opened_ms| js_sys::Date::now() - opened_ms > KEPT_DAYS * DAY_MS);
    is_old && opened_ms(key) != opened_ms(own_key)
}

/// Clears what every tab has stored.
pub fn clear(app: App) {
    spawn_local(async move {
        app.notices.confirm(&match database::remove_where(|_| true).await {
            Ok(()) => "Stored files cleared. Any that are open stay until you reload, and are stored again if you change them.".into(),
            Err(why) => format!("Nothing was cleared, because {why}."),
        });
    });
}
