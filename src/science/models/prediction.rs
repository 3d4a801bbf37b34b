//! What a model returns.

use serde::{Deserialize, Serialize};

use super::Model;
use crate::base::digits::short;
use crate::base::input::NumberRange;
use crate::base::wire::{Literal, literal};
use crate::science::spectrum::{Damping, Quantity, Spectrum};

/// A single number that comes with a spectrum, such as PGD, in g, cm/s or cm.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SummaryValue {
    #[serde(deserialize_with = "literal")]
    pub name: Literal,
    pub quantity: Quantity,
    pub value: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prediction {
    pub spectrum: Spectrum,
    /// The damping that the spectrum is for. A model may be unable to give the scenario's.
    pub damping: Damping,
    /// Why the scenario lies outside what the model's data support.
    pub cautions: Vec<String>,
    /// Why the result may mislead, even within the data. They are shown as cautions, but the curve stays solid.
    pub caveats: Vec<String>,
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
            caveats: Vec::new(),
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

    /// Cautions if an input lies outside the range that a model's authors state. `input` reads before that range.
    pub(super) fn limited(mut self, model: &Model, input: &str, value: f64, range: NumberRange) -> Self {
        if !range.limits.contains(value) {
            let (low, high) = (range.limits.low, range.with_unit(range.limits.high));
            self.cautions.push(format!("{} is meant for {input} {low}–{high}.", model.short_name));
        }
        self
    }

    /// For a model whose soil amplifies strong motion as much as weak.
    pub(super) fn with_linear_soil(mut self, is_on_soil: bool) -> Self {
        /// Where we start to say so.
        const STRONG_PGA_G: f64 = 0.3;
        if let Some(pga) = self.spectrum.pga_g.filter(|pga| is_on_soil && pga.value > STRONG_PGA_G) {
            self.caveats.push(format!(
                "Its soil is linear, but real soil softens under a PGA of {} g: short periods are likely too high, \
                 and long ones may be too low.",
                short(pga.value, 2)
            ));
        }
        self
    }

    pub fn cautions_and_caveats(&self) -> impl Iterator<Item = &String> {
        self.cautions.iter().chain(&self.caveats)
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
