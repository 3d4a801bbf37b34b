//! The estimate that a regression returns, and its coefficients in the notation of their paper.

use serde::{Deserialize, Serialize};

use crate::base::wire::{Literal, literal};

/// One coefficient of a fitted equation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameter {
    /// The name in ASCII, for the CSV.
    pub name: String,
    /// The symbol as the paper writes it. What follows an underscore is a subscript, as in `σ_y`.
    pub symbol: String,
    #[serde(deserialize_with = "literal")]
    pub meaning: Literal,
    pub value: f64,
    /// The standard error is `None` for a held term, and where there is no sound estimate.
    pub standard_error: Option<f64>,
    /// The unit is empty for a pure number.
    #[serde(deserialize_with = "literal")]
    pub unit: Literal,
    /// Whether the value was fitted. It is false if the value was held.
    pub fitted: bool,
}

impl Parameter {
    /// Makes a fitted parameter that has no unit and no standard error.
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

/// The result of a regression: an equation, its parameters in the paper's notation, and notices.
pub struct Estimate<Equation> {
    pub equation: Equation,
    pub parameters: Vec<Parameter>,
    pub notices: Vec<String>,
}

impl<Equation> Estimate<Equation> {
    pub fn map<Other>(self, convert: impl FnOnce(Equation) -> Other) -> Estimate<Other> {
        Estimate { equation: convert(self.equation), parameters: self.parameters, notices: self.notices }
    }
}
