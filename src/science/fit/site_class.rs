//! Site classes, and values that depend on them.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

/// The site classes of all the forms. A to D are the papers' own, not today's NEHRP classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum FitSiteClass {
    Any,
    Rock,
    Soil,
    A,
    B,
    C,
    D,
}

impl FitSiteClass {
    /// Finds the class, from A to D, given the Vs30 at which each of A, B and C begins.
    pub(super) fn lettered(vs30_m_s: f64, [a_from_m_s, b_from_m_s, c_from_m_s]: [f64; 3]) -> Self {
        if vs30_m_s < c_from_m_s {
            Self::D
        } else if vs30_m_s < b_from_m_s {
            Self::C
        } else if vs30_m_s < a_from_m_s {
            Self::B
        } else {
            Self::A
        }
    }

    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Any => "any site",
            Self::Rock => "rock",
            Self::Soil => "soil",
            Self::A => "class A",
            Self::B => "class B",
            Self::C => "class C",
            Self::D => "class D",
        }
    }
}

impl fmt::Display for FitSiteClass {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.label())
    }
}

/// A part of an equation that may depend on the class of the site.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ByClass<T> {
    Shared(T),
    /// Each class has its own value. A class of which the data say nothing is absent.
    Separate(BTreeMap<FitSiteClass, T>),
}

impl<T> ByClass<T> {
    pub fn get(&self, class: FitSiteClass) -> Option<&T> {
        match self {
            Self::Shared(value) => Some(value),
            Self::Separate(values) => values.get(&class),
        }
    }
}
