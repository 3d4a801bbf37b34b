//! One spectrum on the plot, with what a reader needs to know about it.

use super::{Energies, Kind, Reference};
use crate::choice::Choice;
use crate::models::stochastic::Source;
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
    Record(Kind),
    /// A spectrum from the user's file.
    Own(usize),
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
    pub energies: Energies,
    /// A channel's peaks, Arias intensity and duration, for the CSV.
    pub measures: String,
}

impl Curve {
    pub(super) fn new(id: String, name: String, detail: String, role: Role, result: Prediction) -> Self {
        Self {
            id,
            name,
            detail,
            tag: String::new(),
            role,
            source: "",
            scenario: None,
            result,
            energies: Energies::default(),
            measures: String::new(),
        }
    }

    pub(super) fn predicted(scenario: Scenario, role: Role, context: &Context) -> Self {
        let (model, result) = (scenario.model, scenario.predict(context));
        let detail = describe(&Scenario { damping: result.damping, ..scenario });
        Self {
            source: model.citation,
            scenario: Some(scenario),
            ..Self::new(model.id.into(), model.name.into(), detail, role, result)
        }
    }

    pub fn is_record(&self) -> bool {
        matches!(self.role, Role::Record(_))
    }

    pub fn is_reference(&self) -> bool {
        matches!(self.role, Role::Reference { repeated: false, .. } | Role::Own(_))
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
        if model.takes(Input::Source) { describe_source(&scenario.source) } else { scenario.site_used().label() },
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
        format!("{} fault", scenario.mechanism.label().to_ascii_lowercase())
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

fn describe_source(source: &Source) -> String {
    let (own, usual) = (source.parameters, Source::default().parameters);
    let site = [
        "deep soil (Table 2)",
        "deep soil (Table 1)",
        "60 m of soil",
        "soil with no step",
        "bare rock",
        "your soil column",
    ];
    let mut parts = vec![site[source.column as usize].into(), format!("{} bar", own.stress_bar)];
    parts.extend(source.typed_kappa_s.map(|kappa_s| format!("κ₀ {kappa_s} s")));
    parts.extend(
        ((own.q0, own.q_exponent) != (usual.q0, usual.q_exponent))
            .then(|| format!("Q {} f^{}", own.q0, own.q_exponent)),
    );
    parts.extend(
        (own.critical_magnitude != usual.critical_magnitude).then(|| format!("critical M {}", own.critical_magnitude)),
    );
    parts.extend((own.lambda != usual.lambda).then(|| format!("λ {}", own.lambda)));
    parts.join(", ")
}
