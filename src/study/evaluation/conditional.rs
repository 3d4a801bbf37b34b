//! The model's conditional mean spectrum, as a curve.

use super::{Curve, Role};
use crate::base::digits::short;
use crate::science::models::{Context, Prediction};
use crate::science::spectrum::{Damping, FARTHEST_EPSILON, Spectrum, conditional_mean};
use crate::study::settings::{Condition, State};

const NAME: &str = "Conditional mean";

/// The level that the motion is given to have.
struct Given {
    words: String,
    epsilon: f64,
}

impl Given {
    /// The error says why there is none.
    fn of(state: &State, median: &Spectrum, context: &Context) -> Result<Self, &'static str> {
        let (scenario, period_s) = (&state.scenario, state.display.cursor_s);
        let percentile = scenario.percentile_words().ok_or("the model gives no σ")?;
        median.at(period_s).ok_or("the model has no value at the cursor’s period")?;
        if state.condition == Condition::Percentile {
            return Ok(Self { words: percentile, epsilon: scenario.epsilon() });
        }
        let level = context.uniform_hazard.and_then(|uniform| uniform.spectrum.at(period_s));
        let epsilon = level.and_then(|level| median.epsilon_of(period_s, level.psa_g()));
        Ok(Self {
            words: "uniform hazard".into(),
            epsilon: epsilon.ok_or("there is no uniform hazard to condition on")?,
        })
    }
}

/// Given that the motion at the cursor's period is at the model's own percentile, or at the uniform hazard.
pub(super) fn conditional_curve(model: &Curve, state: &State, context: &Context) -> Curve {
    let (scenario, period_s) = (&state.scenario, state.display.cursor_s);
    let (median, damping) = (model.result.spectrum.shifted(-scenario.epsilon()), model.result.damping);
    let (result, detail) = match Given::of(state, &median, context) {
        Err(why) => (Prediction::empty(format!("Not drawn: {why}.")), format!("not drawn: {why}")),
        Ok(Given { words, epsilon }) => {
            let mean = conditional_mean(&median, period_s, epsilon);
            let result = Prediction { damping, cautions: model.result.cautions.clone(), ..mean.into() }
                .caution_if(
                    epsilon.abs() > FARTHEST_EPSILON,
                    "This earthquake’s shaking is too far from the uniform hazard for records to bear out the spectrum.",
                )
                .note_if(epsilon == 0.0, "Given the median, it is the median. Raise the percentile to part them.")
                .note_if(damping != Damping::STANDARD, "Its correlations between periods are those of 5% spectra.");
            (result, format!("given the {words} at {} s (ε {epsilon:.2})", short(period_s, 3)))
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
