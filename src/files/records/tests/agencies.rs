//! Real files, against what their headers and their providers say.

use super::*;
use crate::base::testing::{assert_close, assert_within};
use crate::science::spectrum::G_CM_S2;

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn every_file_has_its_listed_points_step_and_peak() {
    use Direction::{Azimuth, Unknown, Vertical};
    const G: f64 = G_CM_S2;
    // Peaks as listed, in the unit beside them, so that they are compared to their last digit.
    let files = [
        ("peer/RSN6_IMPVALL.I_I-ELC180.AT2", 0, 5372, 0.01, "0.2808", G, Azimuth(180.0)),
        ("peer/RSN6_IMPVALL.I_I-ELC270.AT2", 0, 5346, 0.01, "0.2107", G, Azimuth(270.0)),
        ("peer/RSN763_LOMAP_GIL067.AT2", 0, 7999, 0.005, "0.3585", G, Azimuth(67.0)),
        ("peer/RSN763_LOMAP_GIL337.AT2", 0, 7999, 0.005, "0.3266", G, Azimuth(337.0)),
        ("peer/IELC180.AT2", 0, 4000, 0.01, "0.3129", G, Azimuth(180.0)),
        ("peer/GIL067.AT2", 0, 7991, 0.005, "0.3570", G, Azimuth(67.0)),
        ("csmip/IV79_Meloland_CHAN15.V2", 0, 5690, 0.01, "305.02", 1.0, Azimuth(0.0)),
        ("csmip/IV79_Meloland_CHAN24.V2", 0, 5694, 0.01, "292.69", 1.0, Azimuth(270.0)),
        ("csmip/SYLMOVFF.V2", 0, 2000, 0.02, "50.298", 1.0, Azimuth(90.0)),
        ("csmip/SYLMOVFF.V2", 1, 2000, 0.02, "40.039", 1.0, Vertical),
        ("csmip/SYLMOVFF.V2", 2, 2000, 0.02, "55.792", 1.0, Azimuth(0.0)),
        ("smc/0111a.smc", 0, 6001, 0.005, "104.4", 1.0, Azimuth(0.0)),
        ("smc/0111c.smc", 0, 6004, 0.005, "70.4", 1.0, Azimuth(270.0)),
        ("cosmos/AKBMR.BNZ.acc.V2c", 0, 42000, 0.005, "6.852", 1.0, Vertical),
        ("esm/TK.4612..HNE.D.20230206.102449.C.ACC.ASC", 0, 17000, 0.005, "520.013", 1.0, Azimuth(90.0)),
        ("knet/SYN0010001010000.EW", 0, 2000, 0.01, "119.572", 1.0, Azimuth(90.0)),
        ("geonet/20180212_211557_WPWS_20.V2A", 0, 5800, 0.02, "41.6", 0.1, Azimuth(196.0)),
        ("geonet/20180212_211557_WPWS_20.V2A", 1, 5800, 0.02, "194.0", 0.1, Azimuth(106.0)),
        ("geonet/20180212_211557_WPWS_20.V2A", 2, 5800, 0.02, "27.3", 0.1, Vertical),
        ("asa/CUP50401.012", 0, 17500, 0.004, "0.47", 1.0, Vertical),
        ("asa/CUP50401.012", 1, 17500, 0.004, "1.19", 1.0, Azimuth(90.0)),
        ("asa/CUP50401.012", 2, 17500, 0.004, "1.22", 1.0, Azimuth(0.0)),
        ("cwb/1-EAS.dat", 0, 6000, 0.02, "0.837", 1.0, Vertical),
        ("cwb/1-EAS.dat", 1, 6000, 0.02, "2.273", 1.0, Azimuth(0.0)),
        ("cwb/1-EAS.dat", 2, 6000, 0.02, "1.017", 1.0, Azimuth(90.0)),
        ("plain/elcentro_chopra.csv", 0, 1560, 0.02, "0.31882", G, Unknown),
        ("plain/elcentro_8perline_header.dat", 0, 1560, 0.02, "0.31882", G, Unknown),
    ];
    for (name, index, points, dt_s, peak, unit_cm_s2, direction) in files {
        let Record { channels, notices } = record(shared_bytes(name));
        assert!(!notices.iter().any(|notice| notice.starts_with("The header of")), "{notices:?}");
        let channel = &channels[index];
        let decimals = peak.len() - peak.find('.').unwrap() - 1;
        let found = format!("{:.decimals$}", channel.pga_cm_s2() / unit_cm_s2);
        assert_eq!(
            (channel.acceleration_cm_s2.len(), channel.dt_s, found.as_str(), channel.direction),
            (points, dt_s, peak, direction),
            "{name}"
        );
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn files_that_do_not_state_their_unit_ask_for_it() {
    let files = [("elcentro_2col_tab.dat", 1560, Some(0.02), 0.31882), ("elcentro_1col_0.348g.txt", 2689, None, 3.417)];
    for (name, points, dt_s, peak) in files {
        let opened = open_with(shared_bytes(&format!("plain/{name}")), Choices::default());
        let Ok(Content::Incomplete(asked)) = opened else { panic!("{name} raised no question") };
        assert_eq!((asked.needs_unit, asked.values.len(), asked.dt_s, asked.peak()), (true, points, dt_s, peak));
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn files_that_are_not_accelerograms_are_named() {
    let files = [
        ("IELC180.DT2", "this is a displacement record, not an accelerogram; open the .AT2 file"),
        ("IV79_Meloland_CHAN15.V3", "this is a spectrum, not an accelerogram; open the .V2 file"),
        ("TK.4612..HNE.D.20230206.102449.C.SA.ASC", "this is a spectrum, not an accelerogram; open the .ACC.ASC"),
        ("NP8040-n.1000hyfh.HNE.01.V0c", "this is a raw record in digitiser counts"),
        ("np01002r_4225a_u.smc", "this is an uncorrected accelerogram, as unevenly spaced pairs"),
    ];
    for (name, start) in files {
        let message = refusal(shared_bytes(&format!("refuse/{name}")));
        assert!(message.starts_with(start), "{name}: {message}");
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn components_of_one_recording_pair_across_files() {
    let names = [
        "peer/RSN6_IMPVALL.I_I-ELC180.AT2",
        "csmip/IV79_Meloland_CHAN15.V2",
        "peer/IELC180.AT2",
        "smc/0111a.smc",
        "csmip/SYLMOVFF.V2",
        "csmip/IV79_Meloland_CHAN24.V2",
        "smc/0111c.smc",
        "peer/RSN6_IMPVALL.I_I-ELC270.AT2",
    ];
    let channels: Vec<Channel> = names.iter().flat_map(|name| record(shared_bytes(name)).channels).collect();
    assert_eq!(pairs(&channels), [Pair::new(0, 9), Pair::new(1, 7), Pair::new(3, 8), Pair::new(4, 6)]);
    assert_eq!(channels[0].name, "El Centro Array #9, 180°");
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn peak_velocity_and_displacement_match_the_csmip_headers() {
    for (name, pgv_cm_s, pgd_cm) in
        [("IV79_Meloland_CHAN15", 71.65, 21.53), ("IV79_Meloland_CHAN24", 90.94, 32.57), ("SYLMOVFF", 3.502, 0.513)]
    {
        let mut channel = shared_channel(&format!("csmip/{name}.V2"));
        let motion = finish(ground_motion(&channel, &Progress::default()));
        assert_within(motion.pgv_cm_s, pgv_cm_s, 0.005);
        assert_within(motion.pgd_cm, pgd_cm, 0.005);
        assert!(!motion.drifts());

        channel.integrals.velocity_cm_s.truncate(1);
        assert_close(finish(ground_motion(&channel, &Progress::default())).pgv_cm_s, pgv_cm_s, 0.005);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn peak_velocity_and_displacement_match_the_geonet_header() {
    let channel = shared_channel("geonet/20180212_211557_WPWS_20.V2A");
    let motion = finish(ground_motion(&channel, &Progress::default()));
    assert_within(motion.pgv_cm_s, 0.165, 0.0005);
    assert_within(motion.pgd_cm, 0.0131, 0.00005);
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn a_sac_file_too_weak_for_its_stated_unit_takes_the_one_given() {
    let bytes = shared_bytes("sac/20190706031952.CJ.T001230.HNE.sac");
    assert!(matches!(open_with(&bytes, Choices::default()), Ok(Content::Incomplete(_))));
    let Record { channels, notices } = record_with(bytes, IN_G);
    let channel = &channels[0];
    assert_eq!(
        (channel.acceleration_cm_s2.len(), channel.dt_s, channel.direction),
        (15001, 0.02, Direction::Azimuth(90.0))
    );
    assert_within(channel.pga_cm_s2() / G_CM_S2, 0.043384, 5e-7);
    assert!(notices[0].contains("suggests another unit"), "{notices:?}");
}
