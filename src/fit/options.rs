//! What to fit, and how.

use crate::choice::choices;
use crate::spectrum::{CLASS_FROM_VS30_M_S, ROCK_FROM_VS30_M_S};

/// The class limits of Boore, Joyner and Fumal (1993).
const BJF_LIMITS_M_S: [f64; 3] = [750.0, 360.0, 180.0];

choices! {
    Form {
        Jb82 = "jb82" "Joyner & Boore 1982",
        Bj91 = "bj91" "Boore & Joyner 1991",
        Bjf93 = "bjf93" "Chapman & Snoke 1997",
        Cm94 = "cm94" "Crouse & McGuire 1994",
    }
}

impl Form {
    pub fn equation(self) -> &'static str {
        match self {
            Self::Jb82 => "log y = α + βM − p log r + br + cS, r = √(d² + h²)",
            Self::Bj91 => "log y = a + b(M−6) + c(M−6)² + d(M−6)³ − log r + kr",
            Self::Bjf93 => "log y = a + b(M−6) + c(M−6)² + d log √(R² + h²) + eG₁ + fG₂",
            Self::Cm94 => "ln y = a + bM + d ln(R + c₁ exp(c₂M)) + eF",
        }
    }

    pub fn logarithm(self) -> Logarithm {
        if self == Self::Cm94 { Logarithm::Natural } else { Logarithm::Base10 }
    }

    /// Whether the form has weights of its own, so that [`Options::weighted`] changes nothing.
    pub fn is_always_weighted(self) -> bool {
        matches!(self, Self::Bjf93 | Self::Cm94)
    }

    pub fn has_site_term(self) -> bool {
        self != Self::Bj91
    }

    /// The form's name for a site with this Vs30.
    pub fn site_label(self, vs30_m_s: f64) -> &'static str {
        self.class_label(self.site_class(vs30_m_s))
    }

    /// The form's site class, counted from the stiffest.
    pub(super) fn site_class(self, vs30_m_s: f64) -> usize {
        let limits: &[f64] = match self {
            Self::Jb82 => &[ROCK_FROM_VS30_M_S],
            Self::Bj91 => &[],
            Self::Bjf93 => &BJF_LIMITS_M_S,
            Self::Cm94 => &CLASS_FROM_VS30_M_S,
        };
        limits.iter().filter(|&&limit| vs30_m_s < limit).count()
    }

    pub(super) fn class_label(self, class: usize) -> &'static str {
        match self {
            Self::Jb82 => ["rock", "soil"][class],
            Self::Bj91 => "any site",
            Self::Bjf93 | Self::Cm94 => ["class A", "class B", "class C", "class D"][class],
        }
    }
}

/// The logarithm that a form's σ, residuals and event terms are in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logarithm {
    Base10,
    Natural,
}

impl Logarithm {
    pub fn label(self) -> &'static str {
        match self {
            Self::Base10 => "log10",
            Self::Natural => "ln",
        }
    }

    /// One unit of this logarithm, in natural ones.
    pub fn in_ln(self) -> f64 {
        match self {
            Self::Base10 => std::f64::consts::LN_10,
            Self::Natural => 1.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    pub form: Form,
    /// Weights the second stage as Joyner and Boore (1993) do.
    pub weighted: bool,
    pub site_term: bool,
    /// Events with fewer usable records are left out.
    pub min_records: usize,
    /// Holds `bj91`'s k, in 1/km.
    pub fixed_k: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self { form: Form::default(), weighted: false, site_term: true, min_records: 1, fixed_k: None }
    }
}
