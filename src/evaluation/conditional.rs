//! The model's conditional mean spectrum, as a curve.

use super::{Curve, Role};
use crate::digits::short;
use crate::models::{Prediction, Scenario};
use crate::spectrum::{Damping, conditional_mean};

const NAME: &str = "Conditional mean";

/// Given that the motion at `period_s` is at the model's own percentile.
pub(super) fn conditional_curve(model: &Curve, period_s: f64) -> Curve {
    let (spectrum, damping) = (&model.result.spectrum, model.result.damping);
    let level = model.scenario.as_ref().and_then(Scenario::percentile_words);
    let epsilon = model.scenario.as_ref().map_or(0.0, Scenario::epsilon);
    let not_drawn = |why: &str| (Prediction::empty(format!("Not drawn: {why}.")), format!("not drawn: {why}"));
    let (result, detail) = match (level, spectrum.at(period_s)) {
        (None, _) => not_drawn("the model gives no σ"),
        (_, None) => not_drawn("the model has no value at the cursor’s period"),
        (Some(level), Some(_)) => {
            let mean = conditional_mean(&spectrum.shifted(-epsilon), period_s, epsilon);
            let result = Prediction { damping, cautions: model.result.cautions.clone(), ..mean.into() }
                .note_if(epsilon == 0.0, "Given the median, it is the median. Raise the percentile to part them.")
                .note_if(damping != Damping::STANDARD, "Its correlations between periods are those of 5% spectra.");
            (result, format!("given the {level} at {} s (ε {:.2})", short(period_s, 3), epsilon))
        }
    };
    Curve {
        tag: NAME.into(),
        component: model.component,
        citation: Some(
            "Conditional mean of Baker (2011), with correlations of Baker & Jayaram (2008), Earthquake Spectra 24(1)",
        ),
        ..Curve::new("cms".into(), NAME.into(), detail, Role::Conditional, result)
    }
}
