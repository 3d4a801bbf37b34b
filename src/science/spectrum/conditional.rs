//! The conditional mean spectrum: Baker (2011), with the correlations of Baker & Jayaram (2008).

use std::f64::consts::PI;

use super::{Ordinate, Spectrum, log_spaced};

/// The correlation has a cusp at the conditioning period, so points are added within this factor of it.
const REFINEMENT_FACTOR: f64 = 2.0;

/// The correlation coefficient between the ε at two periods. It holds from 0.01 to 10 s.
fn correlation(one_s: f64, other_s: f64) -> f64 {
    let shorter = one_s.min(other_s);
    let longer = one_s.max(other_s);
    let c1 = 1.0 - (0.366 * (longer / shorter.max(0.109)).ln()).sin();
    let c2 =
        || 1.0 - 0.105 * (1.0 - 1.0 / (1.0 + (100.0 * longer - 5.0).exp())) * (longer - shorter) / (longer - 0.0099);
    let c4 = || c1 + 0.5 * (c1.sqrt() - c1) * (1.0 + (PI * shorter / 0.109).cos());
    match longer {
        _ if shorter > 0.109 => c1,
        ..0.109 => c2(),
        ..0.2 => c2().min(c4()),
        _ => c4(),
    }
}

/// The conditional mean and σ at every period, given that the motion at `period_s` lies `epsilon` standard deviations
/// above the median.
pub fn conditional_mean(median: &Spectrum, period_s: f64, epsilon: f64) -> Spectrum {
    let conditioned = |at: Ordinate| {
        let rho = correlation(at.period_s, period_s);
        let sigma_ln = at.sigma_ln.map(|sigma| sigma * (1.0 - rho * rho).max(0.0).sqrt());
        Ordinate { sigma_ln, ..at.shifted(rho * epsilon) }
    };
    let nearby_s = log_spaced(period_s / REFINEMENT_FACTOR, period_s * REFINEMENT_FACTOR, 16);
    median.mapped(nearby_s.into_iter().chain([period_s]), conditioned).ordinates.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::{assert_within, shared_rows};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn the_correlations_match_pygmm() {
        for row in shared_rows("expected/bj08_rho.csv") {
            assert_within(correlation(row.number("t1"), row.number("t2")), row.number("rho"), 1e-9);
        }
    }

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn the_spectrum_matches_pygmm() {
        let rows = shared_rows("expected/bj08_cms.csv");
        let condition = |row: &crate::base::testing::Row| (row.number("period_cond"), row.number("psa_cond"));
        for case in rows.chunk_by(|a, b| condition(a) == condition(b)) {
            let median: Spectrum = (case.iter())
                .map(|row| {
                    Ordinate::from_psa(row.number("period"), row.number("median")).with_sigma_ln(row.number("sigma"))
                })
                .collect();
            let (period_s, psa_g) = condition(&case[0]);
            let at = median.at(period_s).unwrap();
            let found = conditional_mean(&median, period_s, (psa_g / at.psa_g()).ln() / at.sigma_ln.unwrap());
            for row in case {
                let at = found.at(row.number("period")).unwrap();
                assert_within(at.psa_g(), row.number("cms"), 2e-4);
                assert_within(at.sigma_ln.unwrap(), row.number("cms_sigma"), 2e-4);
            }
        }
    }
}
