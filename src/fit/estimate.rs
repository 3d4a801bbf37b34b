//! What a regression gives: an equation, its parameters in the paper's notation, and notices.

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

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub name: String,
    pub value: f64,
    /// Empty for a pure number.
    pub unit: &'static str,
    /// False if the value was held.
    pub fitted: bool,
}

impl Parameter {
    /// A pure number that was fitted.
    pub(super) fn new(name: impl Into<String>, value: f64) -> Self {
        Self { name: name.into(), value, unit: "", fitted: true }
    }

    pub(super) fn in_unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    pub(super) fn held_if(self, held: bool) -> Self {
        Self { fitted: !held, ..self }
    }
}
