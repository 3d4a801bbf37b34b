//! Headings, and the ways in which spectra are laid out.

use super::*;

#[test]
fn a_spectrum_is_recognised_by_its_headings() {
    for text in [
        "period_s,psa_g\n0,0.4\n0.2,1\n2,0.25\n",
        "T (s);Sa (g)\n2;0,25\n0,2;1\n0,2;1\n",
        "Frequency (Hz)\tPSA (cm/s²)\n0.5\t245.16625\n5\t980.665\n",
        "f PSA\n0.5 0.25\n5 1\n",
        "psa,period\n1,0.2\n0.25,2\n",
        "# Period (s) Spectral acceleration (m/s2)\n0.2 9.80665\n2 2.4516625\n",
        "Period,Sa\ns,cm/s2\n0.2,980.665\n2,245.16625\n",
        "Values in cm/s2\n2024\nperiod,psa\n0.2,980.665\n2,245.16625\nSource: none\n",
        "$T$ [s],$S_{a}$ [$\\mathrm{m/s^{2}}$]\n0.2,9.80665\n2,2.4516625\n",
        "T,S<sub>a</sub> (m/s<sup>2</sup>)\n0.2,9.80665\n2,2.4516625\n",
        "T,Sa/g\nPGA,0.4\n0.2 (corner),1*\n2,0.25\nPGV,30\n",
        "T (s),Sd (g)\n0.2,1\n2,0.25\n",
        ",Period (ms),Sa (%g),sigma,Sa ratio\n0,200,100,0.6,2\n1,2000,25,0.7,3\n",
        "site,Freq,Period,SD (cm),PSV (cm/s),SA (g),PSA (g)\nA,5,0.2,1,31,1.1,1\nA,0.5,2,25,78,0.3,0.25\n",
        "period,psv (cm/s),sd (cm)\n0,0,0\n0.2,31.21554,1\n2,78.03884,25\n",
        "period,SD (mm)\n0.2,9.936214\n2,248.4053\n",
        "Period,0.2,2\nSa (g),1,0.25\nsigma,0.6,0.7\n",
        "Period,Response Acceleration (g),Pseudo-Acceleration (g)\n0.2,1.1,1\n2,0.3,0.25\n",
        "Periods,T=0.2 (g),T=2 (g)\nA,1,0.25\n",
        "LON,LAT,0.1-pga,0.1-sa(0.2),0.1-sa(2.0)\n8,45,0.4,1,0.25\n",
        "name,PGA (g),T0.200S,T2.000S\nA,0.4,1,0.25\n",
    ] {
        let read = clean(text);
        assert_eq!(read[0].spectrum.periods().collect::<Vec<_>>(), [0.2, 2.0], "{text}");
        assert_psa(&read, 0.2, &[1.0]);
        assert_psa(&read, 2.0, &[0.25]);
        assert_eq!(names(&read), ["a"]);
    }
    assert_eq!(clean("period_s,psa_g\n0,0.4\n0.2,1\n2,0.25\n")[0].spectrum.pga_g.unwrap().value, 0.4);
}

#[test]
fn several_spectra_are_read_in_any_layout() {
    for text in [
        "Period,A (g),B (g)\n0.1,1,2\n0.5,,2\n1,0.5,0.7\n",
        "A,,B,\nT,Sa,T,Sa\n0.1,1,0.2,2\n1,0.5,0.5,1\n,,1,0.7\n",
        "A\nT,Sa\n0.1,1\n1,0.5\n\nB\nT,Sa\n0.1,2\n1,0.7\n",
        "# A\nT Sa\n0.1 1\n0.5 1\n1 0.5\n\n# B\n0.1 2\n0.5 2\n1 0.7\n",
        "site,T,Sa\nA,0.1,1\nA,0.5,1\nA,1,0.5\nB,0.1,2\nB,0.5,2\nB,1,0.7\n",
        "site,SA(0.1),SA(1.0)\nA,1,0.5\nB,2,0.7\n",
        "site,0.1,0.5,1\nA,1,1,0.5\nB,2,2,0.7\n",
        "Period (s),0.1,1\nA,1,0.5\nB,2,0.7\n",
        "lon,lat,A~PGA,A~SA(0.1),A~SA(1.0),B~PGA,B~SA(0.1),B~SA(1.0)\n8,45,0.4,1,0.5,0.8,2,0.7\n",
    ] {
        assert!(judge(text) >= Likelihood::Likely, "{text}");
        assert_eq!(names(&spectra(text)), ["a: A", "a: B"], "{text}");
        assert_psa(&spectra(text), 1.0, &[0.5, 0.7]);
    }
    for text in [
        "0.1 1 0.1 2\n0.5 1 0.6 2\n1 0.5 1 0.7\n",
        "lon,lat,0.1,0.5,1\n8,45,1,1,0.5\n9,45,2,2,0.7\n",
        "0.1 0.2 0.5 1\n1 1 1 0.5\n2 2 2 0.7\n",
    ] {
        assert_psa(&spectra(text), 1.0, &[0.5, 0.7]);
    }
}

#[test]
fn dampings_are_read_from_headings_and_titles() {
    let percents = |text: &str| spectra(text).iter().map(|own| own.damping.map(Damping::percent)).collect::<Vec<_>>();
    for heading in [
        "T,2%,5%",
        "T,Sa (g) ξ=0.02,Sa (g) ξ=0.05",
        "Period,0.02,0.05",
        "T,PSA 2% damped,PSA 5% damped",
        "Period,PSA (g),\n,2%,5%",
    ] {
        assert_eq!(percents(&format!("{heading}\n0.1,1.3,1\n1,0.6,0.5\n")), [Some(2.0), Some(5.0)], "{heading}");
    }
    assert_eq!(percents("Damping 2%\nT,Sa\n0.1,1\n1,0.6\nDamping 5%\n0.1,1\n1,0.5\n"), [Some(2.0), Some(5.0)]);
    assert_eq!(percents("T,2% in 50 years,10% in 50 years\n0.1,1.3,1\n1,0.6,0.5\n"), [None, None]);
}

#[test]
fn other_tables_are_not_taken_for_spectra() {
    let log = |heading: &str, mean: f64| {
        let row = |index: i32| format!("{:.2},{:.4}\n", f64::from(index) * 0.02, mean + f64::from(index).sin());
        heading.to_owned() + &(0..500).map(row).collect::<String>()
    };
    for text in [
        log("", 0.0),
        log("", 9.81),
        log("", 1.5),
        log("Matched to a spectrum\nt,SE\n", 0.0),
        log("Time (s),Absolute acceleration (m/s^2)\n", 9.81),
        "time,acc\n0,9.81\n0.02,9.82\n0.04,9.8\n".into(),
        "event,Mw,Rjb,PGA,SA(0.2),SA(1.0)\nE0,5,5,0.2,0.4,0.1\nE0,5,12,0.1,0.2,0.05\n".into(),
        "event,magnitude,distance,PSA\n1,5,5,0.2\n2,6,12,0.1\n".into(),
        "depth,vs\n5,200\n10,180\n30,400\n".into(),
        "5 200\n10 300\n30 400\n".into(),
    ] {
        assert!(judge(&text) <= Likelihood::Possible, "{}", crate::files::text::start_of(&text, 80));
        assert!(!open(&text).reading.grid.is_empty());
    }
}
