//! The regressions that turn recorded motions into ground-motion equations.
//!
//! `regression` takes a `sample` of records. `two_stage` or `crouse_mcguire` estimates an equation from it, and
//! `outcome` adds the residuals. `model` serves the fits at all periods as a model.

mod crouse_mcguire;
mod error;
mod estimate;
mod form;
mod least_squares;
mod left_out;
mod model;
mod near_source;
mod outcome;
mod plausibility;
mod quantity;
mod regression;
mod response;
mod sample;
mod site_class;
mod two_stage;

pub use error::{FitError, FitFailure};
pub use estimate::Parameter;
pub use form::Form;
pub use left_out::{Expected, LeftOut, Misaligned, Reason};
pub use model::FittedResponses;
#[cfg(test)]
pub use model::spectrum_of_fits;
pub use near_source::NEAR_SOURCE_KM;
pub use outcome::{Fit, Residual};
pub use plausibility::magnitude_caution;
pub use quantity::{Quantity, Unit};
pub use regression::{FitOptions, fit_sample};
pub use response::{ColumnComponent, Measure, ResponseColumn};
pub use sample::{Fault, FitRecord, Sample};
pub use site_class::FitSiteClass;
