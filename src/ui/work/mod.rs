//! The page's long tasks. Their jobs run in workers, and the page shows their progress.

mod line;
mod queue;
mod status;
mod tasks;
mod workers;

pub use queue::TaskQueue;
pub use status::{MissingPlot, WorkStatus, WorkerFailure};
pub use tasks::Work;
pub use workers::Workers;
