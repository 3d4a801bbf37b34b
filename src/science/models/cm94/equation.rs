//! The paper's four site classes, and its equation for each.

use super::table;
use crate::science::models::{Mechanism, Site, SiteClass};
use crate::science::spectrum::{CLASS_FROM_VS30_M_S, CLASS_VS30_M_S, Ordinate, Peak, Spectrum};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    A,
    B,
    C,
    D,
}

impl Class {
    pub const fn site(self) -> &'static SiteClass {
        const fn class(id: &'static str, label: &'static str, vs30_m_s: f64, from_vs30_m_s: f64) -> SiteClass {
            SiteClass { id, label, vs30_m_s, from_vs30_m_s }
        }
        match self {
            Self::A => const { &class("a", "A, rock (above 762 m/s)", CLASS_VS30_M_S[0], CLASS_FROM_VS30_M_S[0]) },
            Self::B => const { &class("b", "B, stiff (366–762 m/s)", CLASS_VS30_M_S[1], CLASS_FROM_VS30_M_S[1]) },
            Self::C => const { &class("c", "C, medium (183–366 m/s)", CLASS_VS30_M_S[2], CLASS_FROM_VS30_M_S[2]) },
            Self::D => const { &class("d", "D, soft (below 183 m/s)", CLASS_VS30_M_S[3], 0.0) },
        }
    }

    /// The class of a site that is already in this model's terms.
    pub(super) fn of(site: Site) -> Self {
        [Self::A, Self::B, Self::C].into_iter().find(|class| site.class == Some(class.site())).unwrap_or(Self::D)
    }

    /// The spectrum for this class. Only classes B and C have equations. Classes A and D are multiples of them, by
    /// Table 3.
    pub(super) fn spectrum(self, magnitude: f64, distance_km: f64, mechanism: Mechanism) -> Spectrum {
        let rows = match self {
            Self::A | Self::B => &table::CLASS_B,
            Self::C | Self::D => &table::CLASS_C,
        };
        let f = fault_term(mechanism);
        let mut spectrum = Spectrum::default();
        for (&[period_s, a, b, c1, c2, d, e, sigma], [_, k1, k2]) in rows.iter().zip(table::K) {
            let ln_y = a + b * magnitude + d * (distance_km + c1 * (c2 * magnitude).exp()).ln() + e * f;
            let multiple = match self {
                Self::A => k1,
                Self::B | Self::C => 1.0,
                Self::D => k2,
            };
            let y = ln_y.exp() * multiple;
            if period_s == 0.0 {
                spectrum.pga_g = Some(Peak::scattered(y, sigma));
            } else {
                spectrum.ordinates.push(Ordinate::from_psv(period_s, y).with_sigma_ln(sigma));
            }
        }
        spectrum
    }
}

/// The paper's fault-type variable F, which is 1 for a reverse fault and 0 otherwise.
fn fault_term(mechanism: Mechanism) -> f64 {
    f64::from(mechanism == Mechanism::Reverse)
}

/// The distance at which class A has a given PGA, found by inverting its equation.
pub(super) fn distance_of_rock_pga_km(pga_g: f64, magnitude: f64, mechanism: Mechanism) -> f64 {
    let [_, a, b, c1, c2, d, e, _] = table::CLASS_B[0];
    let [_, k1, _] = table::K[0];
    let ln_class_b = (pga_g / k1).ln();
    ((ln_class_b - a - b * magnitude - e * fault_term(mechanism)) / d).exp() - c1 * (c2 * magnitude).exp()
}
