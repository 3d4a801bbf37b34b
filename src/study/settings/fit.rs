//! What a link holds about the Fit page.

use serde::{Deserialize, Serialize};

use crate::base::choice::choices;
use crate::science::fit::{Form, Options};

choices! {
    Attenuation { Free = "free" "Fitted", Paper = "paper" "Held at the paper’s values", Typed = "typed" "Held at a typed value" }
}

choices! {
    FitPanel {
        Data = "data" "Data",
        Coverage = "coverage" "Coverage",
        Events = "events" "Event terms",
        Residuals = "residuals" "Residuals",
        NearSource = "near" "Near-source test",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FitSettings {
    pub form: Form,
    pub weighted: bool,
    pub site_term: bool,
    pub min_records: f64,
    pub attenuation: Attenuation,
    pub typed_k: f64,
    /// The flatfile is the simulated one, which a link can bring back.
    pub simulated: bool,
    /// The flatfile is the worked example on every page, and not only on an otherwise empty Fit page.
    pub example: bool,
    pub panel: FitPanel,
}

impl Default for FitSettings {
    fn default() -> Self {
        let Options { form, weighted, site_term, min_records, .. } = Options::default();
        let (attenuation, panel) = (Attenuation::default(), FitPanel::default());
        Self {
            form,
            weighted,
            site_term,
            min_records: min_records as f64,
            attenuation,
            typed_k: -0.002,
            simulated: false,
            example: false,
            panel,
        }
    }
}
