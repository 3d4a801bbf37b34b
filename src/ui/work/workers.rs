//! The page's workers, and how jobs are shared among them.

use futures_channel::oneshot;
use futures_util::StreamExt;
use futures_util::stream::select_all;
use leptos::prelude::*;

use super::line::{News, WorkerLine};
use crate::base::port::BatchNumber;
use crate::base::progress::Progress;
use crate::study::jobs::{Job, Runner};

/// Each worker has a memory of its own, so more would cost a phone more than they save.
const MOST_WORKERS: usize = 4;

#[derive(Clone, Copy)]
pub struct Workers {
    lines: StoredValue<Vec<WorkerLine>, LocalStorage>,
    /// The most workers to use. It falls to one after a batch of several jobs has failed.
    limit: StoredValue<usize>,
    /// The source of the numbers of batches and of the workers' id ranges.
    counter: StoredValue<u32>,
    /// The batches whose worker has failed. They keep their jobs, and wait for the user to try again.
    stalled: RwSignal<Vec<Stalled>>,
    /// Whether any worker has started yet. Until then, jobs wait for its download.
    pub(super) has_loaded: RwSignal<bool>,
}

struct Stalled {
    cause: String,
    resume: oneshot::Sender<()>,
}

impl Workers {
    pub fn new() -> Self {
        Self {
            lines: StoredValue::new_local(Vec::new()),
            limit: StoredValue::new(MOST_WORKERS),
            counter: StoredValue::new(0),
            stalled: RwSignal::default(),
            has_loaded: RwSignal::new(false),
        }
    }

    /// Starts the first worker before any job needs it.
    pub fn prepare(self) {
        self.lines(1);
    }

    /// Says why some work cannot go on, if any cannot.
    pub fn failure(self) -> Option<String> {
        self.stalled.read().last().map(|batch| batch.cause.clone())
    }

    pub fn try_again(self) {
        for batch in self.stalled.write().drain(..) {
            _ = batch.resume.send(());
        }
    }

    fn next_number(self) -> u32 {
        *self.counter.write_value() += 1;
        self.counter.get_value()
    }

    /// Returns a line for each job, as far as there are cores. A worker that is missing or has failed is started.
    fn lines(self, job_count: usize) -> Vec<WorkerLine> {
        let cores = window().navigator().hardware_concurrency() as usize;
        let count = job_count.min(cores).clamp(1, self.limit.get_value());
        let mut lines = self.lines.write_value();
        lines.retain(|line| !line.has_failed());
        while lines.len() < count {
            lines.push(WorkerLine::open(self.next_number(), move || self.has_loaded.set(true)));
        }
        lines[..count].to_vec()
    }

    /// Runs the jobs once. With n workers, each takes every nth job, so a record stays with the worker that has it.
    async fn attempt<J: Job>(
        self,
        jobs: &[J],
        lines: Vec<WorkerLine>,
        progress: &Progress,
    ) -> Result<Vec<J::Output>, String> {
        let batch = OpenBatch { number: self.next_number(), lines };
        let count = batch.lines.len();
        let send = |(worker, line): (usize, &WorkerLine)| {
            line.run(batch.number, jobs.iter().skip(worker).step_by(count)).map(move |news| (worker, news))
        };
        let mut all_news = select_all(batch.lines.iter().enumerate().map(send));
        let mut present_jobs: Vec<usize> = (0..count).collect();
        let mut fractions = vec![0.0; jobs.len()];
        let mut outputs: Vec<Option<J::Output>> = jobs.iter().map(|_| None).collect();
        while outputs.iter().any(Option::is_none) {
            let (worker, news) = all_news.next().await.expect("a line reports its failure before it closes");
            let job = present_jobs[worker];
            match news {
                News::Progress(fraction) => fractions[job] = fraction,
                // A line that has failed since it passed on this output can no longer decode it. Its failure comes next.
                News::Finished(_) if batch.lines[worker].has_failed() => {}
                News::Finished(output) => {
                    outputs[job] = Some(batch.lines[worker].decode::<J>(output));
                    fractions[job] = 1.0;
                    present_jobs[worker] += count;
                }
                News::Failed(cause) => return Err(cause),
            }
            progress.report(fractions.iter().sum::<f64>() / jobs.len() as f64);
        }
        Ok(outputs.into_iter().flatten().collect())
    }

    /// Shows the failure, and waits until the user tries again.
    async fn stall(self, cause: String) {
        let (resume, resumed) = oneshot::channel();
        self.stalled.write().push(Stalled { cause, resume });
        Stall { resumed, workers: self }.wait().await;
    }
}

impl Runner for Workers {
    async fn run_all<J: Job>(&self, jobs: Vec<J>, progress: &Progress) -> Vec<J::Output> {
        loop {
            let cause = match self.attempt(&jobs, self.lines(jobs.len()), progress).await {
                Ok(outputs) => return outputs,
                Err(cause) => cause,
            };
            // Memory may have run out, so the page makes do with one worker from now on.
            if jobs.len() > 1 {
                self.limit.set_value(1);
            }
            self.stall(cause).await;
        }
    }
}

/// A batch that its workers know of. Dropping it cancels the jobs that are left.
struct OpenBatch {
    number: BatchNumber,
    lines: Vec<WorkerLine>,
}

impl Drop for OpenBatch {
    fn drop(&mut self) {
        self.lines.iter().for_each(|line| line.end_batch(self.number));
    }
}

/// The wait of a stalled batch. Dropping it takes the batch's failure off the page.
struct Stall {
    resumed: oneshot::Receiver<()>,
    workers: Workers,
}

impl Stall {
    async fn wait(mut self) {
        _ = (&mut self.resumed).await;
    }
}

impl Drop for Stall {
    fn drop(&mut self) {
        self.resumed.close();
        self.workers.stalled.write().retain(|batch| !batch.resume.is_canceled());
    }
}
