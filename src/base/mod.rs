//! Small tools that know nothing of earthquakes.

pub mod choice;
pub mod digits;
pub mod id;
pub mod input;
#[cfg(target_arch = "wasm32")]
pub mod port;
pub mod progress;
pub mod shared;
pub mod span;
pub mod stroke;
#[cfg(test)]
pub mod testing;
pub mod wire;
