//! The Web Worker, which runs the page's jobs.
//!
//! It works in short slices, and reads the page's orders between them. So a job can be cancelled, and a short job does
//! not wait for a long one.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use js_sys::Date;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::base::id::Id;
use crate::base::port::{BatchNumber, Inbox, Order, Report, next_task, packets};
use crate::base::progress::Progress;
use crate::base::wire::{Message, WorkerEnd};
use crate::study::jobs::{Running, start_job};

const SLICE_MS: f64 = 8.0;
/// A batch reports its progress at most this often.
const REPORT_INTERVAL_MS: f64 = 80.0;

/// Starts answering the page's messages.
pub fn run_worker() {
    std::panic::set_hook(Box::new(|panic| post(Report::Panicked { cause: panic.to_string() }, Message::default())));
    let worker = Rc::new(RefCell::new(Worker::default()));
    let mut inbox = Inbox::default();
    let receive = move |event: MessageEvent| {
        let Some((order, message)) = inbox.receive(event.data()) else { return };
        worker.borrow_mut().obey(order, message);
        if !std::mem::replace(&mut worker.borrow_mut().is_working, true) {
            spawn_local(work(worker.clone()));
        }
    };
    let receive = Closure::<dyn FnMut(MessageEvent)>::new(receive).into_js_value();
    scope().set_onmessage(Some(receive.unchecked_ref()));
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(report: Report, message: Message) {
    for packet in packets(report, message) {
        _ = scope().post_message_with_transfer(&packet.content, &packet.transfer);
    }
}

/// Gives each batch a slice in turn, until none is left.
async fn work(worker: Rc<RefCell<Worker>>) {
    while worker.borrow_mut().run_next_slice() {
        next_task().await;
    }
    worker.borrow_mut().is_working = false;
}

#[derive(Default)]
struct Worker {
    end: Rc<RefCell<WorkerEnd>>,
    /// The batch at the front has the next slice.
    queues: VecDeque<Queue>,
    is_working: bool,
}

impl Worker {
    fn obey(&mut self, order: Order, message: Message) {
        match order {
            Order::UseIds { range } => Id::use_range(range),
            Order::Run { batch, job_name } => {
                let progress = Progress::default();
                let job = (start_job(&job_name, message, &self.end, progress.clone()), progress);
                match self.queues.iter_mut().find(|queue| queue.batch == batch) {
                    Some(queue) => queue.jobs.push_back(job),
                    None => self.queues.push_front(Queue { batch, jobs: [job].into(), reported_ms: Date::now() }),
                }
            }
            Order::Cancel { batch } => self.queues.retain(|queue| queue.batch != batch),
            Order::Forget { ids } => self.end.borrow_mut().forget(&ids),
        }
    }

    /// Returns whether any work is left.
    fn run_next_slice(&mut self) -> bool {
        if let Some(mut queue) = self.queues.pop_front() {
            queue.run_slice();
            if !queue.jobs.is_empty() {
                self.queues.push_back(queue);
            }
        }
        !self.queues.is_empty()
    }
}

/// The unfinished jobs of one batch.
struct Queue {
    batch: BatchNumber,
    jobs: VecDeque<(Running, Progress)>,
    reported_ms: f64,
}

impl Queue {
    fn run_slice(&mut self) {
        let batch = self.batch;
        let started_ms = Date::now();
        while let Some((job, progress)) = self.jobs.front_mut() {
            let polled = job.as_mut().poll(&mut Context::from_waker(Waker::noop()));
            let now_ms = Date::now();
            if let Poll::Ready(output) = polled {
                post(Report::Finished { batch }, output);
                self.jobs.pop_front();
            } else if now_ms - self.reported_ms > REPORT_INTERVAL_MS {
                post(Report::Progress { batch, fraction: progress.fraction() }, Message::default());
                self.reported_ms = now_ms;
            }
            if now_ms - started_ms > SLICE_MS {
                return;
            }
        }
    }
}
