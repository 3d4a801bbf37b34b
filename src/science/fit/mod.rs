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

pub use error::{Cause, FitError};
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
pub use regression::{Options, fit_sample};
pub use response::{Component, Measure, Response};
pub use sample::{Fault, Record, Sample};
pub use site_class::SiteClass;
