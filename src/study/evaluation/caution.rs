//! Collects the cautions and notes of all the curves, so that each is said only once.

use super::differences::{SharedText, group_by_text};
use super::{Curve, Evaluation};
use crate::science::design::Remedy;

#[derive(Clone, Debug, PartialEq)]
pub struct Caution {
    pub words: String,
    pub remedy: Option<Remedy>,
}

impl Caution {
    /// Makes a caution, with no remedy, of each sentence.
    pub fn all(sentences: Vec<String>) -> Vec<Self> {
        sentences.into_iter().map(|words| Self { words, remedy: None }).collect()
    }
}

/// Returns each text once, after the names of the curves that it applies to.
fn distinct_texts<'a>(texts: impl Iterator<Item = (&'a String, &'a Curve)>) -> Vec<String> {
    let groups = group_by_text(texts.map(|(text, curve)| (text.as_str(), curve.name.as_str())));
    groups.iter().map(SharedText::with_names).collect()
}

fn notes_of<'a>(curves: impl Iterator<Item = &'a Curve>) -> Vec<String> {
    distinct_texts(curves.flat_map(|curve| curve.result.notes.iter().map(move |note| (note, curve))))
}

impl Evaluation {
    /// Returns every caution. The verdicts' mismatches come first, because the user may be able to fix them with a
    /// click.
    pub fn cautions_with_remedies(&self) -> Vec<Caution> {
        let mismatches = || {
            self.verdicts
                .iter()
                .flat_map(|verdict| verdict.mismatches.iter().map(|mismatch| (mismatch, &self.curves[verdict.curve])))
        };
        let with_remedy = |group: &SharedText| Caution {
            words: group.with_names(),
            remedy: mismatches()
                .find(|(mismatch, _)| mismatch.words == group.text)
                .and_then(|(mismatch, _)| mismatch.remedy.clone()),
        };
        let groups =
            group_by_text(mismatches().map(|(mismatch, reference)| (mismatch.words.as_str(), reference.name.as_str())));
        let mut cautions: Vec<Caution> = groups.iter().map(with_remedy).collect();
        cautions.extend(Caution::all(self.mismatches_of_pins()));
        let of_curves =
            self.listed().flat_map(|curve| curve.result.cautions_and_caveats().map(move |text| (text, curve)));
        cautions.extend(Caution::all(distinct_texts(of_curves)));
        cautions
    }

    pub fn cautions(&self) -> Vec<String> {
        self.cautions_with_remedies().into_iter().map(|caution| caution.words).collect()
    }

    /// Returns the cautions for a view that draws only records.
    pub fn cautions_of_records(&self) -> Vec<Caution> {
        let records = self.curves.iter().filter(|curve| curve.is_record());
        Caution::all(distinct_texts(
            records.flat_map(|curve| curve.result.cautions_and_caveats().map(move |text| (text, curve))),
        ))
    }

    /// Returns the mismatches between pins and references, except those that the chosen model has too. They have no
    /// remedy, because a pin is frozen.
    fn mismatches_of_pins(&self) -> Vec<String> {
        let mut sentences = Vec::new();
        for verdict in &self.pin_verdicts {
            let live = self.verdicts.iter().find(|live| live.curve == verdict.curve);
            let [pin, reference] = [verdict.subject, verdict.curve].map(|index| &self.curves[index].name);
            let own = verdict
                .mismatches
                .iter()
                .filter(|mismatch| live.is_none_or(|live| !live.mismatches.contains(mismatch)));
            sentences.extend(own.map(|mismatch| (mismatch.words.as_str(), format!("{reference} against “{pin}”"))));
        }
        let groups = group_by_text(sentences.iter().map(|(words, names)| (*words, names.as_str())));
        groups.iter().map(SharedText::with_names).collect()
    }

    pub fn notes(&self) -> Vec<String> {
        notes_of(self.listed())
    }

    /// Returns the notes on the directions that combinations of channels assume. A script needs to see these too.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn assumed_directions(&self) -> Vec<String> {
        use super::Role;
        use crate::science::suite::RecordKind::{Mean, Pair};
        notes_of(self.curves.iter().filter(|curve| matches!(curve.role, Role::Record(Pair { .. } | Mean { .. }))))
    }
}
