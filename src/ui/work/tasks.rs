//! Starting, timing and cancelling the tasks that wait for jobs.

use std::time::Duration;

use futures_util::future::{AbortHandle, abortable};
use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::base::id::Id;
use crate::base::progress::Progress;
use crate::ui::browser::{self, Timer};

/// A task that is over sooner than this shows no progress bar.
const QUIET_MS: f64 = 150.0;
const PROGRESS_INTERVAL: Duration = Duration::from_millis(80);

struct Task {
    id: Id,
    title: &'static str,
    progress: Progress,
    started_ms: f64,
    /// A task that guards the user's files cannot be cancelled, and has no handle.
    abort: Option<AbortHandle>,
}

/// The task that the progress bar shows.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Shown {
    pub title: &'static str,
    pub fraction: f64,
}

#[derive(Clone, Copy)]
pub struct Work {
    tasks: RwSignal<Vec<Task>, LocalStorage>,
    next_look: Timer,
    pub(super) shown: RwSignal<Option<Shown>>,
    /// Whether the page is saying that work was cancelled.
    pub was_cancelled: RwSignal<bool>,
    /// The number of times that the user has asked for cancelled work again.
    pub retries: RwSignal<u32>,
}

impl Work {
    pub fn new() -> Self {
        Self {
            tasks: RwSignal::new_local(Vec::new()),
            next_look: Timer::default(),
            shown: RwSignal::default(),
            was_cancelled: RwSignal::default(),
            retries: RwSignal::default(),
        }
    }

    /// Starts a task that the user can cancel.
    pub fn start<F: Future<Output = ()> + 'static>(self, title: &'static str, task: impl FnOnce(Progress) -> F) {
        let progress = Progress::default();
        let (future, abort) = abortable(Box::pin(task(progress.clone())) as Boxed);
        self.spawn(title, progress, Some(abort), Box::pin(async { _ = future.await }));
    }

    /// Starts a task that always runs to its end.
    pub fn start_protected<F: Future<Output = ()> + 'static>(
        self,
        title: &'static str,
        task: impl FnOnce(Progress) -> F,
    ) {
        let progress = Progress::default();
        self.spawn(title, progress.clone(), None, Box::pin(task(progress)));
    }

    /// Stops the tasks of this title, because their outcome is no longer wanted.
    pub fn abandon(self, title: &str) {
        self.stop(|task| task.title == title);
    }

    /// Returns how long the task of this title has been running, if it is.
    pub fn age_ms(self, title: &str) -> Option<f64> {
        let tasks = self.tasks.read_untracked();
        tasks.iter().find(|task| task.title == title).map(|task| browser::now_ms() - task.started_ms)
    }

    pub fn is_busy(self) -> bool {
        !self.tasks.read().is_empty()
    }

    pub(super) fn can_cancel(self) -> bool {
        self.tasks.read().iter().any(|task| task.abort.is_some())
    }

    pub(super) fn has_protected_task(self) -> bool {
        self.tasks.read().iter().any(|task| task.abort.is_none())
    }

    pub(super) fn cancel(self) {
        self.stop(|_| true);
        self.was_cancelled.set(true);
    }

    pub fn recompute(self) {
        self.was_cancelled.set(false);
        *self.retries.write() += 1;
    }

    fn spawn(self, title: &'static str, progress: Progress, abort: Option<AbortHandle>, future: Boxed) {
        let id = Id::unique();
        self.tasks.write().push(Task { id, title, progress, started_ms: browser::now_ms(), abort });
        self.show_progress();
        spawn_local(async move {
            future.await;
            let finished = self.tasks.write().extract_if(.., |task| task.id == id).next();
            finished.inspect(|task| browser::report_timing(title, task.started_ms));
            self.show_progress();
        });
    }

    fn stop(self, is_unwanted: impl Fn(&Task) -> bool) {
        let must_stop = |task: &Task| task.abort.is_some() && is_unwanted(task);
        if self.tasks.read_untracked().iter().any(must_stop) {
            let stopped: Vec<Task> = self.tasks.write().extract_if(.., |task| must_stop(task)).collect();
            stopped.iter().flat_map(|task| &task.abort).for_each(AbortHandle::abort);
            self.show_progress();
        }
    }

    /// Shows the oldest slow task, and looks again soon if any task is running.
    fn show_progress(self) {
        let tasks = self.tasks.read_untracked();
        let slow = tasks.iter().find(|task| browser::now_ms() - task.started_ms > QUIET_MS);
        let shown = slow.map(|task| Shown { title: task.title, fraction: task.progress.fraction() });
        if shown != self.shown.get_untracked() {
            self.shown.set(shown);
        }
        if !tasks.is_empty() && !self.next_look.is_running() {
            self.next_look.start(PROGRESS_INTERVAL, move || self.show_progress());
        }
    }
}

type Boxed = std::pin::Pin<Box<dyn Future<Output = ()>>>;
