//! Progress reports for long computations.
//!
//! A long computation is `async` code that pauses often. A worker polls it a slice at a time, and cancels it by dropping
//! it. The command uses [`finish`]. A pause wakes no executor, so the page never awaits a computation, only its job.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// A share of a long computation. Every share reports to the same fraction of the whole.
#[derive(Clone, Debug)]
pub struct Progress {
    done: Rc<Cell<f64>>,
    start: f64,
    length: f64,
}

impl Default for Progress {
    fn default() -> Self {
        Self { done: Rc::default(), start: 0.0, length: 1.0 }
    }
}

impl Progress {
    /// Divides this share into `count` equal steps, and returns the step at `index`.
    pub fn step(&self, index: usize, count: usize) -> Self {
        let length = self.length / count.max(1) as f64;
        Self { done: self.done.clone(), start: self.start + length * index as f64, length }
    }

    /// Returns the part of this share that has not yet been reported as done.
    pub fn remainder(&self) -> Self {
        let end = self.start + self.length;
        let start = self.fraction().clamp(self.start, end);
        Self { done: self.done.clone(), start, length: end - start }
    }

    /// The fraction of the whole computation that is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        self.done.get()
    }

    /// Reports the fraction of this share that is done, from 0 to 1.
    pub fn report(&self, fraction: f64) {
        self.done.set(self.start + self.length * fraction.min(1.0));
    }

    /// Reports that `done` of this share's `total` units are finished, and yields to the caller. A computation should
    /// call this every few milliseconds.
    pub async fn pause(&self, done: usize, total: usize) {
        self.report(done as f64 / total.max(1) as f64);
        let mut paused = false;
        poll_fn(|_| if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
    }
}

/// Runs work to its end without stopping at its pauses.
pub fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
