//! The command line as a script uses it, and the links that every release must keep.
#![cfg(test)]

mod command;

use command::{assert_close, rows, run, scratch};

#[test]
fn released_links_keep_their_numbers() {
    let links = rows(include_str!("fixtures/links.csv"));
    assert!(links.len() > 20);
    for row in links {
        let ran = run(&["spectrum", &row["link"], "--periods", &row["period_s"]]);
        assert!(ran.succeeded, "{}: {}", row["link"], ran.err);
        assert_close(
            ran.number(&[("curve", &row["curve"])], "psa_g"),
            row["psa_g"].parse().unwrap(),
            row["tolerance"].parse().unwrap(),
        );
    }
}

#[test]
fn spectrum_prints_the_default_link_and_sends_cautions_to_standard_error() {
    let plain = run(&["spectrum"]);
    assert!(plain.succeeded && plain.err.is_empty());
    assert_close(plain.number(&[("curve", "jb82"), ("period_s", "1")], "psv_cm_s"), 58.10, 1e-4);
    let near = run(&["spectrum", "https://example.org/t/#m=7.5&d=5"]);
    assert!(near.succeeded && near.err.contains("caution: Joyner & Boore 1982: Within 25 km"));
}

#[test]
fn bad_arguments_name_their_cause() {
    run(&["spectrum", "m=banana"]).assert_refused("m=banana");
    run(&["spectrum", "--periods", "1,-2"]).assert_refused("from 0.001 to 100 s");
    run(&["record", "missing.at2"]).assert_refused("missing.at2");
    run(&["record", "missing.at2", "--damping", "31"]).assert_refused("from 0 to 30");
    run(&["fit", "missing.csv", "--form", "cubic", "--response", "pga"]).assert_refused("jb82, bj91, bjf93 or cm94");
}

#[test]
fn record_names_the_missing_flag_and_then_uses_it() {
    // A suddenly applied constant acceleration doubles in an undamped oscillator.
    let path = scratch("step.txt", &"0.25\n".repeat(401));
    run(&["record", &path]).assert_refused("--dt SECONDS and --units");
    run(&["record", &path, "--dt", "0.01"]).assert_refused("unit; give --units");
    let ran = run(&["record", &path, "--dt", "0.01", "--units", "g", "--damping", "0", "--periods", "0,1"]);
    assert_close(ran.number(&[("period_s", "0")], "psa_g"), 0.25, 1e-9);
    assert_close(ran.number(&[("period_s", "1")], "sa_g"), 0.5, 1e-5);
    // After 4 s at 245.2 cm/s²: v = at, d = at²/2, and Arias intensity is π a² t / 2g.
    for measure in ["PGV 981 cm/s, PGD 1960 cm (it drifts", "Arias intensity 385 cm/s, 5–95% duration 3.60 s"] {
        assert!(ran.out.contains(measure), "{}", ran.out);
    }
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn record_matches_peer_and_lists_what_it_could_not_read() {
    let files = ["peer/RSN763_LOMAP_GIL067.AT2", "refuse/IELC180.DT2", "peer/RSN763_LOMAP_GIL337.AT2"]
        .map(|file| format!("../shared/records/{file}"));
    let ran = run(&["record", &files[0], &files[1], &files[2]]);
    ran.assert_refused("IELC180.DT2: this is a displacement record");
    assert_close(ran.number(&[("curve", "rotd50"), ("period_s", "1")], "psa_g"), 0.1894515, 1e-4);
    assert_close(ran.number(&[("curve", "2"), ("period_s", "0")], "psa_g"), 0.3266, 2e-4);
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn fit_gives_the_published_1981_equation() {
    let file = "../shared/flatfiles/joyner_boore_1981.csv";
    let ran = run(&["fit", file, "--form", "jb82", "--response", "pga_g", "--no-site-term", "--min-records", "2"]);
    let names: Vec<String> = rows(&ran.out).iter().map(|row| row["parameter"].clone()).collect();
    assert_eq!(names.join(" "), "alpha beta h p b c sigma_s sigma_a sigma_y");
    for (name, expected) in [("alpha", -1.0166), ("beta", 0.2491), ("h", 7.303), ("b", -0.002547)] {
        assert_close(ran.number(&[("parameter", name)], "value"), expected, 2e-4);
    }
    run(&["fit", file, "--form", "jb82", "--response", "pgv"]).assert_refused("no column \"pgv\"");
}

#[test]
fn fit_names_the_term_that_one_event_cannot_constrain() {
    let path =
        scratch("one_event.csv", "event,mag,dist,pga_g\n1,6,5,0.3\n1,6,10,0.2\n1,6,20,0.1\n1,6,40,0.04\n1,6,80,0.01\n");
    run(&["fit", &path, "--form", "jb82", "--response", "pga_g"]).assert_refused("cannot constrain");
}

#[test]
fn plot_draws_each_page_of_a_link() {
    for (link, words) in [
        ("m=7&d=30&pin=m:6;label:<Old>", "&lt;Old&gt;"),
        ("lesson=oscillator", "Relative displacement (cm)"),
        ("page=site&panel=profile", "Shear-wave velocity (m/s)"),
        ("page=fit&simulated=on&form=bj91&fit_panel=events", "Event terms of stage one"),
    ] {
        let ran = run(&["plot", link]);
        assert!(ran.succeeded && ran.out.starts_with("<svg") && ran.out.ends_with("</svg>\n"), "{link}: {}", ran.err);
        assert!(ran.out.contains(words), "{link}");
    }
    assert!(run(&["plot"]).out.contains("PSV 58.1 cm/s"));
    assert!(run(&["plot", "m=7.5&d=5"]).err.contains("caution: Joyner & Boore 1982: Within 25 km"));
    run(&["plot", "m=banana"]).assert_refused("m=banana");
}

#[test]
fn the_worked_example_is_fitted_on_the_fit_page_or_on_request() {
    let plotted = run(&["plot", "page=fit"]);
    assert!(plotted.succeeded && plotted.err.is_empty(), "{}", plotted.err);
    for words in ["Worked example (simulated", "PSV at 1 s (cm/s)", "M 5–6, soil", "M 7–8, rock", "σs = "] {
        assert!(plotted.out.contains(words), "{words}");
    }
    assert!(run(&["spectrum", "model=fit"]).err.contains("There is no fit to draw"));
    assert!(!run(&["spectrum", "model=fit&example=on"]).err.contains("Your fit"));
    let own = run(&["plot", "page=fit&example=on", "tests/fixtures/flatfiles/richter.csv"]).out;
    assert!(own.contains("Data and fitted curves") && !own.contains("example"));
}

#[test]
fn plot_opens_files_with_or_without_a_link() {
    let record = scratch("plotted_step.txt", &"0.25\n".repeat(401));
    run(&["plot", &record]).assert_refused("--dt SECONDS and --units");
    assert!(run(&["plot", "view=traces", &record, "--dt", "0.01", "--units", "g"]).out.contains("PGA 0.250 g"));
    let study = "tests/fixtures/study-v1.tripartite.json";
    assert!(run(&["plot", study]).out.contains("Near, on rock"));
    let under_link = run(&["plot", "m=5.5", study]).out;
    assert!(under_link.contains("Mw 5.5") && under_link.contains("RotD50") && !under_link.contains("Near, on rock"));
}

#[test]
fn record_takes_the_pages_choices_as_flags() {
    let phone = "tests/fixtures/records/phone_two_clocks.csv";
    run(&["record", phone]).assert_refused("give --units");
    let ran = run(&["record", phone, "--roles", "time:ns,skip,skip,skip,acc:m/s2", "--periods", "0.5"]);
    assert_close(ran.number(&[("curve", "1")], "psa_g"), 1.24064, 1e-4);
    let ran = run(&["record", phone, "--units", "m/s2", "--directions", "0,90,up", "--periods", "0.5"]);
    assert!(ran.out.contains("rotd50: RotD50 (channels 1 and 2"), "{}", ran.out);
    run(&["record", phone, "--units", "g", "--directions", "up"]).assert_refused("3 channels are open");
    run(&["record", "tests/fixtures/spectra/by_frequency.ars"]).assert_refused("use `tripartite spectrum --own`");
}

#[test]
fn a_zip_with_other_members_succeeds_with_one_line_about_them() {
    let ran = run(&["record", "tests/fixtures/records/with_xlsx.zip"]);
    assert!(ran.succeeded && ran.err.lines().count() == 1 && ran.err.contains("passed over"), "{}", ran.err);
}

#[test]
fn spectrum_takes_own_spectra_and_a_soil_column() {
    let bare = "tests/fixtures/spectra/no_heading.txt";
    run(&["spectrum", "--own", bare]).assert_refused("--roles period:s,psa:g");
    let ran = run(&["spectrum", "--own", bare, "--roles", "period,psa:g", "--periods", "1"]);
    assert_close(ran.number(&[("curve", "own1")], "psa_g"), 0.5, 1e-9);
    let on_column = run(&["spectrum", "model=stochastic", "--column", "tests/fixtures/soil/five_columns.txt"]);
    assert!(on_column.succeeded && on_column.out.contains("your soil column") && !on_column.err.contains("stands in"));
}

#[test]
fn fit_takes_its_columns_by_name() {
    let text = std::fs::read_to_string("tests/fixtures/flatfiles/richter.csv").unwrap().replacen("Richter", "size", 1);
    let response = text.lines().next().unwrap().rsplit(',').next().unwrap().to_owned();
    let arguments = ["fit", &scratch("sized.csv", &text), "--form", "jb82", "--response", &response];
    run(&arguments).assert_refused("magnitude");
    let ran = run(&[&arguments[..], &["--magnitude", "size"]].concat());
    assert_close(ran.number(&[("parameter", "beta")], "value"), 0.25, 0.1);
}

#[test]
fn scale_prints_a_factor_for_each_pair() {
    let link = "refs=asce7&sim=m:6;d:20;seed:1;pair:on&sim=m:6;d:40;seed:2;pair:on";
    let ran = run(&["scale", "--target", link, "--curve", "asce7", "--from", "0.24", "--to", "2.4"]);
    let factor = |pair| ran.number(&[("pair", pair)], "factor");
    assert!(ran.succeeded && factor("Synthetic 2") > factor("Synthetic 1") && ran.err.contains("has 2 pairs"));
    assert!(ran.out.contains("# From 0.24 to 2.4 s the mean is nowhere below 90% of ASCE 7."));
    run(&["scale", "--target", link, "--curve", "own1"]).assert_refused("draws no curve “own1”");
    run(&["scale", "--target", link, "--curve", "ec8", "--from", "5", "--to", "6"])
        .assert_refused("no value in that range");
    run(&["scale"]).assert_refused("no horizontal record counts");
}

#[test]
fn scale_opens_a_study_and_record_names_one() {
    let study = "tests/fixtures/study-v1.tripartite.json";
    assert!(run(&["scale", study]).out.contains("# Target: Site spectrum"));
    let factor = |flags: &[&str]| run(&[&["scale", study, "--curve", "asce7"], flags].concat()).number(&[], "factor");
    assert_close(factor(&["--target", "sds=2&sd1=1.2"]), 2.0 * factor(&[]), 1e-3);
    run(&["record", study]).assert_refused("this is a study");
}

#[test]
#[cfg_attr(not(has_shared), ignore = "needs ../shared")]
fn record_filters_and_yields() {
    let record = |flags: &[&str]| {
        run(&[&["record", "../shared/records/plain/elcentro_chopra.csv", "--periods", "0.5,8"], flags].concat())
    };
    let at_half_second = |flags, column| record(flags).number(&[("period_s", "0.5")], column);
    // Chopra's sections 7.4 and 7.5.
    assert!((at_half_second(&["--strength", "0.25"], "ductility") - 3.11).abs() < 0.01);
    assert!((at_half_second(&["--ductility", "4"], "fy_g") / at_half_second(&[], "psa_g") - 0.195).abs() < 0.001);
    let filtered = record(&["--highpass", "0.2"]);
    assert!(
        filtered.out.contains("mean removed, zero-phase Butterworth high-pass at 0.2 Hz")
            && filtered.err.contains("periods above 4 s unusable")
    );
    record(&["--ductility", "4", "--strength", "0.5"]).assert_refused("cannot be used with");
    record(&["--ductility", "0.5"]).assert_refused("from 1 to 10");
}

#[test]
fn hazard_prints_curves_and_a_deaggregation() {
    // PEER's case 10 at site 1, for which USGS gives an annual probability of 0.00144997 at 0.1 g.
    let link =
        "model=sadigh97&site=rock&source=type:area;radius:100;offset:0;depth:5;rate:0.0395;b:0.9;mmin:5;mmax:6.5";
    let curves = run(&["hazard", link, "--periods", "0,1", "--levels", "0.01,0.1"]);
    assert!(curves.out.starts_with("period_s,psa_g,annual_rate\n") && rows(&curves.out).len() == 4);
    assert_close(curves.number(&[("period_s", "0"), ("psa_g", "0.1")], "annual_rate"), 0.00145102, 0.01);

    let cells = run(&["hazard", &format!("{link}&t=0.2&years=2475"), "--deaggregate"]);
    assert!(cells.out.starts_with("m,d_km,share\n"));
    assert_close(rows(&cells.out).iter().map(|row| row["share"].parse::<f64>().unwrap()).sum(), 1.0, 1e-8);
}

#[test]
fn hazard_refuses_with_the_cause() {
    run(&["hazard", "model=bj91"]).assert_refused("gives no σ");
    run(&["hazard", "source=type:fault;top:20"]).assert_refused("Fault 1 is impossible");
    run(&["hazard", "source=type:area;rate:x"]).assert_refused("rate:x");
    run(&["hazard", "years=10", "--deaggregate"]).assert_refused("no shaking returns every 10");
    run(&["hazard", "", "--periods", "9"]).assert_refused("no value at 9 s");
    run(&["hazard", "", "--levels", "0"]).assert_refused("use a level");
    run(&["plot", "page=hazard&model=johnson"]).assert_refused("gives no σ");
}
