//! What a model returns.

use crate::spectrum::{Damping, Quantity, Spectrum};

/// A single number that comes with a spectrum, such as PGD, in g, cm/s or cm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SummaryValue {
    pub name: &'static str,
    pub quantity: Quantity,
    pub value: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Prediction {
    pub spectrum: Spectrum,
    /// The damping that the spectrum is for. A model may be unable to give the scenario's.
    pub damping: Damping,
    /// Why the scenario lies outside what the model's data support.
    pub cautions: Vec<String>,
    /// Assumptions worth knowing, within the range.
    pub notes: Vec<String>,
    /// Besides the spectrum's own PGA and PGV.
    pub summary_values: Vec<SummaryValue>,
}

impl From<Spectrum> for Prediction {
    fn from(spectrum: Spectrum) -> Self {
        Self {
            spectrum,
            damping: Damping::STANDARD,
            cautions: Vec::new(),
            notes: Vec::new(),
            summary_values: Vec::new(),
        }
    }
}

impl Prediction {
    /// No spectrum, and the reason.
    pub fn empty(caution: impl Into<String>) -> Self {
        Self::from(Spectrum::default()).caution_if(true, caution)
    }

    pub fn caution_if(mut self, applies: bool, text: impl Into<String>) -> Self {
        if applies {
            self.cautions.push(text.into());
        }
        self
    }

    pub fn note_if(self, applies: bool, text: impl Into<String>) -> Self {
        if applies { self.note(text) } else { self }
    }

    pub fn note(mut self, text: impl Into<String>) -> Self {
        self.notes.push(text.into());
        self
    }

    /// PGA, PGV and whatever else came with the spectrum.
    pub fn summary(&self) -> Vec<SummaryValue> {
        let pga =
            self.spectrum.pga_g.map(|peak| SummaryValue { name: "PGA", quantity: Quantity::Psa, value: peak.value });
        let pgv =
            self.spectrum.pgv_cm_s.map(|peak| SummaryValue { name: "PGV", quantity: Quantity::Psv, value: peak.value });
        pga.into_iter().chain(pgv).chain(self.summary_values.iter().copied()).collect()
    }
}
