//! Reading a lesson's figure, as a student would.

use crate::charts::drawing::{Chart, Point, Series};
use crate::charts::figures::page_figure;
use crate::science::hazard::Controlling;
use crate::science::spectrum::{Ordinate, interpolate};
use crate::study::Study;
use crate::study::evaluation::{Evaluation, evaluate};
use crate::study::jobs::Results;
use crate::study::lessons::Lesson;
use crate::study::settings::tests::state;

pub struct Shown {
    lesson: &'static Lesson,
    pub evaluation: Evaluation,
    pub chart: Chart,
    results: Results,
}

impl Shown {
    pub fn lesson(id: &str) -> Self {
        Self::new(Lesson::find(id).unwrap(), "")
    }

    /// The same lesson, once the student has made these changes.
    pub fn with(&self, changes: &str) -> Self {
        Self::new(self.lesson, changes)
    }

    fn new(lesson: &'static Lesson, changes: &str) -> Self {
        let study = Study { state: state(&format!("{}&{changes}", lesson.link)), ..Study::default() };
        let results = study.results();
        let Study { state, files } = &study;
        let evaluation = evaluate(study.inputs(), &results);
        let chart = page_figure(state, files, &results, &evaluation).unwrap().charts.pop().unwrap();
        Self { lesson, evaluation, chart, results }
    }

    /// The lesson's text has these words, and they are true.
    #[track_caller]
    pub fn says(&self, words: &str, is_true: bool) {
        let Lesson { id, title, text, .. } = self.lesson;
        assert!(text.contains(words) || title.contains(words), "{id} no longer says “{words}”");
        assert!(is_true, "{id} says “{words}”, which is false");
    }

    /// The words state a number, which `found` has to round to.
    #[track_caller]
    pub fn says_number(&self, words: &str, found: f64, from: f64, to: f64) {
        self.says(words, true);
        assert!((from..=to).contains(&found), "{} says “{words}”, but shows {found}", self.lesson.id);
    }

    /// Finds a line by the id of its curve, or by its name.
    #[track_caller]
    pub fn line(&self, name: &str) -> &Series {
        let names = || self.chart.legend().map(|series| (&series.curve, &series.name)).collect::<Vec<_>>();
        let found = self.chart.legend().find(|series| series.name == name || series.curve == name);
        found.unwrap_or_else(|| panic!("no {name} among {:?}", names()))
    }

    /// The height of a line as it is drawn.
    #[track_caller]
    pub fn at(&self, name: &str, x: f64) -> f64 {
        let across = &self.chart.x;
        let up = &self.chart.y;
        let points = self.line(name).points.iter().map(|&Point { x, y }| (across.linear(x), up.linear(y)));
        up.value(interpolate(points, across.linear(x)))
    }

    #[track_caller]
    pub fn ratio(&self, upper: &str, lower: &str, x: f64) -> f64 {
        self.at(upper, x) / self.at(lower, x)
    }

    pub fn ordinate(&self, id: &str, period_s: f64) -> Ordinate {
        self.evaluation.find(id).unwrap().result.spectrum.at(period_s).unwrap()
    }

    pub fn controlling(&self) -> &Controlling {
        self.results.hazard.as_ref().unwrap().as_ref().unwrap().controlling.as_ref().unwrap()
    }

    /// Whether the model is shaded against the first reference.
    pub fn is_exceeded(&self) -> bool {
        self.evaluation.verdicts[0].is_exceeded()
    }
}
