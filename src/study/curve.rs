//! One spectrum on the plot, with what a reader needs to know about it.

use super::Reference;
use crate::choice::Choice;
use crate::models::{Context, Fact, Input, Prediction, Scenario};

/// Why a curve is there, which decides how it is drawn. A number is its place among its kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Model,
    Companion(usize),
    /// `share` runs from 0 to 1 along the family.
    Swept {
        share: f64,
    },
    Pin(usize),
    /// `repeated` marks the copies that follow a sweep.
    Reference {
        reference: Reference,
        repeated: bool,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// Its name in the CSV.
    pub id: String,
    pub name: String,
    /// The inputs that it was drawn for.
    pub detail: String,
    /// A few characters to write beside it on the plot; may be empty.
    pub tag: String,
    pub role: Role,
    pub source: &'static str,
    /// Present for the curves that a model predicts.
    pub scenario: Option<Scenario>,
    pub result: Prediction,
}

impl Curve {
    pub(super) fn predicted(scenario: Scenario, role: Role, context: &Context) -> Self {
        let result = scenario.predict(context);
        Self {
            id: scenario.model.id.into(),
            name: scenario.model.name.into(),
            detail: describe(&Scenario { damping: result.damping, ..scenario }),
            tag: String::new(),
            role,
            source: scenario.model.citation,
            scenario: Some(scenario),
            result,
        }
    }

    pub fn is_reference(&self) -> bool {
        matches!(self.role, Role::Reference { repeated: false, .. })
    }

    /// A reference's copy for one member of a sweep stays out of legends.
    pub fn is_listed(&self) -> bool {
        !matches!(self.role, Role::Reference { repeated: true, .. })
    }

    /// The peak motions and whatever else came with the spectrum.
    pub fn facts(&self) -> Vec<Fact> {
        use crate::spectrum::Quantity::{Psa, Psv};
        let spectrum = &self.result.spectrum;
        let peaks = [("PGA", Psa, spectrum.pga_g), ("PGV", Psv, spectrum.pgv_cm_s)];
        let peaks =
            peaks.into_iter().filter_map(|(name, quantity, peak)| Some(Fact { name, quantity, value: peak?.value }));
        peaks.chain(self.result.facts.iter().copied()).collect()
    }
}

/// A scenario in a few words: the four sliders, then each option that is off its default.
pub fn describe(scenario: &Scenario) -> String {
    let (model, default) = (scenario.model, Scenario::default());
    let mut parts = vec![
        format!("{} {}", scenario.magnitude_symbol(), scenario.magnitude),
        format!("{} km", scenario.distance_km),
        scenario.site_used().label(),
        format!("{}% damping", scenario.damping.percent()),
    ];
    let mut add = |input: Input, changed: bool, text: &dyn Fn() -> String| {
        parts.extend((model.takes(input) && changed).then(text));
    };
    let rule = scenario.damping_rule;
    add(Input::DampingRule, rule != default.damping_rule && scenario.damping != default.damping, &|| {
        format!("{} factor", rule.label())
    });
    add(Input::Mechanism, scenario.mechanism != default.mechanism, &|| {
        format!("{} fault", scenario.mechanism.label().to_lowercase())
    });
    add(Input::Percentile, scenario.percentile != default.percentile, &|| {
        format!("percentile {}", scenario.percentile)
    });
    add(Input::Coefficients, scenario.coefficients != default.coefficients, &|| "raw coefficients".into());
    add(Input::Ratios, scenario.ratios != default.ratios, &|| "mean ratios".into());
    add(Input::Ratios, scenario.typed_pga_g.is_some(), &|| {
        format!("PGA {} g", scenario.typed_pga_g.unwrap_or_default())
    });
    add(Input::Region, scenario.region != default.region, &|| scenario.region.label().into());
    parts.join(", ")
}
