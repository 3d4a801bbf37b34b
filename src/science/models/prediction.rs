//! The result of a model: a spectrum, with its cautions and notes.

use serde::{Deserialize, Serialize};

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
    /// The ways in which the scenario lies outside the range that the model's data support.
    pub cautions: Vec<String>,
    /// The reasons that the result may mislead even within that range. They are shown as cautions, but the curve stays
    /// solid.
    pub caveats: Vec<String>,
    /// The assumptions that a user should know of, even within the range.
    pub notes: Vec<String>,
    /// The values that come with the spectrum, other than its PGA and PGV.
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
    /// A prediction with no spectrum, and a caution that gives the reason.
    pub fn empty(caution: impl Into<String>) -> Self {
        Self::from(Spectrum::default()).caution_if(true, caution)
    }

    pub fn caution_if(mut self, applies: bool, text: impl Into<String>) -> Self {
        if applies {
            self.cautions.push(text.into());
        }
        self
    }

    /// Adds a caution if an input lies outside the range that a model's authors state. `input` is the phrase that
    /// precedes the range in the message.
    pub(super) fn caution_outside(mut self, model_name: &str, input: &str, value: f64, range: NumberRange) -> Self {
        if !range.limits.contains(value) {
            let low = range.limits.low;
            let high = range.with_unit(range.limits.high);
            self.cautions.push(format!("{model_name} is meant for {input} {low}–{high}."));
        }
        self
    }

    /// Adds a caveat about strong motion on soil, for a model whose soil amplifies strong motion as much as weak.
    pub(super) fn with_linear_soil(mut self, is_on_soil: bool) -> Self {
        /// The PGA above which the caveat is given.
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

    /// The PGA, the PGV and the other values that came with the spectrum.
    pub fn summary(&self) -> Vec<SummaryValue> {
        let pga =
            self.spectrum.pga_g.map(|peak| SummaryValue { name: "PGA", quantity: Quantity::Psa, value: peak.value });
        let pgv =
            self.spectrum.pgv_cm_s.map(|peak| SummaryValue { name: "PGV", quantity: Quantity::Psv, value: peak.value });
        pga.into_iter().chain(pgv).chain(self.summary_values.iter().copied()).collect()
    }
}
