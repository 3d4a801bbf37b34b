//! The model's conditional mean spectrum, as a curve.

use super::kind::{Given, Kind, Offer, Section};
use crate::base::digits::short;
use crate::base::stroke::Stroke;
use crate::science::models::{Context, PERCENTILE, Prediction};
use crate::science::spectrum::{Damping, FARTHEST_EPSILON, Spectrum, conditional_mean};
use crate::study::evaluation::curve::{Action, Curve, Role};
use crate::study::evaluation::hues::BLACK;
use crate::study::settings::{Condition, State, keys};

pub const CONDITIONAL_MEAN_ID: &str = "cms";
const NAME: &str = "Conditional mean";

pub struct ConditionalMean;

impl Kind for ConditionalMean {
    fn add_curves(&self, Given { state, context, .. }: &Given, curves: &mut Vec<Curve>) {
        curves.extend(state.conditional_mean.then(|| conditional_curve(&curves[0], state, context)));
    }

    fn offers(&self, Given { state, .. }: &Given) -> Vec<Offer> {
        if state.conditional_mean || !state.scenario.model.takes(&PERCENTILE) {
            return Vec::new();
        }
        let add = |state: &mut State| {
            state.conditional_mean = true;
            if state.scenario.is_median() {
                state.scenario.options.set(&PERCENTILE, 84.0);
            }
        };
        let raised = "The percentile is now 84: at the median, the two curves would be one.";
        let confirmation = state.scenario.is_median().then_some(raised);
        vec![Offer { confirmation, ..Offer::new(Section::Target, "Conditional mean spectrum", add) }]
    }
}

/// The level at the cursor's period on which the spectrum is conditioned.
struct Conditioning {
    words: String,
    epsilon: f64,
}

impl Conditioning {
    /// The error says why there is no such level.
    fn of(state: &State, median: &Spectrum, context: &Context) -> Result<Self, &'static str> {
        let scenario = &state.scenario;
        let period_s = state.display.cursor_s;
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

/// The spectrum is conditioned on the model's own percentile at the cursor's period, or on the uniform hazard there.
fn conditional_curve(model: &Curve, state: &State, context: &Context) -> Curve {
    let period_s = state.display.cursor_s;
    let median = model.result.spectrum.shifted(-state.scenario.epsilon());
    let damping = model.result.damping;
    let (result, detail) = match Conditioning::of(state, &median, context) {
        Err(why) => (Prediction::empty(format!("Not drawn: {why}.")), format!("not drawn: {why}")),
        Ok(Conditioning { words, epsilon }) => {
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
        hue: BLACK,
        stroke: Stroke::solid(2.6),
        controls: vec![keys::CONDITION.key],
        removal: Some(Action::on_state(|state| state.conditional_mean = false)),
        component: model.component,
        citation: Some(
            "Conditional mean of Baker (2011), with correlations of Baker & Jayaram (2008), Earthquake Spectra 24(1)",
        ),
        ..Curve::new(CONDITIONAL_MEAN_ID.into(), NAME.into(), detail, Role::Plain, result)
    }
}
