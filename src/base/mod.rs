//! Small tools that know nothing of earthquakes.

pub mod choice;
pub mod digits;
pub mod id;
pub mod input;
pub mod progress;
pub mod shared;
pub mod span;
pub mod stroke;
#[cfg(test)]
pub mod testing;
pub mod wire;
