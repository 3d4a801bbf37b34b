//! The list of all jobs, and the worker's way into them.

use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;

use super::files::{OpenFiles, OpenStudy, ReadTable, SaveStudy, ZipSuite};
use super::fits::{AllFitsRequest, FitRequest};
use super::hazard::{CurveRequest, EnergyRequest, UniformRequest};
use super::job::{Job, Registered};
use super::records::{LoadSuite, OscillationRequest};
use crate::base::progress::Progress;
use crate::base::wire::{Message, WorkerEnd};
use crate::files::flatfile::BuiltInFlatfile;
use crate::science::suite::{ComparisonRequest, RecordingRequest};

/// A job on its way to its encoded output.
pub type Running = Pin<Box<dyn Future<Output = Message>>>;

macro_rules! jobs {
    ($($job:ident),+ $(,)?) => {
        $(impl Registered for $job {
            const NAME: &'static str = stringify!($job);
        })+

        /// Decodes the job of this name. The work is done as the returned future is polled.
        pub fn start_job(name: &str, job: Message, end: &Rc<RefCell<WorkerEnd>>, progress: Progress) -> Running {
            match name {
                $($job::NAME => start::<$job>(job, end.clone(), progress),)+
                _ => unreachable!("the page and its worker are the same build"),
            }
        }
    };
}

jobs! {
    OpenFiles, ReadTable, OpenStudy, SaveStudy, ZipSuite,
    LoadSuite, RecordingRequest, ComparisonRequest, OscillationRequest,
    EnergyRequest, CurveRequest, UniformRequest,
    BuiltInFlatfile, FitRequest, AllFitsRequest,
}

fn start<J: Job>(job: Message, end: Rc<RefCell<WorkerEnd>>, progress: Progress) -> Running {
    let job: J = end.borrow_mut().decode(job);
    Box::pin(async move {
        let output = job.run(&progress).await;
        end.borrow().encode(&output)
    })
}
