//! Made-up files in the layouts of real ones.

use super::*;

#[track_caller]
fn assert_usual(spectra: &[OwnSpectrum]) {
    for (period_s, psa_g) in [(0.1, 1.0), (0.5, 1.0), (1.0, 0.5), (4.0, 0.125)] {
        assert_psa(spectra, period_s, &[psa_g]);
    }
}

/// The usual spectrum at even steps from 0 to 10 s.
fn evenly_spaced(rows: usize) -> String {
    let row = |index: usize| {
        let period_s = 10.0 * index as f64 / (rows - 1) as f64;
        format!("{period_s:.5} {:.4}\n", (0.4 + 6.0 * period_s).min(1.0).min(0.5 / period_s))
    };
    (0..rows).map(row).collect()
}

#[test]
fn a_long_spectrum_is_no_accelerogram() {
    for rows in [10_001, 100_000] {
        let text = evenly_spaced(rows);
        assert_eq!(judge(&text), Likelihood::Likely);
        assert_psa(&spectra(&text), 0.3, &[1.0]);
    }
    let too_long = open(&evenly_spaced(100_001));
    assert!(matches!(too_long.result, Err(OpenError::Spectrum(SpectrumError::TooLarge { line: 100_001 }))));
    assert_eq!(too_long.reading.columns.len(), 2);
}

#[test]
fn no_heading_raises_a_question() {
    let text = fixture("no_heading.txt");
    assert_eq!(judge(&text), Likelihood::Likely);
    assert_eq!(open(&text).reading.doubts[1..], ["Column A may be period.", "Column B may be PSA."]);
    assert_usual(&spectra(&text));
}

#[test]
fn notes_markup_and_frequencies_are_read() {
    for name in ["notes_in_first_row.csv", "markup_in_heading.csv", "by_frequency.ars"] {
        assert_usual(&clean(&fixture(name)));
    }
    let by_frequency = open(&fixture("by_frequency.ars"));
    assert_eq!(by_frequency.notices, ["No unit is stated for column B (“D= 0.050”), so g was taken."]);
    assert_eq!(by_frequency.result.unwrap()[0].damping, Some(Damping::STANDARD));
}

#[test]
fn two_blocks_are_two_spectra() {
    let text = fixture("two_blocks.txt");
    assert_eq!(judge(&text), Likelihood::Stated);
    assert_psa(&spectra(&text), 1.0, &[0.5, 0.75]);
    assert_eq!(names(&spectra(&text)), ["a: Design spectrum", "a: Maximum considered spectrum"]);
}

#[test]
fn longitude_is_no_period() {
    let west = clean(&fixture("along_the_row.csv"));
    assert_psa(&west, 0.2, &[1.0, 0.8]);
    assert_eq!(west[1].spectrum.pga_g.unwrap().value, 0.3);
    assert_eq!(west[0].name, "a: lon -10.0 lat 40.0");
    assert_psa(&clean(&fixture("along_the_row_east.csv")), 1.0, &[0.5, 0.45, 0.4]);
}

#[test]
fn peers_report_gives_its_target_and_mean() {
    let read = clean(&fixture("peer_search_results.csv"));
    assert_psa(&read, 1.0, &[0.5, 0.45]);
    assert_eq!(names(&read), ["a: Target", "a: Arithmetic Mean"]);

    let full = " -- Criteria --\nMagnitude Min:, 0.0\nDamping Ratio:, 0.05\nComponent:, SRSS\n\n -- Records --\n\
        Result ID, Spectral Ordinate, Tp-Pulse Period (sec), Magnitude, Rjb (km), Lowest Useable Frequency (Hz)\n\
        1, SRSS, 1.2, 6.5, 10, 0.25\n2, SRSS, 1.5, 7, 20, 0.1\n\n Some words\n\n -- Scaled Spectra used in Search --\n\
        Period (sec),Target pSa (g),Arithmetic Mean pSa (g),Arithmetic Mean + Sigma pSa (g),RSN-1 SRSS pSa (g)\n\
        0.1,1,1.1,1.4,0.9\n1,0.5,0.45,0.6,0.3\n\n -- Unscaled Spectra --\n\
        Period (sec),RSN-1 Horizontal-1 pSa (g)\n0.1,0.3\n1,0.1\n";
    assert_eq!(names(&clean(full)), ["a: Target", "a: Arithmetic Mean"]);
    assert_eq!(clean(full)[0].damping, Some(Damping::STANDARD));
}

#[test]
fn the_hazard_tools_files_are_told_apart_by_name() {
    for (name, kind, psa_g) in [("Design", Asce722::Design, 0.43), ("MCER", Asce722::Mcer, 0.64)] {
        let file = format!("Multi-Period {name} Spectrum-20260101.csv");
        let read = read_with(&file, &fixture(&file), &Choices::default()).result.unwrap();
        assert_psa(&read, 1.0, &[psa_g]);
        assert_eq!(read[0].asce7_22, Some(kind));
        assert_eq!(clean(&fixture(&file))[0].asce7_22, Some(Asce722::MultiPeriod));
        assert_eq!(clean(&fixture(&file).replace("7.5,", "7,"))[0].asce7_22, None);
    }
}

#[test]
fn usgs_json_gives_the_multi_period_spectra() {
    let text = fixture("usgs_asce7-22.json");
    let read = clean(&reply_as_text(&text).unwrap());
    assert_psa(&read, 1.0, &[0.43, 0.64]);
    assert_eq!([read[0].asce7_22, read[1].asce7_22], [Some(Asce722::Design), Some(Asce722::Mcer)]);
    assert_eq!(names(&read), ["a: Design", "a: MCER"]);

    let mut columns = vec![(Role::Skipped, None); 4];
    columns.extend([(Role::Period, None), (Role::Psa, None)]);
    assert_eq!(read_with("a", &text, &choose(&columns)).result.unwrap()[0].asce7_22, Some(Asce722::TwoPeriodDesign));
}

#[test]
fn other_json_is_refused() {
    let error = fixture("usgs_asce7-22_error.json");
    assert!(refusal(&error).contains("Location [0, 0] out of bounds"));
    assert!(refusal(&fixture("usgs_asce7-22.json")[..900]).contains("cut short"));
    for other in ["{\"period\": [1, 2], \"psa\": [1, 2]}", "[\n[0.1, 1],\n[0.2, 2]\n]"] {
        assert!(refusal(other).starts_with("this is JSON"));
    }
}
