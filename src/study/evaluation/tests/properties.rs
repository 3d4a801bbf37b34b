use std::f64::consts::TAU;

use proptest::prelude::*;

use super::*;
use crate::base::testing::{assert_close, seeded};
use crate::science::spectrum::G_CM_S2;
use crate::study::settings::tests::any_state;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_curve_is_finite_positive_and_consistent(mut state in any_state()) {
        state.with = crate::science::models::MODELS.to_vec();
        let evaluation = evaluate(&state, &Context::default(), None, &Files::default());
        for curve in &evaluation.curves {
            let spectrum = &curve.result.spectrum;
            prop_assert!(!spectrum.ordinates.is_empty() || !curve.result.cautions.is_empty(), "{}", curve.id);
            prop_assert!(curve.result.summary().iter().all(|each| each.value.is_finite() && each.value > 0.0), "{}", curve.id);
            for ordinate in &spectrum.ordinates {
                let omega = TAU / ordinate.period_s;
                prop_assert!(ordinate.psv_cm_s.is_finite() && ordinate.psv_cm_s > 0.0, "{}", curve.id);
                prop_assert!(ordinate.sigma_ln.is_none_or(|sigma| (sigma > 0.0 || curve.role == Role::Conditional) && sigma < 2.0));
                assert_close(ordinate.psa_g() * G_CM_S2, omega * ordinate.psv_cm_s, 1e-12);
                assert_close(ordinate.psa_g() * G_CM_S2, omega * omega * ordinate.sd_cm(), 1e-12);
            }
        }
        let words = evaluation.verdicts.iter().map(|verdict| super::verdicts::words(&evaluation, verdict));
        for words in words.chain(evaluation.cautions()).chain(evaluation.rupture.clone()) {
            prop_assert!(!words.contains("NaN") && !words.contains("inf"), "{words}");
        }
    }

    #[test]
    fn a_mangled_link_still_gives_a_plot(original in any_state(), at in any::<prop::sample::Index>(), noise in ".{0,6}") {
        let mut link = original.link();
        link.insert_str(at.index(link.len()), &noise);
        let (read, _) = State::from_link(&link);
        prop_assert_eq!(&state(&read.link()), &read);
        prop_assert!(!evaluate(&read, &Context::default(), None, &Files::default()).csv("", None).contains(",NaN"));
    }
}
