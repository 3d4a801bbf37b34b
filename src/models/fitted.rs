//! The equations fitted on the Fit page, as a model of the explorer.

use super::{Context, Input, Model, Prediction, Scenario, Sites};
use crate::spectrum::Spectrum;

pub static MODEL: Model = Model {
    id: "fit",
    name: "Your fit",
    short_name: "Your fit",
    citation: "Equations fitted to the flatfile on the Fit page",
    equation: "The form chosen on the Fit page, fitted at each period",
    magnitude: "M",
    distance: "as the flatfile has it",
    sites: Sites::Vs30,
    site_meaning: "the fitted form’s class for this Vs30",
    component: "as the flatfile has it",
    range: "the periods, magnitudes and distances of the flatfile",
    magnitude_slider: (4.0, 8.5),
    distance_slider_km: (0.0, 400.0),
    inputs: &[Input::Mechanism, Input::Percentile, Input::DampingRule],
    median,
};

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    context.fitted.and_then(|fitted| fitted(scenario)).unwrap_or_else(|| {
        Prediction::from(Spectrum::default())
            .caution_if(true, "There is no fit to draw. Make one on the Fit page, or open the study that holds it.")
    })
}
