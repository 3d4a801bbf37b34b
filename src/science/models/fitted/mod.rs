//! The equations fitted on the Fit page, as a model of the explorer.

use super::{
    Component, Context, DAMPING_RULE, Distance, Group, MECHANISM, MagnitudeScale, Model, PERCENTILE, Prediction,
    Scenario, Sites,
};
use crate::base::span::Span;

pub static MODEL: Model = Model {
    id: "fit",
    name: "Your fit",
    short_name: "Your fit",
    group: Group::Own,
    use_for: "For seeing your flatfile beside the published models.",
    citation: "Equations fitted to the flatfile on the Fit page",
    equation: "The form chosen on the Fit page, fitted at each period",
    magnitude_scale: |_| MagnitudeScale::Unstated,
    distance: Distance::Unstated,
    sites: Sites::Vs30,
    site_meaning: "the fitted form’s class for this Vs30",
    component: Component::Unstated,
    range: "the periods, magnitudes and distances of the flatfile",
    magnitude_slider: Span::new(4.0, 8.5),
    distance_slider_km: Span::new(0.0, 400.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE],
    median,
};

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    context.fitted.and_then(|fitted| fitted.predict(scenario)).unwrap_or_else(|| {
        Prediction::empty("There is no fit to draw. Make one on the Fit page, or open the study that holds it.")
    })
}
