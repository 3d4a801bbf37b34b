//! The column of ground motions that a fit predicts.

use super::response_name::ResponseName;
use super::table::Flatfile;
use crate::science::fit::{Quantity, Response};

impl Response {
    /// Takes the quantity and the unit from the name, as far as it states them.
    pub fn new(column: usize, name: &str) -> Self {
        let parsed = ResponseName::new(name);
        Self {
            column,
            name: name.into(),
            quantity: parsed.quantity(),
            unit: parsed.unit(),
            component: parsed.component(),
        }
    }

    /// Whether the column gives peaks with their signs, as ESM does for each channel. Where the name has no channel,
    /// both signs must be common: one negative number, however often it comes, is a mark for a missing value.
    pub(super) fn is_signed(&self, flatfile: &Flatfile) -> bool {
        if !matches!(self.quantity, Some(Quantity::Pga | Quantity::Pgv)) {
            return false;
        }
        let values = flatfile.rows().filter_map(|row| row.value(self.column));
        let (negative, positive): (Vec<f64>, Vec<f64>) = values.partition(|&value| value < 0.0);
        let is_mark = negative.windows(2).all(|pair| pair[0] == pair[1]);
        let are_both_common = 4 * negative.len().min(positive.len()) >= negative.len().max(positive.len());
        !is_mark && (are_both_common || (self.component.is_as_recorded() && !positive.is_empty()))
    }

    pub(super) fn is_recognised(&self) -> bool {
        self.quantity.is_some()
    }

    /// What the name leaves open that could spoil the fit.
    pub(super) fn notice(&self) -> Option<String> {
        let name = ResponseName::new(&self.name);
        let doubt = match self.quantity {
            _ if name.is_logarithm() => "seems to hold logarithms, but the fit takes its own",
            Some(Quantity::Psa { .. }) if name.has_word("sa") => "is taken as PSA, not as absolute acceleration",
            Some(Quantity::Psv { .. }) if name.has_word("sv") => "is taken as PSV, not as relative velocity",
            Some(Quantity::Psa { .. }) if name.is_esm() => "is taken as PSA",
            Some(Quantity::Sd { .. }) if name.is_esm() => "is taken as SD, since the spectra are too small for PSA",
            _ => return None,
        };
        Some(format!("The column \"{}\" {doubt}.", self.name))
    }
}
