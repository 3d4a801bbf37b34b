//! What a job is, and where one can run.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::base::progress::Progress;

/// A long computation, with all its inputs. The page's module holds only the code that sends a job and reads its
/// output. The code behind [`Self::run`] is in the worker's module.
pub trait Job: Registered + Serialize + DeserializeOwned + 'static {
    type Output: Serialize + DeserializeOwned;

    async fn run(self, progress: &Progress) -> Self::Output;
}

/// The registry implements this, so a job that is missing from it does not compile.
pub trait Registered {
    /// The name by which a worker finds the job.
    const NAME: &'static str;
}

/// A place to run jobs: [`Here`] for the command and the tests, or the page's workers.
pub trait Runner {
    /// Runs the jobs, side by side if it can, and returns their outputs in the same order.
    async fn run_all<J: Job>(&self, jobs: Vec<J>, progress: &Progress) -> Vec<J::Output>;

    async fn run<J: Job>(&self, job: J, progress: &Progress) -> J::Output {
        self.run_all(vec![job], progress).await.pop().expect("each job has an output")
    }
}

/// Runs jobs on the caller's own thread, one after another.
pub struct Here;

impl Runner for Here {
    async fn run_all<J: Job>(&self, jobs: Vec<J>, progress: &Progress) -> Vec<J::Output> {
        let count = jobs.len();
        let mut outputs = Vec::new();
        for job in jobs {
            outputs.push(job.run(&progress.step(outputs.len(), count)).await);
        }
        outputs
    }
}
