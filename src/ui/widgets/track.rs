//! The values that a slider can take, and those of them that are labelled.

use crate::base::digits::rounded;
use crate::base::span::Span;

#[derive(Clone, PartialEq)]
pub struct Stop {
    pub value: f64,
    pub label: String,
}

#[derive(Clone, PartialEq)]
pub struct Track {
    /// The values in increasing order, which are spaced evenly along the slider. There is at least one.
    pub values: Vec<f64>,
    /// The step between values, if it is constant. The browser's slider then holds the value itself, and otherwise
    /// holds its index.
    step: Option<f64>,
    pub stops: Vec<Stop>,
}

impl Track {
    pub fn listed(values: Vec<f64>) -> Self {
        Self { values, step: None, stops: Vec::new() }
    }

    pub fn even(span: Span, step: f64) -> Self {
        Self { step: Some(step), ..Self::stretched(span, &[(span.high, step)]) }
    }

    /// Makes a track of round values that lie closer together at the low end. Each stretch is a pair: the value that it
    /// runs up to, and its step.
    pub fn stretched(span: Span, stretches: &[(f64, f64)]) -> Self {
        let mut values = vec![span.low];
        while let Some(&last) = values.last().filter(|&&last| last < span.high) {
            let step = stretches.iter().find(|&&(end, _)| last < end).map_or(span.high - last, |&(_, step)| step);
            values.push(rounded(last + step, 8).min(span.high));
        }
        Self::listed(values)
    }

    /// Labels each of `values` that the track reaches with its own number.
    pub fn numbered(self, values: &[f64]) -> Self {
        self.labelled(values.iter().map(|&value| (value, value.to_string())))
    }

    pub fn labelled(self, labels: impl IntoIterator<Item = (f64, String)>) -> Self {
        let reached = labels.into_iter().filter(|&(value, _)| self.span().contains(value));
        Self { stops: reached.map(|(value, label)| Stop { value, label }).collect(), ..self }
    }

    fn span(&self) -> Span {
        Span::new(self.values[0], self.values[self.last_index()])
    }

    fn last_index(&self) -> usize {
        self.values.len() - 1
    }

    fn index(&self, value: f64) -> usize {
        self.values.partition_point(|&other| other < value).min(self.last_index())
    }

    /// Returns how far along the track a value lies, in percent.
    pub(super) fn percent(&self, value: f64) -> f64 {
        100.0 * self.index(value) as f64 / self.last_index().max(1) as f64
    }

    /// Returns the `min`, `max` and `step` attributes of the browser's slider.
    pub(super) fn attributes(&self) -> [f64; 3] {
        match self.step {
            Some(step) => [self.span().low, self.span().high, step],
            None => [0.0, self.last_index() as f64, 1.0],
        }
    }

    /// Converts a value to the number that the browser's slider holds.
    pub(super) fn position(&self, value: f64) -> f64 {
        if self.step.is_some() { value } else { self.index(value) as f64 }
    }

    /// Converts the number that the browser's slider holds to a value.
    pub(super) fn value(&self, position: f64) -> f64 {
        if self.step.is_some() { position } else { self.values[(position as usize).min(self.last_index())] }
    }
}
