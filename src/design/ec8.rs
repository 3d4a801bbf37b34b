//! The horizontal elastic spectrum of Eurocode 8 (EN 1998-1:2004), with its recommended values.

use crate::choice::choices;
use crate::spectrum::{Damping, Ordinate, Peak, Spectrum, eurocode_factor, log_spaced, sampled};

choices! {
    Ec8Type { One = "1" "Type 1, Ms above 5.5", Two = "2" "Type 2, Ms to 5.5" }
}

choices! {
    Ec8Ground {
        A = "a" "A, rock",
        B = "b" "B, very dense or stiff",
        C = "c" "C, dense or stiff",
        D = "d" "D, loose or soft",
        E = "e" "E, shallow over rock",
    }
}

const LONGEST_PERIOD_S: f64 = 4.0;

/// S, TB, TC and TD for ground types A to E.
#[rustfmt::skip]
const SHAPES: [[[f64; 4]; 5]; 2] = [
    [[1.0, 0.15, 0.40, 2.0], [1.20, 0.15, 0.50, 2.0], [1.15, 0.20, 0.60, 2.0], [1.35, 0.20, 0.80, 2.0], [1.4, 0.15, 0.50, 2.0]],
    [[1.0, 0.05, 0.25, 1.2], [1.35, 0.05, 0.25, 1.2], [1.50, 0.10, 0.25, 1.2], [1.80, 0.10, 0.30, 1.2], [1.6, 0.05, 0.25, 1.2]],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Eurocode8 {
    pub ag_g: f64,
    pub kind: Ec8Type,
    pub ground: Ec8Ground,
}

impl Default for Eurocode8 {
    fn default() -> Self {
        Self { ag_g: 0.3, kind: Ec8Type::One, ground: Ec8Ground::C }
    }
}

impl Eurocode8 {
    pub fn spectrum(self, damping: Damping, asked: &[f64]) -> Spectrum {
        let [s, tb, tc, td] = SHAPES[self.kind as usize][self.ground as usize];
        let plateau = 2.5 * eurocode_factor(damping);
        let factor = |t: f64| {
            if t < tb { 1.0 + t / tb * (plateau - 1.0) } else { plateau * (tc / t).min(1.0) * (td / t).min(1.0) }
        };
        // The ramp is curved on log axes, so it needs points of its own.
        let corners = [log_spaced(tb / 10.0, tb, 9), vec![tc, td]].concat();
        let mut shape = sampled(&corners, asked, &|t| Ordinate::from_psa(t, factor(t)));
        shape.ordinates.retain(|ordinate| ordinate.period_s <= LONGEST_PERIOD_S);
        Spectrum { pga_g: Some(Peak::exact(1.0)), ..shape }.scaled(self.ag_g * s)
    }
}
