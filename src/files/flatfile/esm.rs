//! The flatfiles of the Engineering Strong-Motion database, whose names state neither quantity nor unit.

use serde::{Deserialize, Serialize};

use super::names::normalise;
use super::response_name::ResponseName;
use super::table::{FlatRow, Flatfile};
use crate::science::fit::Response;
use crate::science::fit::{Quantity, Unit};

const OWN_NAMES: [&str; 5] = ["esmeventid", "epidist", "jbdist", "rupdist", "fmtypecode"];
/// Up to this period PSA is of the order of PGA, and SD in cm is under a hundredth of PSA in cm/s².
const SHORT_PERIOD_S: f64 = 0.5;
const LARGEST_SD_OVER_PGA: f64 = 0.03;

/// ESM gives its accelerations and its displacements in separate files with the same names.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum EsmSpectra {
    Acceleration,
    Displacement,
}

impl EsmSpectra {
    /// `None` for any other flatfile.
    pub fn of(flatfile: &Flatfile) -> Option<Self> {
        flatfile.names().iter().find(|name| OWN_NAMES.contains(&normalise(name).as_str()))?;
        let esm_names = flatfile.names().iter().enumerate().filter(|(_, name)| ResponseName::new(name).is_esm());
        let periods =
            esm_names.filter_map(|(column, name)| Some((column, Response::new(column, name).quantity?.period_s()?)));
        let filled: Vec<(usize, f64)> =
            periods.filter(|&(column, _)| flatfile.sampled_numbers(column).next().is_some()).collect();
        let pga = filled.iter().find(|&&(_, period_s)| period_s == 0.0);
        let short = filled.iter().find(|&&(_, period_s)| period_s > 0.0 && period_s <= SHORT_PERIOD_S);
        let (Some(&(pga, _)), Some(&(short, _))) = (pga, short) else { return Some(Self::Acceleration) };
        let ratio = |row: FlatRow| Some((row.value(short)? / row.value(pga)?).abs());
        let ratios: Vec<f64> = flatfile.sampled_rows().filter_map(ratio).collect();
        let small = ratios.iter().filter(|&&ratio| ratio < LARGEST_SD_OVER_PGA).count();
        Some(if 2 * small > ratios.len() { Self::Displacement } else { Self::Acceleration })
    }

    /// Adds what ESM's name leaves out.
    pub fn complete(self, response: Response) -> Response {
        if !ResponseName::new(&response.name).is_esm() {
            return response;
        }
        let quantity = match (self, response.quantity) {
            (Self::Displacement, Some(Quantity::Psa { period_s })) => Some(Quantity::Sd { period_s }),
            (_, quantity) => quantity,
        };
        Response { quantity, unit: Some(Unit::Centimetre), ..response }
    }
}
