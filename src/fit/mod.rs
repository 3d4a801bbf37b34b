//! Flatfiles, and the regressions that turn them into ground-motion equations.
//!
//! `flatfile` reads a table and recognises its columns. `selection` takes the usable rows as a `sample`.
//! `two_stage` or `crouse_mcguire` estimates an equation from that, and `outcome` adds the residuals.
//! `request` runs that for the Fit page, and `responses` serves the result as a model. Each of these
//! imports only from those before it.

mod crouse_mcguire;
mod error;
mod estimate;
mod example;
mod export;
mod flatfile;
mod form;
mod least_squares;
mod left_out;
mod near_source;
mod open_flatfile;
mod options;
mod outcome;
mod parameter;
mod plausibility;
mod regression;
mod request;
mod responses;
mod sample;
mod selection;
mod settings;
mod site_class;
#[cfg(test)]
mod tests;
mod two_stage;

pub use error::FitError;
pub use export::coefficients_csv;
pub use flatfile::ColumnRole;
pub use flatfile::{CodedColumn, Columns, Fault, FaultCoding, Flatfile, FlatfileError, SiteCoding, Unit};
pub use form::Form;
pub use near_source::NEAR_SOURCE_KM;
pub use open_flatfile::{BuiltInFlatfile, OpenFlatfile};
pub use outcome::{Fit, Residual};
pub use parameter::Parameter;
pub use request::FitRequest;
pub use responses::FittedResponses;
pub use settings::{Attenuation, FitPanel, FitSettings};
#[cfg(not(target_arch = "wasm32"))]
pub use {options::Options, regression::fit};
