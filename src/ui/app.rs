//! The signals that the whole page shares, and the ways to change them.

use std::time::Duration;

use leptos::prelude::*;

use super::browser::{self, Timer};
use super::history::History;
use super::notices::Notices;
use super::work::Work;
use crate::evaluation::{Evaluation, Results, evaluate};
use crate::figures::{Figure, Scene, SiteScene, page_figure};
use crate::opening::Document;
use crate::plot::{Chart, Theme};
use crate::reading::Choices;
use crate::settings::{Page, State};
use crate::study::{Files, Study};
use crate::suite::SuiteSpectra;

/// After this long without input, a slider that is not held counts as let go.
const SETTLE: Duration = Duration::from_millis(450);

/// A table that waits for the user to confirm its reading.
#[derive(Clone, PartialEq)]
pub struct Question {
    pub document: Document,
    pub choices: Choices,
    /// It is in the study already, and is to be read again.
    pub is_open: bool,
}

#[derive(Clone, Copy)]
pub struct App {
    pub state: RwSignal<State>,
    pub files: RwSignal<Files>,
    pub results: RwSignal<Results>,
    pub evaluation: Memo<Evaluation>,
    /// Those of the page that is showing.
    pub charts: Memo<Vec<Chart>>,

    pub questions: RwSignal<Vec<Question>>,
    /// How far the oscillator's animation has come.
    pub played_s: RwSignal<Option<f64>>,
    pub work: Work,
    /// The period under the pointer, which stands in for the cursor's own while it is there.
    pub hover_s: RwSignal<Option<f64>>,
    /// Axes hold still while this is set.
    pub sliding: RwSignal<bool>,
    pub slider_held: StoredValue<bool>,
    /// Counts the times that the whole state was replaced, after which axes fit afresh.
    pub openings: RwSignal<u32>,
    pub theme: RwSignal<Theme>,
    pub presenting: RwSignal<bool>,
    pub notices: Notices,
    pub history: History,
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
            results: RwSignal::default(),
            evaluation: Memo::new(move |_| this().evaluate(None)),
            charts: Memo::new(move |_| this().page_charts()),
            questions: RwSignal::default(),
            played_s: RwSignal::default(),
            work: Work::new(),
            hover_s: RwSignal::new(None),
            sliding: RwSignal::new(false),
            slider_held: StoredValue::new(false),
            openings: RwSignal::new(0),
            theme: browser::theme(),
            presenting: RwSignal::new(false),
            notices: Notices::default(),
            history: History::default(),
            settle: Timer::default(),
        };
        itself.set_value(Some(app));
        app
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn cursor_s(self) -> f64 {
        self.hover_s.get().unwrap_or(self.state.read().display.cursor_s)
    }

    /// With the records' spectra that are on show, or with others.
    pub fn evaluate(self, records: Option<&SuiteSpectra>) -> Evaluation {
        let (files, results) = (self.files.read(), self.results.read());
        evaluate(&self.state.read(), &results.context(&files), records.or(results.spectra.as_ref()), &files.spectra)
    }

    pub fn with_scene<T>(self, read: impl FnOnce(&Scene) -> T) -> T {
        let (evaluation, state) = (self.evaluation.read(), self.state.read());
        let (files, results) = (self.files.read(), self.results.read());
        read(&Scene { cursor_s: self.cursor_s(), ..Scene::new(&state, &files, &results, &evaluation) })
    }

    /// What the page that is showing would export.
    pub fn figure(self) -> Figure {
        page_figure(&self.state.read(), &self.files.read(), &self.results.read(), &self.evaluation.read())
            .unwrap_or_default()
    }

    pub fn study(self) -> Study {
        Study { state: self.state.get_untracked(), files: self.files.get_untracked() }
    }

    /// As [`Self::adjust`], for the settings and the files together.
    pub fn change_study<T>(self, control: &'static str, change: impl FnOnce(&mut Study) -> T) -> T {
        let mut study = self.study();
        let outcome = change(&mut study);
        self.change_files(control, |files| *files = study.files);
        self.adjust(control, |state| *state = study.state);
        outcome
    }

    fn page_charts(self) -> Vec<Chart> {
        let page = self.state.read().display.page;
        match page {
            Page::Spectra => {}
            Page::Site => {
                let (state, files) = (self.state.read(), self.files.read());
                return vec![SiteScene::new(&state, files.column.as_deref()).chart(&self.results.read().energy_ratios)];
            }
            Page::Fit => return self.figure().charts,
        }
        let mut charts = self.with_scene(|scene| scene.charts());
        if let (Some(history), Some(time_s)) = (charts.get_mut(1), self.played_s.get()) {
            history.cursor.x = Some(time_s);
        }
        charts
    }

    /// As [`Self::adjust`], for the open files.
    pub fn change_files(self, control: &'static str, change: impl FnOnce(&mut Files)) {
        let mut next = self.files.get_untracked();
        change(&mut next);
        if next != *self.files.read_untracked() {
            self.history.record(self, control);
            self.files.set(next);
        }
    }

    /// One step that Undo takes back.
    pub fn edit(self, change: impl FnOnce(&mut State)) {
        self.adjust("", change);
    }

    /// Changes in a row by the same `control` are one step for Undo.
    pub fn adjust(self, control: &'static str, change: impl FnOnce(&mut State)) {
        let mut next = self.state.get_untracked();
        change(&mut next);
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

    /// Replaces the whole state, as a link or a lesson does.
    pub fn open(self, state: State) {
        self.edit(|current| *current = state);
        self.hover_s.set(None);
        self.openings.update(|count| *count += 1);
    }
}
