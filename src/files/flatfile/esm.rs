//! Recognises the flatfiles of the Engineering Strong-Motion database (ESM), whose names state neither quantity nor
//! unit.

use super::names::normalise;
use super::response_name::is_esm;
use crate::files::table::Heading;
use crate::science::fit::{Quantity, ResponseColumn, Unit};

/// A flatfile with one of these normalised names is taken to be ESM's.
const OWN_NAMES: [&str; 5] = ["esmeventid", "epidist", "jbdist", "rupdist", "fmtypecode"];
/// Up to this period PSA is of the order of PGA, and SD in cm is under a hundredth of PSA in cm/s².
const SHORT_PERIOD_S: f64 = 0.5;
const LARGEST_SD_OVER_PGA: f64 = 0.03;

/// The quantity that an ESM flatfile's spectra hold. ESM gives accelerations and displacements in separate files, whose
/// columns have the same names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EsmSpectra {
    Acceleration,
    Displacement,
}

impl EsmSpectra {
    /// Tells the quantity by comparing a short-period ordinate with PGA. A flatfile that is not ESM's gives `None`.
    ///
    /// `sampled_values` gives a column's value in each of the same sample of rows.
    pub fn detect(headings: &[Heading], sampled_values: impl Fn(usize) -> Vec<Option<f64>>) -> Option<Self> {
        headings.iter().find(|heading| OWN_NAMES.contains(&normalise(&heading.text).as_str()))?;
        let esm_names = headings.iter().enumerate().filter(|(_, heading)| is_esm(heading));
        let periods = esm_names
            .filter_map(|(column, name)| Some((column, ResponseColumn::new(column, name).quantity?.period_s()?)));
        let filled: Vec<(usize, f64)> =
            periods.filter(|&(column, _)| sampled_values(column).iter().any(Option::is_some)).collect();
        let pga = filled.iter().find(|&&(_, period_s)| period_s == 0.0);
        let short = filled.iter().find(|&&(_, period_s)| period_s > 0.0 && period_s <= SHORT_PERIOD_S);
        let (Some(&(pga, _)), Some(&(short, _))) = (pga, short) else { return Some(Self::Acceleration) };
        let ratio = |(ordinate, peak): (Option<f64>, Option<f64>)| Some((ordinate? / peak?).abs());
        let ratios: Vec<f64> = sampled_values(short).into_iter().zip(sampled_values(pga)).filter_map(ratio).collect();
        let small = ratios.iter().filter(|&&ratio| ratio < LARGEST_SD_OVER_PGA).count();
        Some(if 2 * small > ratios.len() { Self::Displacement } else { Self::Acceleration })
    }

    /// Adds the quantity and the unit that ESM's name for a response leaves out.
    pub fn complete(self, response: ResponseColumn) -> ResponseColumn {
        let quantity = match (self, response.quantity) {
            (Self::Displacement, Some(Quantity::Psa { period_s })) => Some(Quantity::Sd { period_s }),
            (_, quantity) => quantity,
        };
        ResponseColumn { quantity, unit: Some(Unit::Centimetre), ..response }
    }
}
