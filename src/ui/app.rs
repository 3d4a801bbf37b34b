//! The signals that the whole page shares, and the ways to change them.

use std::time::Duration;

use futures_util::future::AbortHandle;
use leptos::prelude::*;

use super::browser::{self, Timer};
use super::history::UndoHistory;
use super::notices::{Notices, Topic};
use super::work::{TaskQueue, Work, Workers};
use crate::charts::drawing::{Chart, Theme, limit_charts};
use crate::charts::figures::{HazardScene, Scene, SiteScene, page_figure};
use crate::files::opening::Document;
use crate::files::table::Choices;
use crate::study::evaluation::{Action, Evaluation, evaluate};
use crate::study::jobs::{Inputs, Results};
use crate::study::settings::{Page, State};
use crate::study::{Files, Study};

/// After this long without input, a slider that is not held counts as let go.
const SETTLE: Duration = Duration::from_millis(450);

/// A table that waits for the user to confirm its reading.
#[derive(Clone, PartialEq)]
pub struct Question {
    pub document: Document,
    pub choices: Choices,
    /// Whether the table is in the study already, and is to be read again.
    pub is_open: bool,
}

#[derive(Clone, Copy)]
pub struct App {
    pub state: RwSignal<State>,
    pub files: RwSignal<Files>,
    /// The user's files and their settings, while a lesson or someone else's link has the plot to itself.
    pub set_aside: RwSignal<Option<Study>>,
    pub results: RwSignal<Results>,
    /// The titles of the results on show that answer earlier settings.
    pub out_of_date: RwSignal<Vec<&'static str>>,
    /// The handle that aborts the restoring of stored files. It is `None` unless a reload is restoring them.
    pub restoring: RwSignal<Option<AbortHandle>>,
    pub evaluation: Memo<Evaluation>,
    /// The charts of the page that is showing.
    pub charts: Memo<Vec<Chart>>,

    pub questions: RwSignal<Vec<Question>>,
    /// Files join the study in the order in which the user opened them.
    pub file_queue: TaskQueue,
    /// The time that an animated view shows; `None` for its still picture.
    pub played_s: RwSignal<Option<f64>>,
    pub work: Work,
    pub workers: Workers,
    /// The period under the pointer, which stands in for the cursor's own while it is there.
    pub hover_s: RwSignal<Option<f64>>,
    /// Axes hold still while this is set.
    pub sliding: RwSignal<bool>,
    pub slider_held: StoredValue<bool>,
    /// Counts the times that the whole state was replaced.
    pub openings: RwSignal<u32>,
    /// Counts the calls of [`Self::open_clean`].
    pub clean_starts: StoredValue<u32>,
    /// Counts the times that the axes were told to fit afresh.
    pub refits: RwSignal<u32>,
    pub theme: RwSignal<Theme>,
    pub presenting: RwSignal<bool>,
    pub choosing_lesson: RwSignal<bool>,
    pub notices: Notices,
    pub history: UndoHistory,
    settle: Timer,
}

impl App {
    pub fn new() -> Self {
        // The derived values read the app that they are part of.
        let itself = StoredValue::new(None::<Self>);
        let this = move || itself.get_value().expect("the app is stored before anything reads it");
        let app = Self {
            state: RwSignal::default(),
            files: RwSignal::default(),
            set_aside: RwSignal::default(),
            results: RwSignal::default(),
            out_of_date: RwSignal::default(),
            restoring: RwSignal::default(),
            evaluation: Memo::new(move |_| this().evaluate()),
            charts: Memo::new(move |_| this().page_charts()),
            questions: RwSignal::default(),
            file_queue: TaskQueue::default(),
            played_s: RwSignal::default(),
            work: Work::new(),
            workers: Workers::new(),
            hover_s: RwSignal::new(None),
            sliding: RwSignal::new(false),
            slider_held: StoredValue::new(false),
            openings: RwSignal::new(0),
            clean_starts: StoredValue::new(0),
            refits: RwSignal::new(0),
            theme: browser::theme(),
            presenting: RwSignal::new(false),
            choosing_lesson: RwSignal::new(false),
            notices: Notices::default(),
            history: UndoHistory::default(),
            settle: Timer::default(),
        };
        itself.set_value(Some(app));
        app
    }

    pub fn get() -> Self {
        expect_context()
    }

    /// A part of the state, which wakes its readers only when it changes.
    pub fn select<T: PartialEq + Send + Sync + 'static>(self, part: fn(&State) -> T) -> Memo<T> {
        Memo::new(move |_| part(&self.state.read()))
    }

    pub fn has_records(self) -> bool {
        !self.files.read().channels.is_empty() || !self.state.read().records.synthetic.is_empty()
    }

    pub fn cursor_s(self) -> f64 {
        self.hover_s.get().unwrap_or(self.state.read().display.cursor_s)
    }

    /// Reads the inputs, with records read under the pointer, and the results that are on show.
    pub fn with_inputs<T>(self, read: impl FnOnce(Inputs, &Results) -> T) -> T {
        let state = self.state.read();
        let files = self.files.read();
        read(Inputs { reading_s: self.cursor_s(), ..Inputs::new(&state, &files) }, &self.results.read())
    }

    /// The pointer has no part in this, so pointing evaluates nothing again.
    fn evaluate(self) -> Evaluation {
        evaluate(Inputs::new(&self.state.read(), &self.files.read()), &self.results.read())
    }

    pub fn with_site<T>(self, read: impl FnOnce(&SiteScene) -> T) -> T {
        read(&SiteScene::new(&self.state.read(), self.files.read().column.as_deref()))
    }

    pub fn with_hazard<T>(self, read: impl FnOnce(&HazardScene) -> T) -> T {
        let state = self.state.read();
        let results = self.results.read();
        read(&HazardScene { cursor_s: self.cursor_s(), ..HazardScene::new(&state, &results) })
    }

    pub fn with_scene<T>(self, read: impl FnOnce(&Scene) -> T) -> T {
        let evaluation = self.evaluation.read();
        let state = self.state.read();
        let files = self.files.read();
        let results = self.results.read();
        read(&Scene { cursor_s: self.cursor_s(), ..Scene::new(&state, &files, &results, &evaluation) })
    }

    pub fn study(self) -> Study {
        Study { state: self.state.get_untracked(), files: self.files.get_untracked() }
    }

    /// Changes the settings and the files together, as [`Self::adjust`] does the settings.
    pub fn change_study<T>(self, control: &'static str, change: impl FnOnce(&mut Study) -> T) -> T {
        let mut study = self.study();
        let outcome = change(&mut study);
        self.change_files(control, |files| *files = study.files);
        self.adjust(control, |state| *state = study.state);
        outcome
    }

    /// Applies the action of a button, as one step for Undo.
    pub fn act(self, action: &Action) {
        self.edit_study(|study| action.apply(study));
    }

    /// Changes the settings and the files as one step for Undo, and tells the user if the suite loses its target.
    pub fn edit_study(self, change: impl FnOnce(&mut Study)) {
        let had_target = self.has_target();
        self.history.end_step();
        self.change_study("study", change);
        self.history.end_step();
        if had_target && !self.has_target() && untrack(|| self.has_records()) {
            // A notice at the top of the page would be out of sight on a phone that is scrolled to the list of curves.
            self.notices
                .confirm(&format!("That curve was the suite’s target. The target is now {}.", self.target_name()));
        }
    }

    fn target_name(self) -> String {
        self.evaluation.read_untracked().target(&self.state.read_untracked()).name.clone()
    }

    /// Whether the user has chosen a target for the suite, and that curve is on the plot.
    fn has_target(self) -> bool {
        self.evaluation.read_untracked().find(&self.state.read_untracked().records.target).is_some()
    }

    fn page_charts(self) -> Vec<Chart> {
        let (page, limits) = self.state.with(|state| (state.display.page, state.display.limits));
        let mut charts = match page {
            Page::Spectra | Page::Records => {
                self.with_scene(|scene| Scene { time_s: self.played_s.get(), ..*scene }.charts())
            }
            Page::Hazard => self.with_hazard(|scene| scene.charts()),
            Page::Site => vec![self.with_site(|site| site.chart(self.results.read().energy_ratios()))],
            Page::Fit => {
                let figure =
                    page_figure(&self.state.read(), &self.files.read(), &self.results.read(), &self.evaluation.read());
                return figure.unwrap_or_default().charts;
            }
        };
        limit_charts(&mut charts, limits);
        charts
    }

    /// Changes the open files, as [`Self::adjust`] does the settings.
    pub fn change_files(self, control: &'static str, change: impl FnOnce(&mut Files)) {
        let mut next = self.files.get_untracked();
        change(&mut next);
        if next != *self.files.read_untracked() {
            self.history.record(self, control);
            self.files.set(next);
        }
    }

    /// Changes the settings as one step for Undo.
    pub fn edit(self, change: impl FnOnce(&mut State)) {
        self.adjust("", change);
    }

    /// Changes in a row by the same `control` are one step for Undo.
    pub fn adjust(self, control: &'static str, change: impl FnOnce(&mut State)) {
        let mut next = self.state.get_untracked();
        change(&mut next);
        next.drop_stale_limits(&self.state.read_untracked());
        if next != *self.state.read_untracked() {
            self.history.record(self, control);
            self.state.set(next);
        }
    }

    pub fn slide(self, control: &'static str, change: impl FnOnce(&mut State)) {
        if !self.sliding.get_untracked() {
            self.sliding.set(true);
        }
        self.adjust(control, change);
        self.settle_soon();
    }

    pub fn settle_soon(self) {
        self.settle.start(SETTLE, move || {
            if !self.slider_held.get_value() {
                self.sliding.set(false);
                self.history.end_step();
            }
        });
    }

    /// Replaces every setting, and leaves the files as they are.
    pub fn open(self, state: State) {
        if state != *self.state.read_untracked() {
            self.history.record(self, "");
            self.state.set(state);
        }
        self.start_afresh();
    }

    /// Forgets what was left over from the state before: the hover, refused values and held axes.
    pub fn start_afresh(self) {
        self.hover_s.set(None);
        self.openings.update(|count| *count += 1);
        self.refit_axes();
    }

    pub fn refit_axes(self) {
        self.refits.update(|count| *count += 1);
    }

    /// Replaces every setting, and sets the user's files aside.
    pub fn open_clean(self, state: State) {
        *self.clean_starts.write_value() += 1;
        let before = self.study();
        if !before.files.has_own_files() {
            return self.open(state);
        }
        self.history.record(self, "");
        self.state.set(state);
        self.files.set(Files::default());
        // If some are aside already, these are only what was tried out in a lesson.
        self.set_aside.write().get_or_insert(before);
        self.start_afresh();
    }

    /// Adds the files that are set aside to the plot that is showing, and tells the user if the suite loses its target.
    pub fn bring_back_files(self, control: &'static str) {
        let had_target =
            self.set_aside.read_untracked().as_ref().is_some_and(|aside| !aside.state.records.target.is_empty());
        self.bring_back(control, Study::take_files_of);
        if had_target && !self.has_target() {
            let words =
                format!("The suite’s earlier target was not on this plot, so {} took its place.", self.target_name());
            self.notices.problems(Topic::Scaling, vec![words]);
        }
    }

    /// `take_back` says what becomes of the study that is showing, given the one that was set aside.
    pub fn bring_back(self, control: &'static str, take_back: fn(&mut Study, Study)) {
        if let Some(aside) = self.set_aside.get_untracked() {
            self.history.record(self, control);
            self.set_aside.set(None);
            self.change_study(control, |study| take_back(study, aside));
        }
    }
}
