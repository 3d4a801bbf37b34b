//! Made-up tables in the layouts of real ones. The right values come with the files, from other programs.

use super::*;
use crate::base::testing::assert_close;
use crate::files::records::Content;
use crate::files::table::{Layout, Role};
use crate::science::records::Channel;
use crate::science::simulate::Column;
use crate::science::spectrum::G_CM_S2;

fn read(name: &str, choices: &Choices) -> FileBatch {
    open_as(name, &**fixture(&format!("tables/{name}")).bytes, choices, TableKind::Record)
}

/// A table that opens with no question.
#[track_caller]
fn clean(name: &str) -> Opened {
    let mut batch = read(name, &Choices::default());
    assert!(
        batch.failures.is_empty() && batch.doubtful.is_empty(),
        "{name}: {:?} {:?}",
        batch.failures,
        batch.doubtful
    );
    batch.ready.remove(0)
}

/// A table that raises a question, whose suggested reading is then confirmed.
#[track_caller]
fn confirmed(name: &str) -> Opened {
    let reading = read(name, &Choices::default()).doubtful.remove(0).reading;
    read(name, &Choices { columns: reading.column_choices(), layout: reading.layout, ..Choices::default() })
        .ready
        .remove(0)
}

#[track_caller]
fn assert_psa(opened: &Opened, period_s: f64, expected_g: &[f64]) {
    let Ok(Holding::Spectra(spectra)) = &opened.result else { panic!("{:?}", opened.result) };
    assert_eq!(spectra.len(), expected_g.len(), "{}", opened.document.name);
    for (own, &psa_g) in spectra.iter().zip(expected_g) {
        let found = if period_s == 0.0 {
            own.spectrum.pga_g.unwrap().value
        } else {
            own.spectrum.at(period_s).unwrap().psa_g()
        };
        // Some files round their values to two digits of a logarithm, or take g as 9.81 m/s².
        assert_close(found, psa_g, 1e-3);
    }
}

#[track_caller]
fn channels(opened: Opened) -> Vec<Channel> {
    let Ok(Holding::Record(Content::Channels(channels))) = opened.result else { panic!("{:?}", opened.result) };
    channels
}

#[track_caller]
fn assert_peaks(opened: Opened, expected_g: &[f64]) {
    let channels = channels(opened);
    assert_eq!(channels.len(), expected_g.len());
    channels
        .iter()
        .zip(expected_g)
        .for_each(|(channel, &pga_g)| assert_close(channel.pga_cm_s2() / G_CM_S2, pga_g, 5e-4));
}

#[track_caller]
fn column(opened: Opened) -> Column {
    let Ok(Holding::Soil(column)) = opened.result else { panic!("{:?}", opened.result) };
    column
}

#[test]
fn spectra_that_say_what_they_are_open_at_once() {
    for (name, period_s, expected_g) in [
        ("spectrum_percent_cells.xlsx", 0.2, &[1.0][..]),
        ("milliseconds.csv", 0.2, &[0.9]),
        ("radians.csv", 1.0, &[0.4]),
        ("spectrum_beside_lookup.xlsx", 0.2, &[0.8]),
        ("spectrum_beside_lookup.xlsx", 1.0, &[0.4]),
        ("dsp_columns_small.txt", 1.0, &[0.2, 0.16]),
        ("dsp_columns_large.txt", 0.2, &[1.2, 0.96]),
        ("dsp_columns_large.txt", 1.0, &[0.6, 0.48]),
        ("target_ends_early_SearchResults.csv", 1.0, &[0.4, 0.44]),
        ("uhs_labels_down.txt", 0.0, &[0.35]),
        ("uhs_labels_down.txt", 0.2, &[0.83]),
        ("uhs_labels_down.txt", 1.0, &[0.28]),
        ("scenario_rows_above.csv", 1.0, &[0.15, 0.225, 0.18]),
        ("spectrum_and_factor_sheet.xlsx", 1.0, &[0.375]),
        ("spectrum_with_notes_sheet.xlsx", 1.0, &[0.5]),
        ("pgv_row.txt", 1.0, &[0.4]),
    ] {
        assert_psa(&clean(name), period_s, expected_g);
    }
}

#[test]
fn spectra_that_do_not_are_offered_the_right_reading() {
    assert_psa(&confirmed("index_column.csv"), 1.0, &[0.4, 0.32]);
    assert_psa(&confirmed("fn_fp_no_unit.csv"), 1.0, &[0.48, 0.36, 0.44, 0.28]);
    assert_psa(&confirmed("numbered_heading.xlsx"), 1.0, &[0.4, 0.1]);
    assert_psa(&confirmed("ln_column.txt"), 1.0, &[0.65]);
}

#[test]
fn records_keep_their_units_and_leave_out_other_quantities() {
    assert_eq!(channels(clean("two_row_heading.csv")).len(), 2);
    assert!(clean("two_row_heading_merged.xlsx").notices[0].starts_with("Left out as velocity: column D"));
    assert_peaks(clean("record_percent_cells.xlsx"), &[0.197838]);
    assert_peaks(clean("bare_g.txt"), &[0.25]);
    assert_eq!(clean("double_tab.txt").notices, ["Each of the 2 columns was read as a channel."]);
    assert!(clean("formula_without_value.xlsx").notices[0].starts_with("The formula in C2 has no saved value"));
    assert_peaks(confirmed("unit_on_first.csv"), &[0.25, 0.2, 0.1]);
    let in_other_unit = Choices { unit: Some(Role::Acceleration.parse_unit("m/s2").unwrap()), ..Choices::default() };
    assert!(read("unit_on_first.csv", &in_other_unit).ready.is_empty());
}

#[test]
fn records_side_by_side_have_their_own_times() {
    let in_g = Choices { unit: Some(Role::Acceleration.parse_unit("g").unwrap()), ..Choices::default() };
    let open = || read("records_side_by_side.xlsx", &in_g).ready.remove(0);
    assert_peaks(open(), &[0.3, 0.2]);
    let found: Vec<_> = channels(open())
        .into_iter()
        .map(|channel| (channel.name, channel.acceleration_cm_s2.len(), channel.dt_s))
        .collect();
    assert_eq!(
        found,
        [("records_side_by_side, Wave A".into(), 500, 0.02), ("records_side_by_side, Wave B".into(), 800, 0.01)]
    );
}

#[test]
fn soil_profiles_are_read_in_their_own_units() {
    assert_close(column(clean("soil_foot.csv")).depth_m(), 360.0 * 0.3048, 1e-12);
    assert_eq!(column(clean("soil_percent_cells.xlsx")), column(clean("soil_percent_twin.xlsx")));
    let layers = |column: Column| {
        column.rows().iter().map(|layer| [layer.vs_m_s, layer.q, layer.density_g_cm3]).collect::<Vec<_>>()
    };
    assert_eq!(
        layers(column(clean("soil_merged_density.xlsx"))).iter().map(|layer| layer[2]).collect::<Vec<_>>(),
        [1.9, 1.9, 1.9, 2.2]
    );
    assert_eq!(
        layers(column(confirmed("soil_vp_vs.txt"))).iter().map(|layer| layer[0]).collect::<Vec<_>>(),
        [130.0, 210.0, 280.0, 380.0]
    );
    assert_eq!(column(confirmed("soil_vp_vs_q.mod")), column(clean("soil_hl.csv")));
}

#[test]
fn other_files_are_named_for_what_they_are() {
    let failure = |name: &str| read(name, &Choices::default()).failures[0].to_string();
    assert!(failure("hazard_curve.csv").contains("this is a hazard curve"));
    assert!(failure("bracket_keys.dp").contains("DEEPSOIL profile"));
    assert!(read("site_control.ctl", &Choices::default()).doubtful[0].reading.doubts[0].contains("control file"));
    assert!(refusal(&**fixture("other/volume_011.seed").bytes).contains("SEED volume"));
    assert!(
        refusal("FILE  1 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:\nMADE UP\n.000 -.005 .004 -.018\n")
            .contains("uncorrected accelerogram (Volume I)")
    );
}

#[test]
fn a_marked_block_is_read_with_or_without_its_headings() {
    let text =
        "Zone,Z,,T (s),Sa (g),,T (s),Sa (g)\nI,0.1,,0.1,1,,0.1,2\nII,0.2,,1,0.5,,1,0.7\n,,,2,0.25,,2,0.3\n,,,9,9,,,\n";
    let marked = |text: &str, cells: &str, layout| {
        open_as(
            "a",
            text,
            &Choices { cells: Some(cells.parse().unwrap()), layout, ..Choices::default() },
            TableKind::Record,
        )
    };
    for cells in ["G1:H4", "G2:H4", "G2:H", "F:I"] {
        assert_psa(&marked(text, cells, None).ready[0], 1.0, &[0.7]);
    }
    let Ok(Holding::Spectra(shortened)) = &marked(text, "D2:E4", None).ready[0].result else { panic!() };
    assert_eq!(shortened[0].spectrum.ordinates.len(), 3);
    let across = "Notes,4,5\n\nT (s),0.1,1,2,9\nSa (g),1,0.5,0.25,oops\n";
    for cells in ["A3:D4", "B3:D4"] {
        assert_psa(&marked(across, cells, Some(Layout::Across)).ready[0], 1.0, &[0.5]);
    }
    let nothing = marked(text, "A20:B30", None).doubtful.remove(0);
    assert!(
        nothing.result.unwrap_err().to_string().contains("no rows of numbers in A20:B30")
            && !nothing.reading.grid.is_empty()
    );
}

#[test]
fn a_workbook_is_read_as_excel_shows_it() {
    for name in ["appearance.xlsx", "appearance.xls"] {
        let mut batch = open(name, &**fixture(&format!("workbooks/{name}")).bytes);
        let opened = batch.ready.remove(0);
        assert_eq!(opened.notices[..2], ["Hidden rows were left out: 7.", "Hidden columns were left out: C."]);
        let layers: Vec<_> =
            column(opened).rows().iter().map(|layer| [layer.vs_m_s, layer.q, layer.density_g_cm3]).collect();
        assert_eq!(layers, [[200.0, 10.0, 1.9], [400.0, 25.0, 1.9], [900.0, 50.0, 2.2]], "{name}");
    }
}

#[test]
fn unnamed_columns_of_velocity_and_displacement_are_not_channels() {
    let row = |step: i32| {
        let phase = f64::from(step) * 0.2;
        format!(
            "{} {} {} {}\n",
            f64::from(step) / 50.0,
            phase.sin() + (0.3 * phase).sin(),
            -phase.cos() - (0.3 * phase).cos() / 0.3,
            -phase.sin() - (0.3 * phase).sin() / 0.09
        )
    };
    let reading =
        open("a", "Values in g\n".to_owned() + &(0..400).map(row).collect::<String>()).doubtful.remove(0).reading;
    assert_eq!(
        reading.columns.iter().map(|column| column.role).collect::<Vec<_>>(),
        [Role::Time, Role::Acceleration, Role::Skipped, Role::Skipped]
    );
}
