//! One coefficient of a fitted equation, in its paper's notation.

use serde::{Deserialize, Serialize};

use crate::base::wire::{Literal, literal};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameter {
    /// In ASCII, for the CSV.
    pub name: String,
    /// As the paper writes it. What follows an underscore is a subscript, as in `σ_y`.
    pub symbol: String,
    #[serde(deserialize_with = "literal")]
    pub meaning: Literal,
    pub value: f64,
    /// `None` for a held term, and where there is no sound estimate.
    pub standard_error: Option<f64>,
    /// Empty for a pure number.
    #[serde(deserialize_with = "literal")]
    pub unit: Literal,
    /// False if the value was held.
    pub fitted: bool,
}

impl Parameter {
    /// A pure number that was fitted.
    pub(super) fn new(name: impl Into<String>, meaning: &'static str, value: f64) -> Self {
        let name = name.into();
        Self { symbol: symbol(&name), name, meaning, value, standard_error: None, unit: "", fitted: true }
    }

    pub(super) fn in_unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    pub(super) fn with_error(self, standard_error: Option<f64>) -> Self {
        Self { standard_error: standard_error.filter(|error| self.fitted && error.is_finite()), ..self }
    }

    pub(super) fn held_if(self, held: bool) -> Self {
        Self { fitted: !held, standard_error: self.standard_error.filter(|_| !held), ..self }
    }

    /// The symbol for text that cannot have subscripts: `σy`, or `c₁ (class B)`.
    pub fn plain_symbol(&self) -> String {
        plain_symbol(&self.name)
    }
}

fn symbol(name: &str) -> String {
    const SPELLINGS: [(&str, &str); 5] = [("alpha", "α"), ("beta", "β"), ("sigma", "σ"), ("1", "₁"), ("2", "₂")];
    SPELLINGS.iter().fold(name.into(), |text, (spelt, sign)| text.replace(spelt, sign))
}

pub(super) fn plain_symbol(name: &str) -> String {
    let symbol = symbol(name);
    match symbol.split_once('_') {
        Some((letter, class @ ("B" | "C"))) => format!("{letter} (class {class})"),
        _ => symbol.replace('_', ""),
    }
}
