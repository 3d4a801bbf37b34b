//! The site factors Fa and Fv, by the procedure behind the paper's Table 4.

use super::equation::{Class, distance_of_rock_pga_km};
use crate::science::models::Mechanism;

/// The classes that have a factor over class A: the rows of Table 4.
pub const CLASSES: [Class; 3] = [Class::B, Class::C, Class::D];

/// The rock accelerations that head Table 4.
pub const LEVELS_G: [f64; 4] = [0.1, 0.2, 0.3, 0.4];

/// One half of Table 4: a row for each of [`CLASSES`], and a column for each of [`LEVELS_G`].
pub struct PublishedFactors {
    pub name: &'static str,
    pub period_s: f64,
    pub paper: [[f64; 4]; 3],
    /// The recommendations of the 1992 NCEER workshop.
    pub workshop: [[f64; 4]; 3],
}

pub static PUBLISHED: [PublishedFactors; 2] = [
    PublishedFactors {
        name: "Fa",
        period_s: 0.3,
        paper: [[1.3, 1.3, 1.3, 1.3], [1.6, 1.5, 1.4, 1.3], [2.1, 1.9, 1.8, 1.7]],
        workshop: [[1.2, 1.2, 1.1, 1.0], [1.6, 1.4, 1.2, 1.1], [2.25, 1.65, 1.2, 0.9]],
    },
    PublishedFactors {
        name: "Fv",
        period_s: 1.0,
        paper: [[1.8, 1.8, 1.8, 1.8], [2.3, 1.7, 1.4, 1.2], [3.2, 2.5, 2.1, 1.8]],
        workshop: [[1.7, 1.6, 1.5, 1.4], [2.4, 2.0, 1.8, 1.6], [3.5, 3.2, 2.8, 2.4]],
    },
];

/// The mean ratio of a class's motion to class A's, over three magnitudes and three accelerations around `level_g`.
///
/// The mean includes both fault types. The paper does not say so, but only that reproduces Table 4.
pub fn site_factor(class: Class, level_g: f64, period_s: f64) -> Option<f64> {
    let mut ratios = Vec::new();
    for mechanism in [Mechanism::StrikeSlip, Mechanism::Reverse] {
        for magnitude in [6.5, 7.0, 7.5] {
            for pga_g in [level_g - 0.05, level_g, level_g + 0.05] {
                let distance_km = distance_of_rock_pga_km(pga_g, magnitude, mechanism);
                let psv = |class: Class| Some(class.spectrum(magnitude, distance_km, mechanism).at(period_s)?.psv_cm_s);
                ratios.push(psv(class)? / psv(Class::A)?);
            }
        }
    }
    Some(ratios.iter().sum::<f64>() / ratios.len() as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::assert_within;

    #[test]
    fn reproduces_table_4() {
        for half in &PUBLISHED {
            for (class, printed) in CLASSES.into_iter().zip(&half.paper) {
                for (level_g, printed) in LEVELS_G.into_iter().zip(printed) {
                    assert_within(site_factor(class, level_g, half.period_s).unwrap(), *printed, 0.06);
                }
            }
        }
    }
}
