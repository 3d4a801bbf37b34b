//! One spectrum on the plot, with what a reader needs to know about it.

use super::yielding::Inelastic;
use crate::base::input::Options;
use crate::science::design::{Basis, DesignSpectrum, Level};
use crate::science::models::{Component, Context, Model, Prediction, Scenario};
use crate::science::suite::{Energies, Measures, RecordKind};

/// A name stands beside its curve up to this many characters.
pub(super) const LONGEST_TAG: usize = 26;

/// Why a curve is there, which decides how it is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Model,
    /// Another model that follows the same sliders. `is_member` if the chosen model is an average of it and others.
    Companion {
        model: &'static Model,
        is_member: bool,
    },
    /// The model's conditional mean spectrum.
    Conditional,
    /// `share` runs from 0 to 1 along the family.
    Swept {
        share: f64,
    },
    Pin {
        index: usize,
    },
    Record(RecordKind),
    /// A spectrum from the user's file.
    Own {
        index: usize,
    },
    /// `repeated` marks the copies that follow a sweep.
    Design {
        design: &'static DesignSpectrum,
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
    /// Its place in the palette.
    pub hue: usize,
    pub citation: Option<&'static str>,
    /// Present for the curves that a model predicts.
    pub scenario: Option<Scenario>,
    pub result: Prediction,
    /// Present if the structure yields. The result's spectrum is then the one at yield.
    pub inelastic: Option<Inelastic>,
    /// Where it is known, for all but records.
    pub component: Option<Component>,
    /// A record's filter has spoilt the periods beyond this.
    pub usable_to_s: Option<f64>,
    pub energies: Energies,
    /// Present for a record's single channels.
    pub measures: Option<Measures>,
}

impl Curve {
    pub(super) fn new(id: String, name: String, detail: String, role: Role, result: Prediction) -> Self {
        Self {
            id,
            name,
            detail,
            tag: String::new(),
            role,
            hue: 0,
            citation: None,
            scenario: None,
            result,
            inelastic: None,
            component: None,
            usable_to_s: None,
            energies: Energies::default(),
            measures: None,
        }
    }

    pub(super) fn predicted(scenario: Scenario, role: Role, context: &Context) -> Self {
        let (model, result) = (scenario.model, scenario.predict(context));
        let detail = Scenario { damping: result.damping, ..scenario.clone() }.describe();
        Self {
            citation: Some(model.citation),
            component: Some(scenario.component()),
            scenario: Some(scenario),
            ..Self::new(model.id.into(), model.name.into(), detail, role, result)
        }
    }

    /// A design spectrum that cannot be drawn is still a curve: an empty one that says why.
    pub(super) fn designed(design: &'static DesignSpectrum, options: &Options, basis: &Basis) -> Self {
        let (result, detail) = design
            .draw(options, basis)
            .unwrap_or_else(|why| (Prediction::empty(format!("Not drawn: {why}.")), format!("not drawn: {why}")));
        let role = Role::Design { design, repeated: false };
        Self {
            citation: Some(design.citation),
            tag: design.name.into(),
            component: match (design.level)(options) {
                Level::Hazard => Some(basis.scenario.component()),
                _ => design.is_maximum_direction.then_some(Component::MaximumDirection),
            },
            ..Self::new(design.id.into(), design.name.into(), detail, role, result)
        }
    }

    /// Writes the start of its name beside it.
    pub(super) fn tagged_by_name(self) -> Self {
        let mut tag: String = self.name.chars().take(LONGEST_TAG).collect();
        tag.extend((tag.len() < self.name.len()).then_some('…'));
        Self { tag, ..self }
    }

    pub fn is_maximum_direction(&self) -> bool {
        self.component == Some(Component::MaximumDirection)
    }

    pub fn is_record(&self) -> bool {
        matches!(self.role, Role::Record(_))
    }

    /// Whether the model gets a verdict against it.
    pub fn is_reference(&self) -> bool {
        matches!(self.role, Role::Design { repeated: false, .. } | Role::Own { .. })
    }

    /// A design spectrum's copy for one member of a sweep stays out of legends.
    pub fn is_listed(&self) -> bool {
        !matches!(self.role, Role::Design { repeated: true, .. })
    }
}
