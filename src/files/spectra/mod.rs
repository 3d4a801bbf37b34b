//! Reads response spectra from the user's own files.
//!
//! Whatever its layout, a file becomes a list of tables whose columns hold periods and spectra (`layout`, `along_row`).
//! `roles` proposes which column is which, and `interpret` reads the spectra through `points`. `asce` turns USGS's JSON
//! into such a file, and `recognise` tells spectra from other tables.

mod along_row;
mod asce;
mod damping;
mod error;
mod interpret;
mod layout;
mod own_spectrum;
mod points;
mod recognise;
mod roles;
#[cfg(test)]
mod tests;

pub use asce::{is_usgs_reply, reply_as_text};
pub use error::SpectrumError;
pub use interpret::read_tables;
pub use own_spectrum::{Asce722, MOST_SPECTRA, OwnSpectrum};
pub use recognise::{is_hazard_curve, likelihood};
