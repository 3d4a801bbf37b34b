//! The cautions and notes of all the curves, each said once.

use super::differences::{Group, grouped};
use super::{Curve, Evaluation};
use crate::science::design::Remedy;

#[derive(Clone, Debug, PartialEq)]
pub struct Caution {
    pub words: String,
    pub remedy: Option<Remedy>,
}

impl Caution {
    /// With no remedies.
    pub fn all(sentences: Vec<String>) -> Vec<Self> {
        sentences.into_iter().map(|words| Self { words, remedy: None }).collect()
    }
}

/// Each text once, after the names of the curves that it applies to.
fn gathered<'a>(texts: impl Iterator<Item = (&'a String, &'a Curve)>) -> Vec<String> {
    let groups = grouped(texts.map(|(text, curve)| (text.as_str(), curve.name.as_str())));
    groups.iter().map(Group::after_names).collect()
}

fn notes_of<'a>(curves: impl Iterator<Item = &'a Curve>) -> Vec<String> {
    gathered(curves.flat_map(|curve| curve.result.notes.iter().map(move |note| (note, curve))))
}

impl Evaluation {
    /// Those of the verdicts come first, since a click may mend them.
    pub fn cautions_with_remedies(&self) -> Vec<Caution> {
        let mismatches = || {
            self.verdicts
                .iter()
                .flat_map(|verdict| verdict.mismatches.iter().map(|each| (each, &self.curves[verdict.curve])))
        };
        let with_remedy = |group: &Group| Caution {
            words: group.after_names(),
            remedy: mismatches().find(|(each, _)| each.words == group.text).and_then(|(each, _)| each.remedy.clone()),
        };
        let groups = grouped(mismatches().map(|(each, reference)| (each.words.as_str(), reference.name.as_str())));
        let mut cautions: Vec<Caution> = groups.iter().map(with_remedy).collect();
        cautions.extend(Caution::all(self.mismatches_of_pins()));
        let of_curves =
            self.listed().flat_map(|curve| curve.result.cautions_and_caveats().map(move |text| (text, curve)));
        cautions.extend(Caution::all(gathered(of_curves)));
        cautions
    }

    pub fn cautions(&self) -> Vec<String> {
        self.cautions_with_remedies().into_iter().map(|caution| caution.words).collect()
    }

    /// For a view that draws records alone.
    pub fn cautions_of_records(&self) -> Vec<Caution> {
        let records = self.curves.iter().filter(|curve| curve.is_record());
        Caution::all(gathered(
            records.flat_map(|curve| curve.result.cautions_and_caveats().map(move |text| (text, curve))),
        ))
    }

    /// A pin is frozen, so these have no remedy. What the live model shares with it is not said again.
    fn mismatches_of_pins(&self) -> Vec<String> {
        let mut sentences = Vec::new();
        for verdict in &self.pin_verdicts {
            let live = self.verdicts.iter().find(|live| live.curve == verdict.curve);
            let [pin, reference] = [verdict.subject, verdict.curve].map(|index| &self.curves[index].name);
            let own = verdict.mismatches.iter().filter(|each| live.is_none_or(|live| !live.mismatches.contains(each)));
            sentences.extend(own.map(|each| (each.words.as_str(), format!("{reference} against “{pin}”"))));
        }
        let groups = grouped(sentences.iter().map(|(words, names)| (*words, names.as_str())));
        groups.iter().map(Group::after_names).collect()
    }

    pub fn notes(&self) -> Vec<String> {
        notes_of(self.listed())
    }

    /// The notes on what combinations of channels assume, which a script should see too.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn assumed_directions(&self) -> Vec<String> {
        use super::Role;
        use crate::science::suite::RecordKind::{Mean, Pair};
        notes_of(self.curves.iter().filter(|curve| matches!(curve.role, Role::Record(Pair { .. } | Mean { .. }))))
    }
}
