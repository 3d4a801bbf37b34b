//! The seismology and the structural dynamics. Nothing here knows of files, links or colours.

pub mod design;
pub mod fit;
pub mod hazard;
pub mod models;
pub mod records;
pub mod simulate;
pub mod spectrum;
pub mod suite;
