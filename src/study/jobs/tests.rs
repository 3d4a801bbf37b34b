use std::cell::RefCell;
use std::fs;
use std::path::Path;
use std::rc::Rc;

use super::*;
use crate::base::progress::{Progress, finish};
use crate::base::wire::{PageEnd, WorkerEnd};
use crate::charts::figures::page_figure;
use crate::files::opening::{Document, Instructions};
use crate::science::hazard::YEARS;
use crate::study::Study;
use crate::study::evaluation::evaluate;
use crate::study::lessons::Lesson;
use crate::study::settings::State;
use crate::study::settings::tests::state;
use crate::study::tests::{saved, three_components};

/// Encodes and decodes every job and every output, as the page and a worker do.
#[derive(Default)]
struct OverTheWire {
    page: RefCell<PageEnd>,
    worker: Rc<RefCell<WorkerEnd>>,
}

impl Runner for OverTheWire {
    async fn run_all<J: Job>(&self, jobs: Vec<J>, progress: &Progress) -> Vec<J::Output> {
        let mut outputs = Vec::new();
        for job in jobs {
            let request = self.page.borrow_mut().encode(&job);
            let reply = start_job(J::NAME, request, &self.worker, progress.clone()).await;
            outputs.push(self.page.borrow().decode(reply));
        }
        outputs
    }
}

fn study(link: &str) -> Study {
    Study { state: state(link), ..Study::default() }
}

fn svg(study: &Study, results: &Results) -> String {
    let figure = page_figure(&study.state, &study.files, results, &evaluate(study.inputs(), results));
    figure.unwrap().sheet(&study.state, "").to_svg()
}

#[test]
fn a_worker_gives_the_same_figures_as_the_command() {
    let lessons = Lesson::all().map(|lesson| Study { state: State::of_lesson(lesson), ..Study::default() });
    let opened = ["", "page=records", "page=records&records_view=processing", "view=oscillator&ductility=3"]
        .map(|link| Study { state: state(link), files: three_components() });
    let runner = OverTheWire::default();
    let mut results = Results::default();
    for study in lessons.chain(opened).chain([study("page=fit"), study("model=fit&example=on&refs=uhs")]) {
        finish(results.update(study.inputs(), &runner, &Progress::default()));
        assert!(svg(&study, &results) == svg(&study, &study.results()), "{}", study.state.link());
    }
}

#[test]
fn a_worker_saves_and_opens_a_study_as_the_command_does() {
    let study = Study { state: state("m=7"), files: three_components() };
    let runner = OverTheWire::default();
    let bytes = finish(study.save(&runner, &Progress::default())).unwrap();
    let (opened, _) = finish(Study::open(bytes, &runner, &Progress::default())).unwrap();
    assert_eq!(saved(&opened), saved(&study));
}

#[test]
fn a_worker_reads_every_sample_file_as_the_command_does() {
    let runner = OverTheWire::default();
    let progress = Progress::default();
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    let folders = ["flatfiles", "records", "soil", "spectra", "workbooks"].map(|name| fixtures.join(name));
    let paths = folders.iter().flat_map(|folder| fs::read_dir(folder).unwrap()).map(|entry| entry.unwrap().path());
    let mut ready_count = 0;
    for path in paths.filter(|path| path.is_file()) {
        let document = Document::new(path.file_name().unwrap().to_str().unwrap(), fs::read(&path).unwrap());
        let job = || OpenFiles { files: vec![document.clone()], instructions: Instructions::default() };
        let outcomes = [finish(runner.run(job(), &progress)), finish(Here.run(job(), &progress))];
        let [by_worker, by_command] = outcomes.map(|opened| {
            ready_count += opened.ready.len();
            let mut study = Study::default();
            let notices = study.add(opened.ready).notices;
            (saved(&study), notices, opened.doubtful.len(), opened.refused.len())
        });
        assert!(by_worker == by_command, "{}", path.display());
        let dropped = runner.page.borrow_mut().take_dropped();
        runner.worker.borrow_mut().forget(&dropped);
    }
    assert!(ready_count > 20);
}

#[test]
fn an_old_uniform_hazard_is_out_of_date_and_keeps_its_own_return_period() {
    let mut study = study("model=bssa14&refs=uhs&years=475");
    let mut results = study.results();
    assert!(results.are_current(study.inputs()));
    let detail =
        |study: &Study, results: &Results| evaluate(study.inputs(), results).find("uhs").unwrap().detail.clone();

    study.state.references.options.set(&YEARS, 2475.0);
    assert!(!results.are_current(study.inputs()));
    assert!(!detail(&study, &results).contains("2475"), "{}", detail(&study, &results));

    finish(results.update(study.inputs(), &Here, &Progress::default()));
    assert!(results.are_current(study.inputs()) && detail(&study, &results).contains("2475"));
}

#[test]
fn a_result_stays_current_while_only_other_settings_change() {
    let mut study = study("sim=m:5;seed:1");
    let results = study.results();
    study.state.scenario.magnitude = 7.0;
    assert!(results.are_current(study.inputs()));
    study.state.set_damping(2.0);
    assert!(!results.are_current(study.inputs()));
}
