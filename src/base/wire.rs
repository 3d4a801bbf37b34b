//! Values on their way between the page and a worker.
//!
//! A message is a value in postcard's encoding, with two savings. A [`Bulk`] travels beside the bytes as an attachment.
//! A [`Shared`] that both ends hold travels as its id alone, so a record crosses once however many jobs use it.
//! Both ends are always the same build, so the encoding needs no version.

use std::any::Any;
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};
use std::sync::{Arc, Mutex, PoisonError, Weak};

use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::id::Id;
use super::shared::{Bulk, Shared};

type AnyValue = dyn Any + Send + Sync;

#[derive(Default)]
pub struct Message {
    pub bytes: Vec<u8>,
    pub attachments: Vec<Attachment>,
}

pub enum Attachment {
    Bytes(Bulk<u8>),
    Integers(Bulk<u32>),
    Doubles(Bulk<f64>),
}

/// The page's end of its line to one worker.
#[derive(Default)]
pub struct PageEnd {
    /// The values that the worker has been sent, and keeps.
    sent: HashMap<Id, Weak<AnyValue>>,
}

impl PageEnd {
    /// The worker has to decode every request, in the order in which they were encoded.
    pub fn encode(&mut self, request: &impl Serialize) -> Message {
        let (message, carried) = encode(request, self.sent.clone());
        self.sent.extend(downgraded(&carried));
        message
    }

    /// The reply may refer to the values in its request, so the request has to be alive still.
    pub fn decode<T: DeserializeOwned>(&self, reply: Message) -> T {
        decode(reply, self.sent.clone()).0
    }

    /// The ids of the values that the page has dropped since it last asked, for [`WorkerEnd::forget`].
    pub fn take_dropped(&mut self) -> Vec<Id> {
        self.sent.extract_if(|_, value| value.strong_count() == 0).map(|(id, _)| id).collect()
    }
}

/// A worker's end of its line to the page.
#[derive(Default)]
pub struct WorkerEnd {
    received: HashMap<Id, Arc<AnyValue>>,
}

impl WorkerEnd {
    pub fn decode<T: DeserializeOwned>(&mut self, request: Message) -> T {
        let (value, carried) = decode(request, downgraded(&self.received));
        self.received.extend(carried);
        value
    }

    /// The worker keeps nothing of a reply, since the page may have cancelled the job and never read it.
    pub fn encode(&self, reply: &impl Serialize) -> Message {
        encode(reply, downgraded(&self.received)).0
    }

    pub fn forget(&mut self, dropped: &[Id]) {
        self.received.retain(|id, _| !dropped.contains(id));
    }
}

fn downgraded(values: &HashMap<Id, Arc<AnyValue>>) -> HashMap<Id, Weak<AnyValue>> {
    values.iter().map(|(&id, value)| (id, Arc::downgrade(value))).collect()
}

/// The state of the message that is being encoded or decoded. Serde has no way to pass it as an argument.
#[derive(Default)]
struct Transit {
    /// The values that both ends hold.
    common: HashMap<Id, Weak<AnyValue>>,
    /// The values that this message carries in full.
    carried: HashMap<Id, Arc<AnyValue>>,
    attachments: Vec<Attachment>,
}

impl Transit {
    fn find(&self, id: Id) -> Option<Arc<AnyValue>> {
        self.carried.get(&id).cloned().or_else(|| self.common.get(&id)?.upgrade())
    }
}

thread_local! {
    static TRANSIT: RefCell<Transit> = RefCell::default();
}

fn encode(value: &impl Serialize, common: HashMap<Id, Weak<AnyValue>>) -> (Message, HashMap<Id, Arc<AnyValue>>) {
    TRANSIT.set(Transit { common, ..Transit::default() });
    let bytes = postcard::to_allocvec(value).expect("every field of a job can be encoded");
    let Transit { carried, attachments, .. } = TRANSIT.take();
    (Message { bytes, attachments }, carried)
}

fn decode<T: DeserializeOwned>(
    message: Message,
    common: HashMap<Id, Weak<AnyValue>>,
) -> (T, HashMap<Id, Arc<AnyValue>>) {
    // The attachments are taken from the end of the list.
    let attachments = message.attachments.into_iter().rev().collect();
    TRANSIT.set(Transit { common, attachments, ..Transit::default() });
    let value = postcard::from_bytes(&message.bytes).expect("the page and its worker are the same build");
    (value, TRANSIT.take().carried)
}

impl<T: Serialize + Send + Sync + 'static> Serialize for Shared<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let is_new = TRANSIT.with_borrow_mut(|transit| {
            !transit.common.contains_key(&self.id) && transit.carried.insert(self.id, self.value.clone()).is_none()
        });
        (self.id, is_new.then_some(&*self.value)).serialize(serializer)
    }
}

impl<'de, T: Deserialize<'de> + Send + Sync + 'static> Deserialize<'de> for Shared<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (id, in_full) = <(Id, Option<T>)>::deserialize(deserializer)?;
        let found = TRANSIT.with_borrow_mut(|transit| {
            if let Some(value) = in_full {
                transit.carried.insert(id, Arc::new(value));
            }
            transit.find(id)
        });
        let value = found.and_then(|value| value.downcast().ok());
        Ok(Self { id, value: value.ok_or_else(|| D::Error::custom("a shared value is missing"))? })
    }
}

macro_rules! travels_as_attachment {
    ($element:ty, $variant:ident) => {
        impl Serialize for Bulk<$element> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                TRANSIT.with_borrow_mut(|transit| transit.attachments.push(Attachment::$variant(self.clone())));
                serializer.serialize_unit()
            }
        }

        impl<'de> Deserialize<'de> for Bulk<$element> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                <()>::deserialize(deserializer)?;
                match TRANSIT.with_borrow_mut(|transit| transit.attachments.pop()) {
                    Some(Attachment::$variant(values)) => Ok(values),
                    _ => Err(D::Error::custom("an attachment is missing")),
                }
            }
        }
    };
}

travels_as_attachment!(u8, Bytes);
travels_as_attachment!(u32, Integers);
travels_as_attachment!(f64, Doubles);

/// Text that is written in the source, such as a link key or a model's name.
///
/// A field of this type crosses with `#[serde(deserialize_with = "literal")]`. The alias keeps serde from trying
/// to borrow the text from the message.
pub type Literal = &'static str;

/// Decodes a [`Literal`]. Each distinct text is allocated once and never freed, and the source has only so many.
pub fn literal<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Literal, D::Error> {
    static SEEN: Mutex<BTreeSet<Literal>> = Mutex::new(BTreeSet::new());
    let text = String::deserialize(deserializer)?;
    let mut seen = SEEN.lock().unwrap_or_else(PoisonError::into_inner);
    let literal = seen.get(text.as_str()).copied().unwrap_or_else(|| text.leak());
    seen.insert(literal);
    Ok(literal)
}

#[cfg(test)]
mod tests {
    use super::*;

    type Samples = Shared<Bulk<f64>>;

    #[test]
    fn a_shared_value_crosses_once_and_comes_back_as_itself() {
        let mut page = PageEnd::default();
        let mut worker = WorkerEnd::default();
        let samples = Samples::new(vec![1.5; 1000].into());

        let first = page.encode(&[samples.clone(), samples.clone()]);
        assert_eq!(first.attachments.len(), 1);
        let [received, _] = worker.decode::<[Samples; 2]>(first);
        assert_eq!(**received, **samples);

        let second = page.encode(&samples);
        assert!(second.attachments.is_empty());
        assert_eq!(worker.decode::<Samples>(second), samples);

        let reply = worker.encode(&received);
        assert!(reply.attachments.is_empty());
        assert!(Arc::ptr_eq(&page.decode::<Samples>(reply).value, &samples.value));
    }

    #[test]
    fn a_worker_frees_what_the_page_has_dropped() {
        let mut page = PageEnd::default();
        let mut worker = WorkerEnd::default();
        let kept = Shared::new(1_u8);
        let _: [Shared<u8>; 2] = worker.decode(page.encode(&[kept.clone(), Shared::new(2)]));
        worker.forget(&page.take_dropped());
        assert_eq!(worker.received.keys().collect::<Vec<_>>(), [&kept.id]);
    }
}
