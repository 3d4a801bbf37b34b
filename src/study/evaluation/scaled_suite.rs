//! A suite against its target: its mean, a verdict, and what a reviewer would ask about.

use super::kinds::{CONDITIONAL_MEAN_ID, record_stroke};
use super::{Caution, Curve, Evaluation, Role};
use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::base::span::Span;
use crate::science::design::{Mismatch, Remedy};
use crate::science::models::{Component, Prediction};
use crate::science::spectrum::{PERIOD_SPAN_S, Ratio, Spectrum};
use crate::science::suite::{
    FLOOR, RecordKind, SuiteMeasure, SuiteSpectra, Treatments, fitted_scale, lowest_ratio, suite_mean,
};
use crate::study::settings::{State, keys};

/// Chapter 16 of ASCE 7 asks for this many.
const LEAST_PAIRS: usize = 11;
/// Beyond these, practice doubts that a record still resembles the motion that it stands for.
const USUAL_FACTORS: Span = Span::new(0.25, 4.0);

#[derive(Clone, Debug, PartialEq)]
pub struct ScaledSuite {
    /// Its place among the evaluation's curves.
    pub target: usize,
    pub periods_s: Span,
    /// The scaled spectra of the recordings that count, each with its recording's place.
    pub members: Vec<(usize, Spectrum)>,
    pub mean: Curve,
    /// Of the mean to the target; `None` if they share no period in the range.
    pub lowest: Option<Ratio>,
    pub verdict: String,
    pub cautions: Vec<Caution>,
}

impl Evaluation {
    /// What a suite can be scaled to.
    pub fn targets(&self) -> impl DoubleEndedIterator<Item = &Curve> {
        self.curves.iter().filter(|curve| curve.is_listed() && !curve.is_record())
    }

    /// What a file of the suite's factors, or of its records, says about how they were found.
    pub fn suite_summary(&self) -> Vec<String> {
        let Some(suite) = &self.suite else { return Vec::new() };
        let target = &self.curves[suite.target];
        let lines = [
            format!("Target: {} ({})", target.name, target.detail),
            format!("Mean: {}", suite.mean.detail),
            suite.verdict.clone(),
        ];
        lines.into_iter().chain(suite.cautions.iter().map(|caution| format!("Caution: {}", caution.words))).collect()
    }

    /// The chosen one. Without a choice, it is the one that was most likely added for the purpose.
    pub fn target(&self, state: &State) -> &Curve {
        let is_reference = |curve: &&Curve| match curve.role {
            Role::Design { design, .. } => !design.is_anchored(&state.references.options),
            role => role == Role::Own,
        };
        let chosen = self.targets().find(|curve| curve.id == state.records.target);
        let conditional = || self.targets().find(|curve| curve.id == CONDITIONAL_MEAN_ID);
        chosen.or_else(conditional).or_else(|| self.targets().rfind(is_reference)).unwrap_or(self.model())
    }
}

impl ScaledSuite {
    /// `None` if no record counts, or until the spectra of its measure are computed.
    pub(super) fn of(
        state: &State,
        evaluation: &Evaluation,
        spectra: &SuiteSpectra,
        treatments: &Treatments,
    ) -> Option<Self> {
        let (measure, periods_s, counting) = (state.records.measure, state.scaling_periods_s(), treatments.counting());
        let recordings = counting.iter().map(|&place| measure.spectra(&treatments.suite.recordings[place], spectra));
        let recordings = recordings.collect::<Option<Vec<_>>>().filter(|recordings| !recordings.is_empty())?;
        let factors: Vec<f64> = counting.iter().map(|&place| treatments.by_recording[place].factor).collect();
        let mut members = Vec::new();
        for ((&place, spectra), &factor) in counting.iter().zip(&recordings).zip(&factors) {
            members.extend(spectra.iter().map(|&spectrum| (place, spectrum.clone().scaled(factor))));
        }

        let (damping, target) = (spectra.request.damping, evaluation.target(state));
        let detail =
            format!("{} of {}, {}% damping", measure.label(), counted(counting.len(), "recording"), damping.percent());
        let result = Prediction { damping, ..suite_mean(&recordings, &factors).into() };
        let kind = RecordKind::Mean { channels: members.len() };
        let mean = Curve::new("suite_mean".into(), "Mean of the suite".into(), detail, Role::Record(kind), result);
        let mean = Curve { stroke: record_stroke(kind), ..mean.tagged_by_name() };
        let lowest = lowest_ratio(mean.elastic(), target.elastic(), periods_s);
        let cautions = [
            likeness_cautions(state, &mean, target),
            Caution::all(range_caution(state).into_iter().collect()),
            Caution::all(member_cautions(measure, treatments, periods_s)),
        ];
        Some(Self {
            target: evaluation.curves.iter().position(|curve| curve.id == target.id)?,
            verdict: verdict(&mean, target, periods_s, lowest),
            cautions: cautions.concat(),
            periods_s,
            members,
            mean,
            lowest,
        })
    }

    pub fn falls_short(&self) -> bool {
        self.lowest.is_none_or(is_short)
    }
}

fn is_short(ratio: Ratio) -> bool {
    ratio.value < FLOOR - 1e-9
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The part of the range that the target has values in.
fn covered_s(target: &Curve, periods_s: Span) -> Option<Span> {
    let own_s = target.elastic().period_span_s()?;
    Some(Span::new(periods_s.low.max(own_s.low), periods_s.high.min(own_s.high))).filter(|span| span.low <= span.high)
}

fn verdict(mean: &Curve, target: &Curve, periods_s: Span, lowest: Option<Ratio>) -> String {
    let average = fitted_scale(target.elastic(), mean.elastic(), periods_s.low, periods_s.high);
    let (Some(lowest), Some(average), Some(covered_s)) = (lowest, average, covered_s(target, periods_s)) else {
        return format!("{} has no value from {} to {} s.", target.name, periods_s.low, periods_s.high);
    };
    // Rounded down, so that 89.96% does not read as 90.
    let percent = short((1000.0 * lowest.value + 1e-6).floor() / 10.0, 3);
    format!(
        "From {} to {} s the mean {} 90% of {}. It is lowest at {} s, with {percent}%, and averages {}%.",
        short(covered_s.low, 3),
        short(covered_s.high, 3),
        if is_short(lowest) { "falls below" } else { "is nowhere below" },
        target.name,
        short(lowest.period_s, 2),
        short(100.0 * average, 3),
    )
}

fn range_caution(state: &State) -> Option<String> {
    let (wanted_s, longest_s) = (2.0 * state.display.cursor_s, PERIOD_SPAN_S.high);
    (state.records.fit_to_s.is_none() && wanted_s > longest_s).then(|| {
        format!("Spectra end at {longest_s} s, so the range stops short of 2 T, which is {} s.", short(wanted_s, 3))
    })
}

fn likeness_cautions(state: &State, mean: &Curve, target: &Curve) -> Vec<Caution> {
    let (measure, periods_s) = (state.records.measure, state.scaling_periods_s());
    let mut cautions = Vec::new();
    let mut add = |words: String, remedy| cautions.push(Caution { words: format!("{}: {words}", target.name), remedy });
    let [own, theirs] = [mean, target].map(|curve| curve.result.damping.percent());
    if own != theirs {
        add(format!("It is for {theirs}% damping and the records for {own}%."), Remedy::damping(theirs));
    }
    if let Role::Design { design, .. } = target.role {
        for Mismatch { words, remedy } in design.mismatches_as_target(&state.references.options) {
            add(words, remedy);
        }
    }
    let component = target.component;
    let suited = match component {
        Some(Component::MaximumDirection | Component::Larger) if measure != SuiteMeasure::RotD100 => {
            Some(SuiteMeasure::RotD100)
        }
        Some(Component::RotD50) if measure == SuiteMeasure::RotD100 => Some(SuiteMeasure::RotD50),
        Some(Component::GeometricMean | Component::Random) if measure == SuiteMeasure::RotD100 => {
            Some(SuiteMeasure::Geomean)
        }
        _ => None,
    };
    if let Some((component, suited)) = component.zip(suited) {
        let effect = if measure == SuiteMeasure::RotD100 { "low" } else { "high" };
        let remedy = Remedy {
            label: format!("Measure by {}", suited.label()),
            key: keys::SUITE_MEASURE.key,
            value: suited.id().into(),
        };
        add(
            format!(
                "Its component is {}, so factors fitted by {} come out {effect}.",
                component.label(),
                measure.label()
            ),
            Some(remedy),
        );
    }
    if let Some(covered_s) = covered_s(target, periods_s).filter(|&covered_s| covered_s != periods_s) {
        add(
            format!("It covers only {} to {} s of the range.", short(covered_s.low, 3), short(covered_s.high, 3)),
            None,
        );
    }
    target.result.cautions_and_caveats().for_each(|words| add(words.clone(), None));
    cautions
}

fn member_cautions(measure: SuiteMeasure, treatments: &Treatments, periods_s: Span) -> Vec<String> {
    let (suite, counting) = (treatments.suite, treatments.counting());
    let those = |has_it: &dyn Fn(usize) -> bool| {
        let numbers: Vec<String> =
            counting.iter().filter(|&&place| has_it(place)).map(|place| (place + 1).to_string()).collect();
        match numbers.len() {
            0 => None,
            1 => Some(format!("recording {}", numbers[0])),
            count if count == counting.len() => Some("every recording".into()),
            _ => Some(format!("recordings {}", numbers.join(", "))),
        }
    };
    let is_pair = |place: usize| suite.recordings[place].horizontals.len() == 2;
    let usable_to_s = |place: usize| suite.channels[suite.recordings[place].first_channel()].processing.usable_to_s();
    let pairs = counting.iter().filter(|&&place| is_pair(place)).count();
    let cautions = [
        (pairs < LEAST_PAIRS)
            .then(|| format!("The suite has {}; ASCE 7 asks for at least {LEAST_PAIRS}.", counted(pairs, "pair"))),
        those(&|place| !USUAL_FACTORS.contains(treatments.by_recording[place].factor))
            .map(|those| format!("The factor is outside the usual {USUAL_FACTORS} for {those}.")),
        those(&|place| !is_pair(place) && measure != SuiteMeasure::Channels).map(|those| {
            format!("There is no second horizontal channel in {those}, so one channel’s spectrum stands in.")
        }),
        those(&|place| usable_to_s(place).is_some_and(|period_s| period_s < periods_s.high))
            .map(|those| format!("The filter has made part of the range unusable in {those}.")),
        those(&|place| suite.is_synthetic(&suite.recordings[place])).map(|those| {
            format!("The motion is synthetic in {those}: an eastern point source, for teaching and not for design.")
        }),
    ];
    cautions.into_iter().flatten().collect()
}
