//! Keeps each result in step with the request that the study makes, and says so while one is out of date.

use std::time::Duration;

use futures_util::FutureExt;
use leptos::prelude::*;

use super::App;
use super::browser::Timer;
use super::notices::Topic;
use super::storage::with_whole_study;
use crate::study::jobs::{Answered, Kept, Results, Visitor};
use crate::study::{FitData, Study};

/// A task this young is left to finish. Otherwise a drag would cancel every task, and the curves would not follow it.
const YOUNG_MS: f64 = 120.0;
/// An old answer is marked as out of date once it has waited this long for the next.
const GRACE: Duration = Duration::from_millis(300);

pub fn keep_current(app: App) {
    Results::visit_each(&mut Keepers(app));

    let problems = Memo::new(move |_| app.results.read().problems());
    Effect::new(move || app.notices.problems(Topic::Simulation, problems.get()));

    // The message about a Cancel offers to recompute, so it goes when there is nothing to recompute.
    Effect::new(move || {
        if app.work.was_cancelled.get() && app.with_inputs(|inputs, results| results.are_current(inputs)) {
            app.work.was_cancelled.set(false);
        }
    });

    // The Fit page chooses columns in the open flatfile, so a built-in one is opened as soon as it is made.
    Effect::new(move || {
        let made = (*app.results.read().built_in_flatfile).clone();
        let missing = FitData::of(&app.state.read(), &app.files.read()).missing();
        if let Some(made) = made.filter(|made| made.built_in() == missing) {
            app.files.write().flatfile = Some(made);
        }
    });
}

struct Keepers(App);

impl Visitor for Keepers {
    fn visit<R: Kept>(&mut self) {
        let keeper = Keeper::<R> {
            app: self.0,
            asked: StoredValue::new(None),
            look_again: Trigger::new(),
            youth: Timer::default(),
            grace: Timer::default(),
        };
        Effect::new(move || keeper.follow());
    }
}

/// Keeps one result current.
struct Keeper<R> {
    app: App,
    /// The request that was last started, and the count of retries at that time. A cancelled request stays here.
    asked: StoredValue<Option<(R, u32)>>,
    look_again: Trigger,
    youth: Timer,
    grace: Timer,
}

impl<R: Kept> Keeper<R> {
    fn follow(&self) {
        let app = self.app;
        self.look_again.track();
        let retries = app.work.retries.get();
        let last = R::among(&app.results.read()).clone();
        let wanted = app.with_inputs(R::wanted);
        if wanted.is_none() && last.request().is_some() {
            *R::among_mut(&mut app.results.write()) = Answered::default();
        }
        match wanted.filter(|wanted| Some(wanted) != last.request()).map(|wanted| (wanted, retries)) {
            Some(next) => {
                if last.request().is_some() && R::SHOWS_LAST_ANSWER && !self.grace.is_running() {
                    self.grace.start(GRACE, move || mark(app, R::TITLE, true));
                }
                if self.asked.read_value().as_ref() != Some(&next) {
                    self.ask(next, last);
                }
            }
            None => {
                app.work.abandon(R::TITLE);
                self.asked.set_value(None);
                self.grace.stop();
                mark(app, R::TITLE, false);
            }
        }
    }

    fn ask(&self, (request, retries): (R, u32), last: Answered<R>) {
        let Self { app, asked, look_again, grace, .. } = *self;
        if let Some(age_ms) = app.work.age_ms(R::TITLE).filter(|&age_ms| age_ms < YOUNG_MS) {
            return self.youth.start(Duration::from_secs_f64((YOUNG_MS - age_ms) / 1e3), move || look_again.notify());
        }
        app.work.abandon(R::TITLE);
        asked.set_value(Some((request.clone(), retries)));
        if !R::SHOWS_LAST_ANSWER && last.request().is_some() {
            *R::among_mut(&mut app.results.write()) = Answered::default();
        }
        app.work.start(R::TITLE, move |progress| {
            let mut answering = Box::pin(async move { last.followed_by(request, &app.workers, &progress).await });
            // The first poll sends the jobs, so a worker computes while the page draws the rest of the change.
            let at_once = untrack(|| answering.as_mut().now_or_never());
            async move {
                let answered = match at_once {
                    Some(answered) => answered,
                    None => answering.await,
                };
                *R::among_mut(&mut app.results.write()) = answered;
                asked.set_value(None);
                grace.stop();
            }
        });
    }
}

fn mark(app: App, title: &'static str, is_out_of_date: bool) {
    if app.out_of_date.read_untracked().contains(&title) != is_out_of_date {
        let mut titles = app.out_of_date.write();
        titles.retain(|&other| other != title);
        titles.extend(is_out_of_date.then_some(title));
    }
}

/// Calls `act` with the whole study and with results that answer it, so that an export holds nothing out of date. If
/// there is nothing to wait for, `act` is called at once, since a browser lets only a click reach the clipboard.
pub fn with_current(app: App, act: impl FnOnce(&Study, &Results) + 'static) {
    with_whole_study(app, move |study| {
        let mut results = app.results.get_untracked();
        if results.are_current(study.inputs()) {
            return act(&study, &results);
        }
        app.work.start("Bringing the results up to date", move |progress| async move {
            results.update(study.inputs(), &app.workers, &progress).await;
            act(&study, &results);
        });
    });
}

/// Lies over the plot while something on it answers earlier settings.
#[component]
pub fn OutOfDateMark() -> impl IntoView {
    let app = App::get();
    let is_left_undone = move || !app.work.is_busy() && !app.work.was_cancelled.get();
    view! {
        <Show when=move || !app.out_of_date.read().is_empty()>
            <p class="out-of-date">
                "Out of date: drawn for earlier settings."
                <Show when=is_left_undone>
                    <button type="button" class="link" on:click=move |_| app.work.recompute()>"Recompute"</button>
                </Show>
            </p>
        </Show>
    }
}
