//! From a state to its curves, verdicts and cautions. The page, the exports and the command line
//! all show this one result.

use super::differences::differences;
use super::references::Subject;
use super::verdict::{Exceedance, Reach};
use super::{Analysis, Curve, Kind, OwnSpectrum, Reference, Role, Shared, State};
use crate::choice::Choice;
use crate::models::{Context, MODELS, Prediction, Scenario};
use crate::spectrum::Units;

/// How the model stands against one reference.
#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    /// The reference's place in [`Evaluation::curves`].
    pub curve: usize,
    pub exceedance: Exceedance,
    pub reach: Option<Reach>,
    pub words: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Evaluation {
    /// The chosen model comes first.
    pub curves: Vec<Curve>,
    /// The period at which every table lists every curve.
    pub cursor_s: Option<f64>,
    pub verdicts: Vec<Verdict>,
    /// What concerns no single curve, such as where the models define their inputs differently.
    pub remarks: Vec<String>,
}

impl Evaluation {
    pub fn model(&self) -> &Curve {
        &self.curves[0]
    }

    /// The curves that legends and tables name.
    pub fn listed(&self) -> impl Iterator<Item = &Curve> {
        self.curves.iter().filter(|curve| curve.is_listed())
    }

    pub fn find(&self, id: &str) -> Option<&Curve> {
        self.curves.iter().find(|curve| curve.id == id)
    }

    pub fn cautions(&self) -> Vec<String> {
        self.remarks(|result| &result.cautions)
    }

    pub fn notes(&self) -> Vec<String> {
        self.remarks(|result| &result.notes)
    }

    /// Each remark once, after the names of the curves that it applies to.
    fn remarks(&self, of: fn(&Prediction) -> &Vec<String>) -> Vec<String> {
        let mut groups: Vec<(&str, Vec<&str>)> = Vec::new();
        for curve in self.listed() {
            for text in of(&curve.result) {
                match groups.iter_mut().find(|group| group.0 == text) {
                    Some((_, names)) => names.push(&curve.name),
                    None => groups.push((text, vec![&curve.name])),
                }
            }
        }
        groups.iter().map(|(text, names)| format!("{}: {text}", names.join("; "))).collect()
    }

    pub fn sources(&self) -> Vec<&'static str> {
        let mut sources = Vec::new();
        for curve in &self.curves {
            let scaled = curve.scenario.and_then(|scenario| scenario.damping_source());
            for source in [curve.source].into_iter().chain(scaled) {
                if !source.is_empty() && !sources.contains(&source) {
                    sources.push(source);
                }
            }
        }
        sources
    }
}

/// The curves that come from files.
#[derive(Clone, Copy, Default)]
pub struct Opened<'a> {
    pub records: Option<&'a Analysis>,
    pub spectra: &'a [Shared<OwnSpectrum>],
}

/// Formulas are exact at the cursor's period and at those that `context` asks for.
pub fn evaluate(state: &State, context: &Context, opened: Opened) -> Evaluation {
    let asked = [context.asked, &[state.display.cursor_s]].concat();
    let mut context = *context;
    context.asked = &asked;

    let mut curves = predicted_curves(state, &context);
    let references = reference_curves(state, &curves, &context);
    curves.extend(opened.records.iter().flat_map(|analysis| record_curves(state, analysis)));
    curves.extend(references);
    for (index, own) in opened.spectra.iter().enumerate() {
        let (id, detail) = (format!("own{}", index + 1), "your spectrum, taken to be for 5% damping".into());
        curves.push(Curve::new(id, own.name.clone(), detail, Role::Own(index), own.spectrum.clone().into()));
    }
    let scenarios: Vec<Scenario> = curves.iter().filter_map(|curve| curve.scenario).collect();
    Evaluation {
        cursor_s: Some(state.display.cursor_s),
        verdicts: verdicts(state, &curves, &context),
        remarks: differences(&scenarios),
        curves,
    }
}

fn predicted_curves(state: &State, context: &Context) -> Vec<Curve> {
    let tag = |scenario: &Scenario| state.sweep.label(scenario).split(',').next().unwrap_or_default().to_owned();
    let mut curves =
        vec![Curve { tag: tag(&state.scenario), ..Curve::predicted(state.scenario, Role::Model, context) }];
    let members = state.sweep.members(&state.scenario);
    let last = members.len().max(2) - 1;
    for (index, (value, scenario)) in members.into_iter().enumerate() {
        let curve = Curve::predicted(scenario, Role::Swept { share: index as f64 / last as f64 }, context);
        let id = format!("{}_{}_{value}", curve.id, state.sweep.over.id());
        // A member that the model lies on top of needs no tag of its own.
        let tag = Some(tag(&scenario)).filter(|tag| *tag != curves[0].tag).unwrap_or_default();
        curves.push(Curve { id, name: state.sweep.label(&scenario), tag, ..curve });
    }
    for model in state.companions() {
        let place = MODELS.iter().position(|&other| other == model).unwrap_or_default();
        let curve = Curve::predicted(Scenario { model, ..state.scenario }, Role::Companion(place), context);
        let name = if curve.name.contains(model.short_name) {
            curve.name
        } else {
            format!("{} ({})", curve.name, model.short_name)
        };
        curves.push(Curve { name, tag: model.short_name.into(), ..curve });
    }
    for (index, pin) in state.pins.iter().enumerate() {
        let curve = Curve::predicted(pin.scenario, Role::Pin(index), context);
        let number = format!("Pin {}", index + 1);
        let (name, tag) = match pin.label.chars().count() {
            0 => (number.clone(), number),
            1..=20 => (pin.label.clone(), pin.label.clone()),
            _ => (format!("{number}: {}", pin.label), number),
        };
        let same_model = pin.scenario.model == state.scenario.model;
        let detail = if same_model { curve.detail.clone() } else { format!("{}, {}", curve.name, curve.detail) };
        curves.push(Curve { id: format!("pin{}", index + 1), name, tag, detail, ..curve });
    }
    curves
}

pub fn record_curves(state: &State, analysis: &Analysis) -> Vec<Curve> {
    let (settings, damping) = (&state.records, analysis.plan.damping);
    let scaled = if settings.scale == 1.0 { String::new() } else { format!(", scaled {}×", settings.scale) };
    let shown =
        analysis.curves.iter().filter(|each| settings.show_channels || !matches!(each.kind, Kind::Channel { .. }));
    let curve = |each: &super::recorded::RecordCurve| {
        let ([id, name, detail, tag], (spectrum, energies)) = (analysis.words(each.kind), each.scaled(settings.scale));
        let detail = format!("{detail}{scaled}, {}% damping", damping.percent());
        let vertical = matches!(each.kind, Kind::Channel { vertical: true, .. });
        let result = Prediction { damping, ..spectrum.into() }
            .note_if(vertical, "It is vertical; the models predict horizontal motion.");
        let measures = match each.kind {
            Kind::Channel { index, .. } => analysis.plan.bank.loaded[index].measures(settings.scale, Units::Metric),
            _ => String::new(),
        };
        Curve { tag, energies, measures, ..Curve::new(id, name, detail, Role::Record(each.kind), result) }
    };
    shown.map(curve).collect()
}

fn reference_curves(state: &State, predicted: &[Curve], context: &Context) -> Vec<Curve> {
    let references = &state.references;
    let mut curves = Vec::new();
    for parent in predicted.iter().filter(|_| !references.shown.is_empty()) {
        let repeated = matches!(parent.role, Role::Swept { .. }) && references.follow_sweep;
        let Some(scenario) = parent.scenario.as_ref().filter(|_| repeated || parent.role == Role::Model) else {
            continue;
        };
        let subject = Subject::new(scenario, &parent.result, context, state.display.units);
        for &reference in references.shown.iter().filter(|&&reference| !repeated || references.follows_model(reference))
        {
            let curve = references.curve(reference, &subject);
            let id = if repeated { format!("{}_{}", curve.id, parent.id) } else { curve.id };
            curves.push(Curve { id, role: Role::Reference { reference, repeated }, ..curve });
        }
    }
    curves
}

fn verdicts(state: &State, curves: &[Curve], context: &Context) -> Vec<Verdict> {
    let model = &curves[0].result;
    let is_alone =
        curves.iter().filter_map(|curve| curve.scenario).all(|scenario| scenario.model == state.scenario.model);
    let subject = if is_alone { "The model" } else { &curves[0].name };
    let verdict = |(index, curve): (usize, &Curve)| {
        let reference = &curve.result;
        let exceedance = Exceedance::of(&model.spectrum, &reference.spectrum)?;
        let is_atc3 = matches!(curve.role, Role::Reference { reference: Reference::Atc3, .. });
        let reach = is_atc3.then(|| Reach::of(&state.scenario, &reference.spectrum, context));
        let name = if reference.damping == model.damping {
            curve.name.clone()
        } else {
            format!("{} (at {}%)", curve.name, reference.damping.percent())
        };
        let mut words = format!("{subject} {}.", exceedance.words(&name));
        words.extend(reach.map(|reach| format!(" {}", reach.words())));
        Some(Verdict { curve: index, exceedance, reach, words })
    };
    curves.iter().enumerate().filter(|(_, curve)| curve.is_reference()).filter_map(verdict).collect()
}
