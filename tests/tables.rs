//! The command's reading of tables: the right values of the made-up files, and the flags that its questions suggest.
#![cfg(test)]

mod command;

use command::{Ran, assert_close, run, scratch};

fn table(name: &str) -> String {
    format!("tests/fixtures/tables/{name}")
}

/// Runs a command, and then runs it again with the flags that it has suggested.
fn answered(arguments: &[&str]) -> Ran {
    let asked = run(arguments);
    let mut flags: Vec<String> = Vec::new();
    for (_, suggested) in asked.err.lines().filter_map(|line| line.split_once("To read it that way, give ")) {
        let suggested = suggested.replace("UNIT", "g").replace("SECONDS", "0.01");
        let separator = if suggested.starts_with("--for") { '\'' } else { ' ' };
        flags.extend(suggested.split(separator).map(str::trim).filter(|flag| !flag.is_empty()).map(String::from));
    }
    assert!(!asked.succeeded && !flags.is_empty(), "{arguments:?}: {}", asked.err);
    let ran = run(&[arguments, &flags.iter().map(String::as_str).collect::<Vec<&str>>()].concat());
    assert!(ran.succeeded, "{arguments:?} {flags:?}: {}", ran.err);
    ran
}

#[test]
fn records_give_the_spectra_of_other_programs() {
    let other = |name: &str| format!("tests/fixtures/other/{name}");
    // The tolerances follow the digits that are given. The workbook holds more digits than the CSV that gave 0.878.
    for (files, curve, period_s, psa_g, tolerance) in [
        (vec![table("two_row_heading.csv")], "rotd50", "0.5", 0.878, 6e-4),
        (vec![table("two_row_heading_merged.xlsx")], "rotd50", "0.5", 0.878, 1e-3),
        (vec![table("midnight.csv")], "1", "0.5", 1.2186, 5e-5),
        (["china_1.dat", "china_2.dat", "china_3.dat"].map(other).into(), "rotd50", "0", 0.120633, 5e-6),
        (["start_E.sac", "start_N_early.sac"].map(other).into(), "rotd100", "0.5", 1.72333, 5e-6),
        (["start_N_early.sac", "start_E.sac"].map(other).into(), "rotd100", "0.5", 1.72333, 5e-6),
    ] {
        let files: Vec<&str> = files.iter().map(String::as_str).collect();
        let ran = run(&[&["record", "--periods", period_s], &files[..]].concat());
        assert_close(ran.number(&[("curve", curve)], "psa_g"), psa_g, tolerance);
    }
    assert!(run(&["record", &other("china_1.dat")]).err.contains("uncorrected"));
    let close_starts = run(&["record", &other("round_E.sac"), &other("round_N.sac")]);
    assert!(
        close_starts.out.contains("\nrotd50,") && !close_starts.err.contains("do not say so"),
        "{}",
        close_starts.err
    );
}

#[test]
fn soil_profiles_give_the_spectra_of_their_twins() {
    let psa_g = |ran: Ran| ran.number(&[("curve", "stochastic")], "psa_g");
    let column = |link: &str, name: &str, period_s: &str| {
        psa_g(run(&["spectrum", link, "--column", &table(name), "--periods", period_s]))
    };
    assert_close(column("model=stochastic&refs=&d=20", "soil_percent_cells.xlsx", "0"), 0.810451, 1e-5);
    assert_close(column("model=stochastic&refs=", "soil_foot.csv", "0.2"), 1.486, 5e-4);
    assert_close(column("model=stochastic&refs=", "soil_hl.csv", "1"), 0.491554, 1e-5);
    let asked =
        answered(&["spectrum", "model=stochastic&refs=", "--column", &table("soil_vp_vs.txt"), "--periods", "1"]);
    assert_close(psa_g(asked), 0.678091, 1e-5);
}

#[test]
fn flatfiles_are_fitted_as_they_are_shown() {
    let fit = |name: &str, response: &str| run(&["fit", &table(name), "--form", "jb82", "--response", response]);
    assert_close(fit("flatfile_jbd.csv", "T1.000S").number(&[("parameter", "h")], "value"), 4.19123, 1e-5);
    let filtered = fit("flatfile_filtered.xlsx", "pga_g");
    assert_close(filtered.number(&[("parameter", "sigma_y")], "value"), 0.01862, 5e-4);
    assert!(filtered.err.contains("Hidden rows were left out: 50–57."));
    assert_eq!(fit("flatfile_merged_events.xlsx", "pga_g").out, fit("flatfile_filtered_twin.xlsx", "pga_g").out);
    assert!(fit("flatfile_huge_value.csv", "pga_g").err.contains("Line 9"));
    assert!(run(&["plot", "page=fit", &table("flatfile_huge_value.csv")]).out.starts_with("<svg"));
    let marked =
        run(&["fit", &table("flatfile_huge_value.csv"), "--form", "jb82", "--response", "pga_g", "--cells", "A10:F"]);
    assert!(marked.succeeded && !marked.err.contains("Line 9"), "{}", marked.err);
}

#[test]
fn the_flags_that_a_question_suggests_open_the_file() {
    for name in ["index_column.csv", "fn_fp_no_unit.csv", "numbered_heading.xlsx", "ln_column.txt"] {
        answered(&["spectrum", "--own", &table(name)]);
    }
    answered(&["record", &table("unit_on_first.csv")]);
    answered(&["spectrum", "--own", &scratch("across.csv", "site,0.1,0.5,1\nA,1,1,0.5\nB,2,2,0.7\n")]);
    answered(&["spectrum", "--own", &scratch("block.csv", "x,y,,x,y\n0.1,1,,0.1,2\n1,0.5,,1,1\n"), "--cells", "D1:E3"]);
    // Each of several files gets its own answer, and a clean one is left as it is.
    let several = answered(&[
        "spectrum",
        "model=stochastic",
        "--own",
        &table("radians.csv"),
        "--own",
        &table("index_column.csv"),
        "--column",
        &table("soil_vp_vs.txt"),
        "--periods",
        "1",
    ]);
    assert_close(several.number(&[("curve", "own1")], "psa_g"), 0.4, 1e-5);
    assert_close(several.number(&[("curve", "own3")], "psa_g"), 0.32, 1e-3);
    answered(&["scale", &table("unit_on_first.csv"), "--own", &table("index_column.csv"), "--curve", "own1"]);
    run(&["record", &table("bare_g.txt"), "--for", "other.txt", "--dt 0.02"]).assert_refused("no table has that name");
}

#[test]
fn no_exported_cell_starts_a_formula() {
    let ran = run(&["scale", "tests/fixtures/other/formula_name_090.AT2", "tests/fixtures/other/formula_name_180.AT2"]);
    assert!(ran.out.contains("\n'#=1+2,"), "{}", ran.out);
}
