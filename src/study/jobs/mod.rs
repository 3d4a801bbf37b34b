//! The long computations. Each is declared once, and both the page and the command run that declaration.
//!
//! A [`Job`] is a piece of work that can cross to a worker, and a [`Runner`] decides where it runs. A [`Request`] is all
//! that one of the [`Results`] depends on, and jobs answer it. `registry` lists the jobs, and `results` the requests.

mod files;
mod fits;
mod hazard;
mod job;
mod records;
mod registry;
mod request;
mod results;
mod scaling;
#[cfg(test)]
mod tests;

pub use files::{OpenFiles, ReadTable, ZipSuite};
#[cfg(test)]
pub use fits::{AllFitsRequest, FitRequest};
#[cfg(not(target_arch = "wasm32"))]
pub use hazard::CurveRequest;
pub use job::{Here, Job, Runner};
pub use registry::{Running, start_job};
#[cfg(not(target_arch = "wasm32"))]
pub use request::Request;
pub use request::{Answered, Inputs};
pub use results::{Kept, Results, Visitor};
