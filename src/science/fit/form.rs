//! The four forms of equation, with their logarithms and their site classes.

use super::site_class::FitSiteClass;
use crate::base::choice::choices;
use crate::science::spectrum::{CLASS_FROM_VS30_M_S, ROCK_FROM_VS30_M_S};

/// The Vs30 at which each of classes A to C of Boore, Joyner and Fumal (1993) begins.
const BJF93_CLASS_FROM_VS30_M_S: [f64; 3] = [750.0, 360.0, 180.0];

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

    /// Whether the form has weights of its own, so that asking for a weighted fit changes nothing.
    pub fn is_always_weighted(self) -> bool {
        matches!(self, Self::Bjf93 | Self::Cm94)
    }

    pub fn has_site_term(self) -> bool {
        self != Self::Bj91
    }

    pub fn has_fault_term(self) -> bool {
        self == Self::Cm94
    }

    /// The form's name for a site with this Vs30.
    pub fn site_label(self, vs30_m_s: f64) -> &'static str {
        self.site_class(vs30_m_s).label()
    }

    pub fn site_class(self, vs30_m_s: f64) -> FitSiteClass {
        match self {
            Self::Jb82 if vs30_m_s < ROCK_FROM_VS30_M_S => FitSiteClass::Soil,
            Self::Jb82 => FitSiteClass::Rock,
            Self::Bj91 => FitSiteClass::Any,
            Self::Bjf93 => FitSiteClass::lettered(vs30_m_s, BJF93_CLASS_FROM_VS30_M_S),
            Self::Cm94 => FitSiteClass::lettered(vs30_m_s, CLASS_FROM_VS30_M_S),
        }
    }

    pub fn stiffest_class(self) -> FitSiteClass {
        self.site_class(f64::INFINITY)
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

    /// The factor that converts this logarithm to a natural one.
    pub fn in_ln(self) -> f64 {
        match self {
            Self::Base10 => std::f64::consts::LN_10,
            Self::Natural => 1.0,
        }
    }
}
