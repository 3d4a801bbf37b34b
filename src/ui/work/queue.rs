//! A queue for tasks that must end in the order in which the user asked for them.
//!
//! A worker shares its time among its jobs, so without a queue a short task would overtake a long one.

use futures_channel::oneshot;
use leptos::prelude::*;

#[derive(Clone, Copy, Default)]
pub struct TaskQueue {
    /// This channel closes when the newest turn ends.
    newest: StoredValue<Option<oneshot::Receiver<()>>>,
}

/// A place in the queue. Dropping it lets the next task go on.
pub struct Turn {
    /// This channel closes when the previous turn ends. It is `None` if that turn had already ended.
    previous: Option<oneshot::Receiver<()>>,
    _end: oneshot::Sender<()>,
}

impl TaskQueue {
    pub fn take_turn(self) -> Turn {
        let (end, ended) = oneshot::channel();
        let mut previous = self.newest.write_value().replace(ended);
        previous.take_if(|previous| previous.try_recv().is_err());
        Turn { previous, _end: end }
    }
}

impl Turn {
    /// Whether another task was unfinished when this turn was taken.
    pub fn is_queued(&self) -> bool {
        self.previous.is_some()
    }

    pub async fn wait(&mut self) {
        if let Some(previous) = &mut self.previous {
            _ = previous.await;
        }
    }
}
