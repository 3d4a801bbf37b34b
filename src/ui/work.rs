//! Runs long work a slice at a time, so that the page keeps responding, and shows its progress.

use std::pin::Pin;
use std::task::{Context, Waker};
use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::browser::{self, Timer};
use crate::base::progress::Progress;

const SLICE_MS: f64 = 20.0;
/// Work that is over sooner than this shows no progress bar.
const QUIET_MS: f64 = 150.0;

struct Task {
    name: &'static str,
    future: Pin<Box<dyn Future<Output = ()>>>,
    progress: Progress,
    busy_ms: f64,
}

impl Task {
    /// Whether it has finished.
    fn run_slice(&mut self) -> bool {
        let started = browser::now_ms();
        loop {
            let finished = self.future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready();
            let elapsed = browser::now_ms() - started;
            if finished || elapsed > SLICE_MS {
                self.busy_ms += elapsed;
                if finished {
                    browser::report_timing(self.name, self.busy_ms);
                }
                return finished;
            }
        }
    }
}

#[derive(Clone, Copy)]
pub struct Work {
    tasks: StoredValue<Vec<Task>, LocalStorage>,
    next_slice: Timer,
    /// The name of what is running, once it has taken long enough to mention.
    running: RwSignal<String>,
    fraction: RwSignal<f64>,
    cancelled: RwSignal<bool>,
    /// Counts the times that cancelled work was asked for again.
    pub retries: RwSignal<u32>,
}

impl Work {
    pub fn new() -> Self {
        Self {
            tasks: StoredValue::new_local(Vec::new()),
            next_slice: Timer::default(),
            running: RwSignal::default(),
            fraction: RwSignal::default(),
            cancelled: RwSignal::default(),
            retries: RwSignal::default(),
        }
    }

    /// Work that fits in one slice is done before this returns, so short records follow a slider without a lag.
    pub fn start<F: Future<Output = ()> + 'static>(self, name: &'static str, work: impl FnOnce(Progress) -> F) {
        let progress = Progress::default();
        self.run(Task { name, future: Box::pin(work(progress.clone())), progress, busy_ms: 0.0 });
    }

    pub fn abandon(self, name: &str) {
        self.tasks.write_value().retain(|task| task.name != name);
    }

    fn run(self, mut task: Task) {
        if !untrack(|| task.run_slice()) {
            self.tasks.write_value().push(task);
        }
        self.schedule();
    }

    fn schedule(self) {
        let tasks = self.tasks.read_value();
        let longest = tasks.iter().find(|task| task.busy_ms > QUIET_MS);
        let name = longest.map_or("", |task| task.name);
        if *self.running.read_untracked() != name {
            self.running.set(name.into());
        }
        longest.inspect(|task| self.fraction.set(task.progress.fraction()));
        if !tasks.is_empty() && !self.next_slice.is_running() {
            self.next_slice.start(Duration::ZERO, move || {
                let next =
                    Some(self.tasks.write_value()).filter(|tasks| !tasks.is_empty()).map(|mut tasks| tasks.remove(0));
                next.map_or_else(|| self.schedule(), |task| self.run(task));
            });
        }
    }

    fn cancel(self) {
        self.tasks.write_value().clear();
        self.cancelled.set(true);
        self.schedule();
    }

    fn retry(self) {
        self.cancelled.set(false);
        self.retries.update(|count| *count += 1);
    }
}

#[component]
pub fn WorkStatus() -> impl IntoView {
    let work = App::get().work;
    view! {
        <Show when=move || !work.running.read().is_empty()>
            <div class="toast">
                <p>{work.running}</p>
                <progress aria-label="Progress" value=move || work.fraction.get().to_string()></progress>
                <button type="button" on:click=move |_| work.cancel()>"Cancel"</button>
            </div>
        </Show>
        <Show when=move || work.cancelled.get()>
            <div class="toast">
                <p>"Cancelled. What is shown may be out of date."</p>
                <button type="button" on:click=move |_| work.retry()>"Recompute"</button>
                <button type="button" on:click=move |_| work.cancelled.set(false)>"Dismiss"</button>
            </div>
        </Show>
    }
}
