//! The sentence that says what the model's value at one period means for a building.

use super::Curve;
use crate::base::digits::short;
use crate::base::span::Span;
use crate::science::models::{Component, Scenario, Sites, nehrp_class};
use crate::science::spectrum::{Damping, Quantity, Units};

/// Returns a sentence such as "A 1 s building, 10 km from an M 6.5 on soil, sways about 9.3 cm and feels 0.37 g
/// (median)."
pub fn building_sentence(model: &Curve, period_s: f64, units: Units) -> String {
    let Some(scenario) = &model.scenario else { return String::new() };
    let period = short(period_s, 3);
    let result = &model.result;
    let article = if period.starts_with('8') { "An" } else { "A" };
    let Some(ordinate) = result.spectrum.at(period_s) else {
        let span_words = |span: Span| format!(": it covers {} to {} s", short(span.low, 3), short(span.high, 3));
        let covered = result.spectrum.period_span_s().map(span_words).unwrap_or_default();
        return format!("{} gives no value for {} {period} s building{covered}.", model.name, article.to_lowercase());
    };
    let damping = (result.damping != Damping::STANDARD).then(|| format!("{}% damping", result.damping.percent()));
    let ductility = model.ductility(period_s).map(|ductility| format!("a ductility of {}", short(ductility, 2)));
    let properties: Vec<String> = damping.into_iter().chain(ductility).collect();
    let properties = if properties.is_empty() { String::new() } else { format!(" with {}", properties.join(" and ")) };
    let words = |quantity: Quantity, at| format!("{}\u{a0}{}", short(quantity.of(at, units), 2), quantity.unit(units));
    let force = words(Quantity::Psa, ordinate);
    let response = match (model.at_peak().at(period_s).map(|at| words(Quantity::Sd, at)), &model.inelastic) {
        (Some(sway), None) => format!("sways about {sway} and feels {force}"),
        (Some(sway), Some(_)) => format!("needs a yield strength of {force} and sways about {sway}"),
        (None, _) => format!("would need a ductility above 100 at a yield strength of {force}"),
    };
    let caution = result.cautions_and_caveats().next().map(|_| "see the caution".into());
    let direction = Some(scenario.component()).filter(|&component| component == Component::MaximumDirection);
    let direction = direction.map(|component| component.label().into());
    let asides: Vec<String> = scenario.percentile_words().into_iter().chain(direction).chain(caution).collect();
    let asides = if asides.is_empty() { String::new() } else { format!(" ({})", asides.join("; ")) };
    format!(
        "{article} {period}\u{a0}s building{properties}, {}\u{a0}km from an M\u{a0}{} on {}, {response}{asides}.",
        scenario.distance_km,
        scenario.magnitude,
        ground_words(scenario)
    )
}

fn ground_words(scenario: &Scenario) -> String {
    match scenario.model.sites {
        Sites::Classes(_) => scenario.site_used().short_label(),
        Sites::Vs30 => format!("class {} ground", nehrp_class(scenario.site.vs30())),
        Sites::SoilColumn { .. } => "the chosen site".into(),
    }
}
