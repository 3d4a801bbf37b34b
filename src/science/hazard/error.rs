//! The reasons why the hazard cannot be computed.

use serde::{Deserialize, Serialize};

use crate::base::digits::short;
use crate::base::span::Span;
use crate::base::wire::{Literal, literal};

#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum HazardError {
    #[error(
        "{0} gives no σ, and hazard rests on the chance that shaking exceeds its median. Choose a model that has one"
    )]
    NoSigma(#[serde(deserialize_with = "literal")] Literal),
    #[error("{name} is impossible: {why}")]
    Source { name: String, why: SourceError },
    #[error("{model} has no {}", missing_words(*period_s, *covered_s))]
    NoValue {
        #[serde(deserialize_with = "literal")]
        model: Literal,
        period_s: f64,
        covered_s: Option<Span>,
    },
    /// The model predicts no spectrum at all. `why` is the model's own reason.
    #[error("{model} predicts nothing. {}", why.trim_end_matches('.'))]
    NoSpectrum {
        #[serde(deserialize_with = "literal")]
        model: Literal,
        why: String,
    },
    #[error(
        "The sources give an earthquake only once in {} years, so no shaking returns every {years} years. \
         Choose a longer return period, or busier sources",
        short(1.0 / annual_rate, 3)
    )]
    /// The return period is no longer than the mean time between earthquakes.
    OutOfReach { years: f64, annual_rate: f64 },
}

/// The reason why a source is impossible.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum SourceError {
    #[error("its largest magnitude, {largest}, is not above its smallest, {smallest}")]
    Magnitudes { smallest: f64, largest: f64 },
    #[error("its bottom, at {bottom_km} km, is not below its top, at {top_km} km")]
    Depths { top_km: f64, bottom_km: f64 },
    #[error("it has earthquakes more than {0} km from the site, where no model goes")]
    TooFar(f64),
}

fn missing_words(period_s: f64, covered_s: Option<Span>) -> String {
    let missing = if period_s == 0.0 { "PGA".into() } else { format!("value at {period_s} s") };
    match covered_s.map(|span| span.ends().map(|end_s| short(end_s, 3))) {
        Some([shortest, longest]) => format!("{missing}. It covers {shortest} to {longest} s"),
        None => missing,
    }
}
