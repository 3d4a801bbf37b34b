//! What a regression gives: an equation, its parameters in the paper's notation, and notices.

use super::parameter::Parameter;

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
