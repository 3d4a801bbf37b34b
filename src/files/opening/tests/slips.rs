//! Tables whose edges, interruptions and side notes could change a result without a word.

use super::*;
use crate::base::testing::assert_close;
use crate::files::records::Content;
use crate::science::spectrum::Damping;

fn samples(steps: std::ops::Range<i32>) -> String {
    steps.map(|step| format!("{:.2},{:.3}\n", f64::from(step) / 100.0, f64::from(step).sin())).collect()
}

/// What a text holds, if it opens with no question.
fn at_once(text: &str) -> Option<Holding> {
    open("a", text).ready.pop().map(|opened| opened.result.unwrap())
}

#[test]
fn a_record_is_read_whole_or_raises_a_question() {
    let heading = "Time (s),Acc (g)\n";
    let count = |text: String| match at_once(&text)? {
        Holding::Record(Content::Channels(channels)) => Some(channels[0].acceleration_cm_s2.len()),
        _ => panic!("not a record: {text}"),
    };
    for at in [3, 50, 160] {
        let broken_by = |text: &str| count(format!("{heading}{}{text}{}", samples(0..at), samples(at..200)));
        assert_eq!([heading, "Page 2\n\n"].map(broken_by), [Some(200); 2]);
        assert_eq!(["# velocity\n", "Time (s),Acc (gal)\n"].map(broken_by), [None; 2]);
    }
    assert_eq!(count(format!("{heading}{}\nMax,1\nMin,-1\n", samples(0..200))), Some(200));
    assert_eq!(count(format!("Time (s),Acc (g),,dt,0.01\n0,0,,PGA,1\n{}", samples(1..200))), Some(200));
    let notes = "Time (s),Acc (g),,dt,0.01\n0,0,,PGA,0.3\n0.01,0,,Scale,1.5\n0.02,0,,N,200\n";
    assert_eq!(count(format!("{notes}{}", samples(3..200))), Some(200));
    let notes = "Time (s),Acc (g),,Notes\n0,0,,Station ABC\n0.01,0,,Mw,6.5\n";
    assert_eq!(count(format!("{notes}{}", samples(2..200))), Some(200));
    assert_eq!(count(format!("Time (s),Acceleration (g)\n,NS\n,0\n{}", samples(1..200))), None);
    assert_eq!(count(format!("Scale factor: 0.001\n{heading}{}", samples(0..200))), None);
    assert_eq!(count(format!("Acceleration in g\nTime (s),Force\n{}", samples(0..200))), None);
}

#[test]
fn a_spectrum_keeps_the_units_and_the_damping_that_stand_around_it() {
    let spectra = |text: &str| match at_once(text)? {
        Holding::Spectra(spectra) => Some(spectra),
        _ => panic!("not a spectrum: {text}"),
    };
    let two_units = spectra("T (s),Sa (g)\n0.1,0.5\n1,0.4\nT (s),Sa (m/s2)\n2,2\n3,1\n").unwrap();
    assert_close(two_units[1].spectrum.at(2.0).unwrap().psa_g(), 2.0 / 9.80665, 1e-12);
    for text in ["name,0.5 Hz,1 Hz,10 Hz\nSa (g),0.2,0.4,0.5\n", "T (s),Sa (g)\n100 ms,0.5\n1,0.4\n2,196.133 gal\n"] {
        let reading = open("a", text);
        let opened = reading.ready.iter().chain(&reading.doubtful).next().unwrap();
        let Ok(Holding::Spectra(read)) = &opened.result else { panic!("{text}") };
        assert_eq!(read[0].spectrum.periods().collect::<Vec<f64>>(), [0.1, 1.0, 2.0]);
        assert_close(read[0].spectrum.at(2.0).unwrap().psa_g(), 0.2, 1e-9);
    }
    for text in [
        "T (s),Sa (g),Sa (g)\n,x 10,x 10\n0.1,5,5\n1,4,4\n",
        "T (s),Sa (g)\n0.1,0.5\n1,0.4\n2,0.2\n# in cm/s2\n0.1,490\n1,390\n2,196\n",
        "T,Sa\n0.1,1.6\n1,1.2\n2,0.6\n\nNote: Sa in m/s2\n",
        "T,Sa,,Notes\n0.1,1.6,,units: m/s2\n1,1.2\n2,0.6\n",
        "T (s),Sa (g)\n0.1,0.5\nT1,0.3\n2,0.2\n",
        "T (s),Sa (g),Upper (g x 10)\n0.1,1,9\n1,0.5,6\n",
    ] {
        assert_eq!(spectra(text), None, "{text}");
    }
    let damping = |text: &str| spectra(text).unwrap()[0].damping.map(Damping::percent);
    assert_eq!(damping("T (s),Sa (g),Damping (%)\n0.1,1,2\n1,0.5,2\n"), Some(2.0));
    assert_eq!(damping("T (s),Sa (g),,Damping (%),2\n0.1,1\n1,0.5\n"), Some(2.0));
    assert_eq!(damping("T (s),Sa (g)\n0.1,1\n1,0.5\n\nNote: 2% damping\n"), Some(2.0));
    assert_eq!(
        open("a", "T (s),Sa (g)\n0.1,600\n1,300\n").ready[0].notices,
        ["The PSA of column B (“Sa (g)”) reaches 600 g: check its unit."]
    );
    assert_eq!(damping("T (s),16% (g),50% (g),84% (g)\n0.1,1,2,3\n1,0.5,1,2\n"), None);
}

#[test]
fn a_profile_has_its_own_layers_and_no_others() {
    let velocities = |text: &str| match at_once(text)? {
        Holding::Soil(column) => {
            Some((column.depth_m(), column.rows().iter().map(|layer| layer.vs_m_s).collect::<Vec<f64>>()))
        }
        _ => panic!("not a profile: {text}"),
    };
    for text in [
        "Layer,Thickness (m),Vs (m/s)\n1,4,150\n2,8,300\n3,0,800\nTotal,12,225\nVs30,,395\n",
        "Layer,Thickness (m),Unit weight (kN/m3),Vs (m/s),Dmin (%)\n1,4,18,150,2\n2,8,19,300,1\nBedrock,,22,800,1\n",
        "Depth (m),Vs (m/s)\n0-4,150\n4-12,300\n>12,800\n",
        "Thickness (m),Vs1 (m/s),Vs (m/s),Qs\n4,170,150,0\n8,290,300,0\n0,700,800,0\n",
    ] {
        assert_eq!(velocities(text), Some((12.0, vec![150.0, 300.0, 800.0])), "{text}");
    }
    for text in [
        "Site,Thickness (m),Vs (m/s)\nBH1,4,150\nBH1,8,300\nBH2,4,170\nBH2,0,800\n",
        "Depth (m),Vs (m/s),h\n0,150,0.05\n4,300,0.03\n12,800,0.01\n",
        "Thickness (m),Vs (m/s)\n10,200\n5-8,300-400\n0,1000\n",
        "Thickness (m),Vs (m/s)\n10,200\n5,300\nhalf-space,>760\n",
        "Thickness (m),Vs (m/s)\n~5,~150\n10,200\n0,1000\n",
    ] {
        assert_eq!(velocities(text), None, "{text}");
    }
}
