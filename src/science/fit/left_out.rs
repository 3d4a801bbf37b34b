//! The reasons why a row of a flatfile takes no part in a fit.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::site_class::FitSiteClass;

/// A row that was left out, by its line in the file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LeftOut {
    pub line: usize,
    pub reason: Reason,
}

impl fmt::Display for LeftOut {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Line {}: {}.", self.line, self.reason)
    }
}

/// The reason why a row was left out. Columns and events are given by name.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Reason {
    #[error(transparent)]
    Misaligned(#[from] Misaligned),
    #[error("{column} is empty")]
    Empty { column: String },
    #[error("in {column}, {error}")]
    NotANumber { column: String, error: String },
    #[error("{column} is \"{cell}\", not {expected}")]
    Unexpected { column: String, cell: String, expected: Expected },
    #[error("the form has no term for class D, below 180 m/s")]
    NoTermForClassD,
    #[error("its magnitude is {magnitude}, but event {event} first had {first_magnitude}")]
    MagnitudeDiffers { event: String, magnitude: f64, first_magnitude: f64 },
    #[error("event {event} has fewer than {min_records} usable records")]
    TooFewRecords { event: String, min_records: usize },
    #[error("there is no equation for {0}")]
    NoEquation(FitSiteClass),
}

/// A row whose cells may not be under their headings.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
#[error("it has {cells} cells for {columns} columns")]
pub struct Misaligned {
    pub cells: usize,
    pub columns: usize,
}

/// The kind of value that a cell should have held.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Expected {
    Event,
    Magnitude,
    Distance,
    PositiveDistance,
    PositiveMotion,
    PlausibleMotion,
    Site,
    FaultType,
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Event => "an event",
            Self::Magnitude => "a magnitude from 0 to 10",
            Self::Distance => "a distance from 0 to 20,000 km",
            Self::PositiveDistance => "above zero, as a form without h needs",
            Self::PositiveMotion => "above zero",
            Self::PlausibleMotion => "a size that a ground motion can have",
            Self::Site => "a site",
            Self::FaultType => "a fault type",
        })
    }
}
