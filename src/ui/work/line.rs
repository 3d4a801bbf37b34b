//! The page's line to one worker.

use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use std::rc::Rc;

use futures_channel::mpsc::{UnboundedReceiver, UnboundedSender, unbounded};
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use web_sys::{ErrorEvent, MessageEvent, Worker};

use crate::base::port::{BatchNumber, Inbox, Order, PIECE_BYTES, Packet, Report, next_task, packets};
use crate::base::wire::{Message, PageEnd};
use crate::study::jobs::Job;
use crate::ui::browser::listen;

#[wasm_bindgen]
extern "C" {
    /// Defined in web/launcher.js.
    #[wasm_bindgen(js_name = startWorker, catch)]
    async fn start_worker() -> Result<JsValue, JsValue>;
}

/// What a batch hears from its worker.
pub enum News {
    Progress(f64),
    Finished(Message),
    /// The worker is gone. The text is a sentence for the user.
    Failed(String),
}

#[derive(Clone, Default)]
pub struct WorkerLine(Rc<RefCell<LineState>>);

#[derive(Default)]
struct LineState {
    /// There is no worker until it has started, or after it has failed.
    worker: Option<Worker>,
    has_failed: bool,
    end: PageEnd,
    /// The messages that wait to be posted. A cancelled job is still posted whole, since later ones may refer to its data.
    outbox: VecDeque<Box<dyn Iterator<Item = Packet>>>,
    is_posting: bool,
    listeners: HashMap<BatchNumber, UnboundedSender<News>>,
}

impl WorkerLine {
    /// Starts a worker. Jobs can be sent at once, and wait until it is ready.
    pub fn open(id_range: u32, on_ready: impl FnOnce() + 'static) -> Self {
        let line = Self::default();
        line.send(Order::UseIds { range: id_range }, Message::default());
        spawn_local(line.clone().connect(on_ready));
        line
    }

    pub fn has_failed(&self) -> bool {
        self.0.borrow().has_failed
    }

    /// Sends jobs to be run in order. The caller keeps them until it has decoded their outputs.
    pub fn run<'a, J: Job>(&self, batch: BatchNumber, jobs: impl Iterator<Item = &'a J>) -> UnboundedReceiver<News> {
        let (sender, receiver) = unbounded();
        self.0.borrow_mut().listeners.insert(batch, sender);
        for job in jobs {
            let message = self.0.borrow_mut().end.encode(job);
            self.send(Order::Run { batch, job_name: J::NAME.into() }, message);
        }
        receiver
    }

    pub fn decode<J: Job>(&self, output: Message) -> J::Output {
        self.0.borrow().end.decode(output)
    }

    /// Cancels whatever is left of a batch, and frees the worker's copies of what the page has dropped.
    pub fn end_batch(&self, batch: BatchNumber) {
        if self.0.borrow_mut().listeners.remove(&batch).is_some() {
            self.send(Order::Cancel { batch }, Message::default());
        }
        let ids = self.0.borrow_mut().end.take_dropped();
        if !ids.is_empty() {
            self.send(Order::Forget { ids }, Message::default());
        }
    }

    async fn connect(self, on_ready: impl FnOnce()) {
        let worker: Worker = match start_worker().await {
            Ok(worker) => worker.unchecked_into(),
            Err(error) => {
                let cause = String::from(error.unchecked_into::<js_sys::Error>().message());
                return self.fail(&format!("The part of Tripartite that computes did not start, because {cause}."));
            }
        };
        let inbox = RefCell::new(Inbox::default());
        let line = self.clone();
        listen(&worker, "message", move |event| {
            if let Some((report, message)) = inbox.borrow_mut().receive(event.unchecked_into::<MessageEvent>().data()) {
                line.hear(report, message);
            }
        });
        for event_name in ["error", "messageerror"] {
            let line = self.clone();
            listen(&worker, event_name, move |event| {
                // The page itself is sound, so the error must not reach the page's own handler.
                event.prevent_default();
                line.fail_while_running(&event.dyn_ref().map_or("a message was lost".into(), ErrorEvent::message));
            });
        }
        self.0.borrow_mut().worker = Some(worker);
        self.post_waiting();
        on_ready();
    }

    fn hear(&self, report: Report, message: Message) {
        let (batch, news) = match report {
            Report::Progress { batch, fraction } => (batch, News::Progress(fraction)),
            Report::Finished { batch } => (batch, News::Finished(message)),
            Report::Panicked { cause } => return self.fail_while_running(&cause),
        };
        if let Some(listener) = self.0.borrow().listeners.get(&batch) {
            _ = listener.unbounded_send(news);
        }
    }

    fn fail_while_running(&self, cause: &str) {
        self.fail(&format!("The part of Tripartite that computes has stopped ({cause})."));
    }

    fn fail(&self, words: &str) {
        let before = self.0.replace(LineState { has_failed: true, ..LineState::default() });
        before.worker.inspect(|worker| worker.terminate());
        for listener in before.listeners.values() {
            _ = listener.unbounded_send(News::Failed(words.into()));
        }
    }

    fn send(&self, order: Order, message: Message) {
        if !self.has_failed() {
            self.0.borrow_mut().outbox.push_back(Box::new(packets(order, message)));
            self.post_waiting();
        }
    }

    /// Starts posting the outbox at once, and lets the page draw between long pieces.
    fn post_waiting(&self) {
        if std::mem::replace(&mut self.0.borrow_mut().is_posting, true) {
            return;
        }
        let is_long = self.post_some();
        let line = self.clone();
        spawn_local(async move {
            if is_long {
                next_task().await;
            }
            while line.post_some() {
                next_task().await;
            }
            line.0.borrow_mut().is_posting = false;
        });
    }

    /// Posts about one piece's worth of packets, and returns whether more may be waiting.
    fn post_some(&self) -> bool {
        let LineState { worker: Some(worker), outbox, .. } = &mut *self.0.borrow_mut() else { return false };
        let mut posted_bytes = 0;
        while posted_bytes < PIECE_BYTES {
            let Some(message) = outbox.front_mut() else { return false };
            match message.next() {
                Some(packet) => {
                    _ = worker.post_message_with_transfer(&packet.content, &packet.transfer);
                    posted_bytes += packet.size_bytes;
                }
                None => _ = outbox.pop_front(),
            }
        }
        true
    }
}
