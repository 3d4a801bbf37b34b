//! The Web Worker.

/// Starts answering the page's messages.
pub fn run_worker() {}
