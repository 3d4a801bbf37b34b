//! Made-up files in the agencies' layouts, against values computed with SciPy.

use super::*;
use crate::base::testing::assert_close;
use crate::science::records::Direction::{Azimuth, Vertical};
use crate::science::spectrum::{Damping, G_CM_S2};

const PERIOD_S: f64 = 0.5;
const FIRST_HORIZONTAL_PSA_G: f64 = 1.24064;

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/records/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn channels_of(names: &[&str]) -> Vec<Channel> {
    names.iter().flat_map(|name| record(fixture(name)).channels).collect()
}

fn psa_g(sd_cm: f64) -> f64 {
    sd_cm * (std::f64::consts::TAU / PERIOD_S).powi(2) / G_CM_S2
}

fn channel_psa_g(channel: &Channel) -> f64 {
    let extras = Extras { absolute: false, energy: false };
    psa_g(finish(response(channel, &[PERIOD_S], Damping::STANDARD, extras, &Progress::default()))[0].sd_cm)
}

/// RotD50 and RotD100 of the only pair.
#[track_caller]
fn rotd_g(channels: &[Channel]) -> (f64, f64) {
    let [Pair { first, second }] = pairs(channels)[..] else { panic!("not one pair") };
    let found =
        finish(rotated(&channels[first], &channels[second], &[PERIOD_S], Damping::STANDARD, &Progress::default()));
    let rotd = found.unwrap();
    (psa_g(rotd[0].rotd50_sd_cm), psa_g(rotd[0].rotd100_sd_cm))
}

#[test]
fn three_components_have_their_step_unit_and_directions() {
    for name in ["geonet.V2A", "asa.012", "vertical_first.dat"] {
        let channels = channels_of(&[name]);
        assert_eq!(channels.len(), 3);
        for (direction, peak_cm_s2) in [(Azimuth(0.0), 200.0), (Azimuth(90.0), 150.0), (Vertical, 30.0)] {
            let channel = channels.iter().find(|channel| channel.direction == direction).expect(name);
            assert_eq!((channel.dt_s, channel.acceleration_cm_s2.len()), (0.02, 200));
            assert_close(channel.pga_cm_s2(), peak_cm_s2, 1e-6);
        }
        assert_close(rotd_g(&channels).0, 0.964937, 1e-4);
    }
}

#[test]
fn sac_and_untyped_smc_are_read_with_a_notice() {
    for name in ["record.sac", "type_0.smc"] {
        let Record { channels, notices } = record(fixture(name));
        assert_close(channel_psa_g(&channels[0]), FIRST_HORIZONTAL_PSA_G, 1e-4);
        assert_eq!(notices.len(), 1);
    }
}

#[test]
fn the_right_two_pair_in_any_order() {
    let mut seed = channels_of(&["seed_BHZ00.AT2", "seed_BH100.AT2", "seed_BH200.AT2"]);
    let mut bracket = channels_of(&["bracket_V.AT2", "bracket_E.AT2", "bracket_N.AT2"]);
    let mut azimuth = channels_of(&["azimuth_045.smc", "azimuth_225.smc", "azimuth_135.smc"]);
    assert_eq!((bracket[0].name.as_str(), bracket[0].direction), ("TCU076, V", Vertical));
    for _ in 0..3 {
        assert_close(rotd_g(&seed).0, 0.964937, 1e-4);
        assert_close(rotd_g(&bracket).0, 1.28914, 1e-4);
        assert_close(rotd_g(&azimuth).1, 0.1306, 1e-3);
        [&mut seed, &mut bracket, &mut azimuth].into_iter().for_each(|channels| channels.rotate_left(1));
    }
}

#[test]
fn the_headers_warnings_are_passed_on() {
    let notices = |name| record(fixture(name)).notices.join(" ");
    assert!(
        notices("flagged.smc").contains("flags a problem") && notices("flagged.smc").contains("Clipped; do not use")
    );
    assert!(notices("unprocessed.ASC").contains("BASELINE NOT REMOVED; PROCESSING: none"));
}

#[test]
fn a_bhrc_volume_is_named() {
    assert!(refusal(fixture("bhrc.V1")).starts_with("this is an uncorrected accelerogram (Volume 1) of Iran's BHRC"));
}
