//! The column of ground motions that a fit predicts.

use super::component::Component;
use super::quantity::{Quantity, Unit};
use super::response_name::ResponseName;
use super::table::Flatfile;
use crate::digits::short;

/// A column to fit. Any column can be fitted; only one with a quantity and a unit can be drawn as a spectrum.
#[derive(Clone, Debug, PartialEq)]
pub struct Response {
    pub column: usize,
    pub name: String,
    pub quantity: Option<Quantity>,
    pub unit: Option<Unit>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measure {
    pub quantity: Quantity,
    /// The factor from the column's unit to cm, cm/s or cm/s².
    pub to_cm_and_s: f64,
}

impl Response {
    /// Takes the quantity and the unit from the name, as far as it states them.
    pub fn new(column: usize, name: &str) -> Self {
        let parsed = ResponseName::new(name);
        Self { column, name: name.into(), quantity: parsed.quantity(), unit: parsed.unit() }
    }

    /// `None` unless the column can be drawn as part of a spectrum.
    pub fn measure(&self) -> Option<Measure> {
        let quantity = self.quantity.filter(|quantity| quantity.can_be_drawn())?;
        Some(Measure { quantity, to_cm_and_s: self.unit?.in_cm_and_s(quantity)? })
    }

    /// In words, such as "PSV at 1 s". A column of no known quantity keeps its name.
    pub fn title(&self) -> String {
        let at = |quantity: &str, period_s: f64| format!("{quantity} at {} s", short(period_s, 4));
        let quantity = match self.quantity {
            None => return self.name.clone(),
            Some(Quantity::Pga) => "PGA".into(),
            Some(Quantity::Pgv) => "PGV".into(),
            Some(Quantity::Psa { period_s }) => at("PSA", period_s),
            Some(Quantity::Psv { period_s }) => at("PSV", period_s),
            Some(Quantity::Sd { period_s }) => at("SD", period_s),
        };
        match self.component() {
            Component::Unstated => quantity,
            component => format!("{quantity}, {component}"),
        }
    }

    pub fn title_with_unit(&self) -> String {
        let unit = self.unit.zip(self.quantity).map(|(unit, quantity)| unit.symbol(quantity));
        format!("{} ({})", self.title(), unit.as_deref().unwrap_or("the file’s unit"))
    }

    pub fn component(&self) -> Component {
        ResponseName::new(&self.name).component()
    }

    /// Whether the column gives peaks with their signs, as ESM does for each channel. Where the name has no channel,
    /// both signs must be common: one negative number, however often it comes, is a mark for a missing value.
    pub(in crate::fit) fn is_signed(&self, flatfile: &Flatfile) -> bool {
        if !matches!(self.quantity, Some(Quantity::Pga | Quantity::Pgv)) {
            return false;
        }
        let values = flatfile.rows().filter_map(|row| row.value(self.column));
        let (negative, positive): (Vec<f64>, Vec<f64>) = values.partition(|&value| value < 0.0);
        let is_mark = negative.windows(2).all(|pair| pair[0] == pair[1]);
        let are_both_common = 4 * negative.len().min(positive.len()) >= negative.len().max(positive.len());
        !is_mark && (are_both_common || (self.component().is_as_recorded() && !positive.is_empty()))
    }

    pub(super) fn is_recognised(&self) -> bool {
        self.quantity.is_some()
    }

    /// What the name leaves open that could spoil the fit.
    pub(in crate::fit) fn notice(&self) -> Option<String> {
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
