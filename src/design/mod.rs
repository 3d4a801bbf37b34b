//! Design spectra, one to a file. Each is exact at its corners and at the periods asked for.

mod asce7;
mod atc3;
mod ec8;
mod newmark_hall;
mod rg160;
mod two_parameter;

pub use asce7::Asce7;
pub use atc3::{Atc3, AtcSoil};
pub use ec8::{Ec8Ground, Ec8Type, Eurocode8};
pub use newmark_hall::{NewmarkHall, typical_pgv_cm_s};
pub use rg160::RegGuide;
pub use two_parameter::TwoParameter;

use crate::spectrum::Damping;

/// A design spectrum has no rule for this damping.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("defined for {least}–{most}% damping only")]
pub struct UndefinedDamping {
    least: f64,
    most: f64,
}

fn require_damping(damping: Damping, least: f64, most: f64) -> Result<(), UndefinedDamping> {
    if (least..=most).contains(&damping.percent()) { Ok(()) } else { Err(UndefinedDamping { least, most }) }
}

#[cfg(test)]
mod tests;
