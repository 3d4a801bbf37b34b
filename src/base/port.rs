//! What the page and a worker say to each other, and how it passes through `postMessage`.
//!
//! A message is posted as a series of packets. Each packet is small, so copying one never blocks the page.

use std::iter::once;

use js_sys::{Array, Promise, Uint8Array};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageChannel;

use super::id::Id;
use super::wire::{Attachment, Message};

/// Long data are copied in and out of the module's memory in pieces of this size.
pub const PIECE_BYTES: usize = 1 << 21;

/// The number of a batch. A worker runs the jobs of one batch in order, and shares its time among batches.
pub type BatchNumber = u32;

/// What the page tells a worker.
#[derive(Serialize, Deserialize)]
pub enum Order {
    /// This order comes first, and gives the worker a range of ids of its own.
    UseIds {
        range: u32,
    },
    /// The order's message is the job.
    Run {
        batch: BatchNumber,
        job_name: String,
    },
    Cancel {
        batch: BatchNumber,
    },
    /// The page has dropped these shared values.
    Forget {
        ids: Vec<Id>,
    },
}

/// What a worker tells the page.
#[derive(Serialize, Deserialize)]
pub enum Report {
    /// This fraction of the batch's present job is done.
    Progress { batch: BatchNumber, fraction: f64 },
    /// The report's message is the output of the batch's present job.
    Finished { batch: BatchNumber },
    /// The worker has stopped for good.
    Panicked { cause: String },
}

/// What a packet holds. `H` is an [`Order`] or a [`Report`].
#[derive(Serialize, Deserialize)]
enum Label<H> {
    /// An attachment of so many elements starts.
    Bytes(usize),
    Integers(usize),
    Doubles(usize),
    /// The packet holds the next piece of the attachment that started last.
    Piece,
    /// The packet holds the message's own bytes, and ends the message.
    End(H),
}

pub struct Packet {
    /// The first argument of `postMessage`: a label and a payload.
    pub content: Array,
    /// The second argument, which moves the payload and so saves a copy.
    pub transfer: Array,
    pub size_bytes: usize,
}

impl Packet {
    fn new<H: Serialize>(label: &Label<H>, payload: &[u8]) -> Self {
        let label = postcard::to_allocvec(label).expect("every label can be encoded");
        let copy = Uint8Array::from(payload);
        Self {
            content: Array::of2(&Uint8Array::from(&label[..]), &copy),
            transfer: Array::of1(&copy.buffer()),
            size_bytes: payload.len(),
        }
    }
}

/// Returns the packets of a message. Each piece is copied only when its packet is asked for.
pub fn packets<H: Serialize>(header: H, message: Message) -> impl Iterator<Item = Packet> {
    let Message { bytes, attachments } = message;
    let end = std::iter::once_with(move || Packet::new(&Label::End(header), &bytes));
    attachments.into_iter().flat_map(attachment_packets).chain(end)
}

fn attachment_packets(attachment: Attachment) -> impl Iterator<Item = Packet> {
    let start: Label<()> = match &attachment {
        Attachment::Bytes(values) => Label::Bytes(values.len()),
        Attachment::Integers(values) => Label::Integers(values.len()),
        Attachment::Doubles(values) => Label::Doubles(values.len()),
    };
    let pieces = (0..).map_while(move |index| {
        let bytes: &[u8] = match &attachment {
            Attachment::Bytes(values) => values,
            Attachment::Integers(values) => bytemuck::cast_slice(values),
            Attachment::Doubles(values) => bytemuck::cast_slice(values),
        };
        Some(Packet::new(&Label::<()>::Piece, bytes.chunks(PIECE_BYTES).nth(index)?))
    });
    once(Packet::new(&start, &[])).chain(pieces)
}

/// Puts messages together again from their packets.
#[derive(Default)]
pub struct Inbox {
    attachments: Vec<Attachment>,
}

impl Inbox {
    /// Takes the content of one packet, and returns a message if the packet ends one.
    pub fn receive<H: DeserializeOwned>(&mut self, content: JsValue) -> Option<(H, Message)> {
        let content: Array = content.unchecked_into();
        let label: Uint8Array = content.get(0).unchecked_into();
        let payload: Uint8Array = content.get(1).unchecked_into();
        match postcard::from_bytes(&label.to_vec()).expect("the page and its worker are the same build") {
            Label::Bytes(count) => self.attachments.push(Attachment::Bytes(Vec::with_capacity(count).into())),
            Label::Integers(count) => self.attachments.push(Attachment::Integers(Vec::with_capacity(count).into())),
            Label::Doubles(count) => self.attachments.push(Attachment::Doubles(Vec::with_capacity(count).into())),
            Label::Piece => match self.attachments.last_mut()? {
                Attachment::Bytes(values) => append(values, &payload),
                Attachment::Integers(values) => append(values, &payload),
                Attachment::Doubles(values) => append(values, &payload),
            },
            Label::End(header) => {
                let attachments = std::mem::take(&mut self.attachments);
                return Some((header, Message { bytes: payload.to_vec(), attachments }));
            }
        }
        None
    }
}

fn append<T: bytemuck::Pod>(values: &mut Vec<T>, piece: &Uint8Array) {
    let start = values.len();
    values.resize(start + piece.length() as usize / size_of::<T>(), T::zeroed());
    piece.copy_to(bytemuck::cast_slice_mut(&mut values[start..]));
}

/// Lets the browser handle whatever waits. A timer would be slower, and a hidden tab throttles its timers.
pub async fn next_task() {
    let Ok(channel) = MessageChannel::new() else { return };
    let arrival = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    _ = channel.port2().post_message(&JsValue::NULL);
    _ = JsFuture::from(arrival).await;
    channel.port1().close();
}
