use proptest::prelude::*;

use super::*;
use crate::base::testing::{assert_close, seeded};
use crate::study::settings::tests::any_state;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_curve_is_finite_and_positive_and_its_periods_rise(mut state in any_state()) {
        state.with = crate::science::models::MODELS.to_vec();
        let evaluation = evaluation_of(&state);
        for curve in &evaluation.curves {
            let spectrum = &curve.result.spectrum;
            prop_assert!(!spectrum.ordinates.is_empty() || !curve.result.cautions.is_empty(), "{}", curve.id);
            prop_assert!(curve.result.summary().iter().all(|each| each.value.is_finite() && each.value > 0.0), "{}", curve.id);
            prop_assert!(spectrum.ordinates.is_sorted_by(|one, next| one.period_s < next.period_s), "{}", curve.id);
            for ordinate in &spectrum.ordinates {
                prop_assert!(ordinate.psv_cm_s.is_finite() && ordinate.psv_cm_s > 0.0, "{}", curve.id);
                prop_assert!(ordinate.sigma_ln.is_none_or(|sigma| (sigma > 0.0 || curve.id == CONDITIONAL_MEAN_ID) && sigma < 2.0));
            }
        }
        let words = evaluation.verdicts.iter().map(|verdict| super::verdicts::words(&evaluation, verdict));
        for words in words.chain(evaluation.cautions()).chain(evaluation.rupture.clone()) {
            prop_assert!(!words.contains("NaN") && !words.contains("inf"), "{words}");
        }
    }

    /// This follows a value from the curve, through interpolation and the CSV's columns, to what another program reads.
    #[test]
    fn the_csv_holds_each_curve_as_it_is_drawn(state in any_state()) {
        let evaluation = evaluation_of(&state);
        let csv = evaluation.csv("", None);
        for curve in &evaluation.curves {
            let rows = csv.lines().filter_map(|line| line.strip_prefix(&format!("{},", curve.id)));
            let rows: Vec<Vec<f64>> = rows.map(|row| row.split(',').map_while(|cell| cell.parse().ok()).collect()).collect();
            for drawn in &curve.elastic().ordinates {
                let row = rows.iter().find(|row| (row[0] / drawn.period_s - 1.0).abs() < 1e-5);
                let Some(&[period_s, damping_pct, psa_g, psv_cm_s, sd_cm, ..]) = row.map(Vec::as_slice) else {
                    panic!("{} has no row at {} s", curve.id, drawn.period_s);
                };
                assert_close(damping_pct, curve.result.damping.percent(), 1e-5);
                assert_close(psv_cm_s, drawn.psv_cm_s, 1e-4);
                // A 1 s oscillator at 1 g moves 24.8405 cm.
                assert_close(sd_cm, 24.8405 * psa_g * period_s * period_s, 1e-4);
            }
        }
    }

    #[test]
    fn a_mangled_link_still_gives_a_plot(original in any_state(), at in any::<prop::sample::Index>(), noise in ".{0,6}") {
        let mut link = original.link();
        link.insert_str(at.index(link.len()), &noise);
        let (read, _) = State::from_link(&link);
        prop_assert_eq!(&state(&read.link()), &read);
        prop_assert!(!evaluation_of(&read).csv("", None).contains(",NaN"));
    }
}
