//! One spectrum on the plot, with what a reader needs to know about it.

use std::fmt;
use std::sync::Arc;

use crate::base::stroke::Stroke;
use crate::science::design::DesignSpectrum;
use crate::science::models::{Component, Context, Model, Prediction, Scenario};
use crate::science::spectrum::Spectrum;
use crate::science::suite::{Energies, Measures, RecordKind};
use crate::study::settings::State;
use crate::study::{CurveKey, Study};

/// A name stands beside its curve up to this many characters.
pub(super) const LONGEST_TAG: usize = 26;

/// The part that a curve plays in verdicts and views. A new kind of curve is `Plain` unless one of those has to know it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// The curve is drawn, listed and exported, and records can be scaled to it.
    Plain,
    Model,
    /// Another model that follows the same sliders. `is_member` is set if the chosen model is an average of it and others.
    Companion {
        model: &'static Model,
        is_member: bool,
    },
    /// A member of a family. `share` runs from 0 to 1 along the family.
    Swept {
        share: f64,
    },
    Pin,
    Record(RecordKind),
    /// A spectrum from the user's file.
    Own,
    /// `repeated` marks the copies that follow a family.
    Design {
        design: &'static DesignSpectrum,
        repeated: bool,
    },
}

/// A change to the study that a button makes.
#[derive(Clone)]
pub struct Action(Arc<dyn Fn(&mut Study) + Send + Sync>);

impl Action {
    pub fn on_study(change: impl Fn(&mut Study) + Send + Sync + 'static) -> Self {
        Self(Arc::new(change))
    }

    pub fn on_state(change: impl Fn(&mut State) + Send + Sync + 'static) -> Self {
        Self::on_study(move |study| change(&mut study.state))
    }

    pub fn apply(&self, study: &mut Study) {
        (self.0)(study);
    }
}

/// An action follows from the curve or the offer that holds it, so it takes no part in comparing those.
impl PartialEq for Action {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for Action {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("Action")
    }
}

/// What an inelastic curve has besides its yield spectrum, which takes the elastic spectrum's place.
#[derive(Clone, Debug, PartialEq)]
pub struct Inelastic {
    pub elastic: Spectrum,
    /// This spectrum's SD is the peak displacement. Its PSA and PSV have no meaning.
    pub at_peak: Spectrum,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// The curve's name in links and in the CSV. Pins, spectra and channels are numbered in it.
    pub id: String,
    /// The key stays the same when the numbers change.
    pub key: CurveKey,
    pub name: String,
    /// The inputs that the curve was drawn for.
    pub detail: String,
    /// A few characters to write beside the curve on the plot. They may be empty.
    pub tag: String,
    pub role: Role,
    /// The curve's place in the palette. Its kind asks for one, and `hues` moves it if that place is taken.
    pub hue: usize,
    pub stroke: Stroke,
    /// The link keys of the settings that the curve's row opens to.
    pub controls: Vec<&'static str>,
    /// What the ✕ on the curve's row does. The chosen model has none.
    pub removal: Option<Action>,
    pub citation: Option<&'static str>,
    /// The scenario, if a model predicts the curve.
    pub scenario: Option<Scenario>,
    pub result: Prediction,
    /// The elastic and peak spectra, if the structure yields. The result's spectrum is then the yield spectrum.
    pub inelastic: Option<Inelastic>,
    /// The horizontal component, where it is known. Records have none.
    pub component: Option<Component>,
    /// The longest usable period of a filtered record.
    pub usable_to_s: Option<f64>,
    pub energies: Energies,
    /// The peaks, Arias intensity and duration of a record's single channel.
    pub measures: Option<Measures>,
}

impl Curve {
    pub(super) fn new(id: String, name: String, detail: String, role: Role, result: Prediction) -> Self {
        Self {
            key: CurveKey::Named(id.clone()),
            id,
            name,
            detail,
            tag: String::new(),
            role,
            hue: 0,
            stroke: Stroke::solid(Stroke::USUAL_WIDTH),
            controls: Vec::new(),
            removal: None,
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

    pub(super) fn predicted(id: String, scenario: Scenario, role: Role, context: &Context) -> Self {
        let model = scenario.model;
        let result = scenario.predict(context);
        let detail = Scenario { damping: result.damping, ..scenario.clone() }.describe();
        Self {
            citation: Some(model.citation),
            component: Some(scenario.component()),
            scenario: Some(scenario),
            ..Self::new(id, model.name.into(), detail, role, result)
        }
    }

    /// Writes the start of the name beside the curve.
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

    /// Whether the model gets a verdict against this curve.
    pub fn is_reference(&self) -> bool {
        matches!(self.role, Role::Design { repeated: false, .. } | Role::Own)
    }

    /// A design spectrum's copy for one member of a sweep stays out of legends.
    pub fn is_listed(&self) -> bool {
        !matches!(self.role, Role::Design { repeated: true, .. })
    }
}
