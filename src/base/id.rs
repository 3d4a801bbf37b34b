//! Ids that stay with a thing while its position in a list changes, and when it crosses to a worker.

use std::sync::atomic::{AtomicU64, Ordering};

use serde::{Deserialize, Serialize};

static NEXT: AtomicU64 = AtomicU64::new(0);

/// An id lasts as long as the page or the command runs. It is never written to a link or a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Id(u64);

impl Id {
    pub fn unique() -> Self {
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }

    /// Gives a worker its own range of ids. The page has range 0.
    pub fn use_range(range: u32) {
        NEXT.store(u64::from(range) << 32, Ordering::Relaxed);
    }
}
