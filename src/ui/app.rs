//! The signals that the whole page shares, and the ways to change them.

use std::time::Duration;

use leptos::prelude::*;

use super::browser::{self, Timer};
use super::history::History;
use super::notices::Notices;
use super::reactive::memo;
use super::records::Asked;
use super::results::Results;
use super::work::Work;
use crate::figures::{Figure, Scene, SiteScene, fit_figure};
use crate::models::Context;
use crate::plot::{Chart, Theme};
use crate::study::{Analysis, Evaluation, Files, Opened, Page, Shared, State, evaluate};

/// After this long without input, a slider that is not held counts as let go.
const SETTLE: Duration = Duration::from_millis(450);

#[derive(Clone, Copy)]
pub struct App {
    pub state: RwSignal<State>,
    pub files: RwSignal<Files>,
    pub results: RwSignal<Results>,
    pub evaluation: Memo<Evaluation>,
    /// Those of the page that is showing.
    pub charts: Memo<Vec<Chart>>,
    /// The files that wait for a unit or a time step.
    pub questions: RwSignal<Vec<Shared<Asked>>>,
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
            evaluation: memo(move || this().evaluate(None)),
            charts: memo(move || this().page_charts()),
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

    pub fn cursor_s(self) -> f64 {
        self.hover_s.get().unwrap_or(self.state.read().display.cursor_s)
    }

    fn with_context<T>(self, read: impl FnOnce(Context, &Results) -> T) -> T {
        let (files, results) = (self.files.read(), self.results.read());
        let fitted = |scenario: &_| results.fitted.predict(scenario);
        read(Context { column: files.column.as_deref(), fitted: Some(&fitted), ..Context::default() }, &results)
    }

    /// With the records' spectra that are on show, or with others.
    pub fn evaluate(self, records: Option<&Analysis>) -> Evaluation {
        self.with_context(|context, results| {
            let opened = Opened { records: records.or(results.analysis.as_ref()), spectra: &self.files.read().spectra };
            evaluate(&self.state.read(), &context, opened)
        })
    }

    pub fn with_scene<T>(self, read: impl FnOnce(&Scene) -> T) -> T {
        let (evaluation, state, cursor_s) = (self.evaluation.read(), self.state.read(), self.cursor_s());
        self.with_context(|context, results| {
            let (bank, oscillation) = (&*results.bank, results.oscillation.as_ref());
            read(&Scene { state: &state, evaluation: &evaluation, context, bank, oscillation, cursor_s })
        })
    }

    /// What the page that is showing would export.
    pub fn figure(self) -> Figure {
        let (state, results) = (self.state.read(), self.results.read());
        match (state.display.page, &results.shown_fit) {
            (Page::Spectra, _) => self.with_scene(|scene| scene.figure()),
            (Page::Site, _) => SiteScene::new(&state, self.files.read().column.as_deref()).figure(&results.suites),
            (Page::Fit, Some(Ok(fit))) => fit_figure(fit, state.fit.panel),
            (Page::Fit, _) => Figure::default(),
        }
    }

    fn page_charts(self) -> Vec<Chart> {
        if self.state.read().display.page != Page::Spectra {
            return self.figure().charts;
        }
        let mut charts = self.with_scene(|scene| scene.charts());
        if let (Some(history), Some(time_s)) = (charts.get_mut(1), self.played_s.get()) {
            history.cursor.x = Some(time_s);
        }
        charts
    }

    /// As [`Self::adjust`], for the open files.
    pub fn change_files(self, control: &'static str, change: &dyn Fn(&mut Files)) {
        let mut next = self.files.get_untracked();
        change(&mut next);
        if next != *self.files.read_untracked() {
            self.history.record(self, control);
            self.files.set(next);
        }
    }

    /// One step that Undo takes back.
    pub fn edit(self, change: &dyn Fn(&mut State)) {
        self.adjust("", change);
    }

    /// Changes in a row by the same `control` are one step for Undo.
    pub fn adjust(self, control: &'static str, change: &dyn Fn(&mut State)) {
        let mut next = self.state.get_untracked();
        change(&mut next);
        if next != *self.state.read_untracked() {
            self.history.record(self, control);
            self.state.set(next);
        }
    }

    pub fn slide(self, control: &'static str, change: &dyn Fn(&mut State)) {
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
        self.edit(&|current| *current = state.clone());
        self.hover_s.set(None);
        self.openings.update(|count| *count += 1);
    }
}
