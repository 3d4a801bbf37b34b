//! Large data that many owners hold without copying.

use std::ops::{Deref, DerefMut};
use std::sync::Arc;

use super::id::Id;

/// A value that never changes. Two are equal only if they have the same id, so noticing a change costs nothing.
#[derive(Debug)]
pub struct Shared<T> {
    pub(super) id: Id,
    pub(super) value: Arc<T>,
}

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Self { id: Id::unique(), value: Arc::new(value) }
    }
}

impl<T: Default> Default for Shared<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T> From<T> for Shared<T> {
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self { id: self.id, value: self.value.clone() }
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

/// A vector that may hold many megabytes, such as a record's samples or a file's bytes.
///
/// Clones share the data until one of them is changed. That lets the page copy it to a worker a piece at a time.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bulk<T>(Arc<Vec<T>>);

impl<T> From<Vec<T>> for Bulk<T> {
    fn from(values: Vec<T>) -> Self {
        Self(Arc::new(values))
    }
}

impl<T> FromIterator<T> for Bulk<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Vec::from_iter(values).into()
    }
}

impl<T> Deref for Bulk<T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T: Clone> DerefMut for Bulk<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        Arc::make_mut(&mut self.0)
    }
}
