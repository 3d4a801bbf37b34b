//! What a link holds about the Fit page.

use serde::{Deserialize, Serialize};

use crate::base::choice::choices;
use crate::science::fit::{FitOptions, Form};

choices! {
    /// How the regression finds k, the coefficient of anelastic attenuation.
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
    /// The value at which [`Attenuation::Typed`] holds k, in 1/km.
    pub typed_k: f64,
    /// Whether the simulated flatfile is fitted. A link can make that file again, unlike one that the user opened.
    pub simulated: bool,
    /// Whether the worked example is the flatfile on every page. Otherwise it only fills an empty Fit page.
    pub example: bool,
    pub panel: FitPanel,
}

impl Default for FitSettings {
    fn default() -> Self {
        let FitOptions { form, weighted, site_term, min_records, .. } = FitOptions::default();
        Self {
            form,
            weighted,
            site_term,
            min_records: min_records as f64,
            attenuation: Attenuation::default(),
            typed_k: -0.002,
            simulated: false,
            example: false,
            panel: FitPanel::default(),
        }
    }
}
