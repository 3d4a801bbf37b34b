//! A known table, written in many layouts and spellings, gives the right numbers or a question.
//!
//! The factors of the units are written out here, and do not come from the reader's own table.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::base::testing::seeded;
use crate::files::records::Content;
use crate::files::records::tests::shaking;
use crate::science::spectrum::G_CM_S2;

/// A unit's spelling and its size in the unit of the known numbers. Some are units that the reader does not know.
type Spelling = (&'static str, f64);

struct Series {
    names: &'static [&'static str],
    units: &'static [Spelling],
    values: Vec<f64>,
}

const ACCELERATIONS: &[Spelling] = &[
    ("g", 1.0),
    ("%g", 0.01),
    ("m/s2", 1.0 / 9.80665),
    ("m/s²", 1.0 / 9.80665),
    ("cm/sec^2", 1.0 / 980.665),
    ("gal", 1.0 / 980.665),
    ("in/s/s", 0.0254 / 9.80665),
    ("mg", 0.001),
    ("g x 100", 0.01),
    ("dm/s2", 0.1 / 9.80665),
];
const TIMES: &[Spelling] =
    &[("s", 1.0), ("sec", 1.0), ("seconds", 1.0), ("ms", 0.001), ("milliseconds", 0.001), ("cs", 0.01)];
const LENGTHS: &[Spelling] =
    &[("m", 1.0), ("metres", 1.0), ("ft", 0.3048), ("foot", 0.3048), ("inches", 0.0254), ("cm", 0.01), ("yd", 0.9144)];
const SPEEDS: &[Spelling] =
    &[("m/s", 1.0), ("m/sec", 1.0), ("km/s", 1000.0), ("ft/s", 0.3048), ("fps", 0.3048), ("km/h", 1.0 / 3.6)];

const PERIODS_S: [f64; 7] = [0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 4.0];
const PSA_G: [f64; 7] = [0.5, 0.8, 1.0, 0.9, 0.45, 0.21, 0.1];
const THICKNESSES_M: [f64; 4] = [4.0, 11.0, 7.5, 0.0];
const VS_M_S: [f64; 4] = [150.0, 260.0, 410.0, 900.0];
const Q: [f64; 4] = [12.5, 20.0, 25.0, 50.0];

fn samples_g() -> Vec<f64> {
    shaking(120, 1.0).iter().map(|cm_s2| cm_s2 / G_CM_S2).collect()
}

/// The series that are to be read, and then one that is to be left out.
fn series(kind: TableKind) -> Vec<Series> {
    let of = |names, units, values: &[f64]| Series { names, units, values: values.to_vec() };
    match kind {
        TableKind::Record => vec![
            of(
                &["Time", "time", "t", "Zeit"],
                TIMES,
                &(0..120).map(|step| f64::from(step) * 0.02).collect::<Vec<f64>>(),
            ),
            of(&["Acceleration", "acc", "Accel NS", "NS", "Ground acceleration"], ACCELERATIONS, &samples_g()),
            of(&["Velocity", "Vel NS", "vel"], SPEEDS, &shaking(120, 2.0)),
        ],
        TableKind::Spectrum => vec![
            of(&["Period", "T", "Natural period", "Per", "Periodo"], TIMES, &PERIODS_S),
            of(&["PSA", "Sa", "Spectral acceleration", "S_a", "Design", "Pseudo-Acceleration"], ACCELERATIONS, &PSA_G),
            of(
                &["Displacement", "Dsp", "SD", "Spectral displacement"],
                LENGTHS,
                &[0.001, 0.002, 0.01, 0.05, 0.11, 0.2, 0.4],
            ),
        ],
        _ => vec![
            of(&["Thickness", "H", "Hl", "Layer thickness"], LENGTHS, &THICKNESSES_M),
            of(&["Vs", "Shear wave velocity", "V_s", "S-wave velocity"], SPEEDS, &VS_M_S),
            of(
                &["Damping", "Damping ratio", "ξ"],
                &[("%", 0.01), ("percent", 0.01), ("decimal", 1.0), ("permille", 0.001)],
                &Q.map(|q| 0.5 / q),
            ),
            of(&["Vp", "P-wave velocity"], SPEEDS, &[400.0, 700.0, 1500.0, 2000.0]),
        ],
    }
}

#[derive(Clone, Debug)]
struct Style {
    /// For each series: its name, its unit, and its place among the others.
    picks: [(Index, Index, u8); 4],
    /// How a unit is joined to its name. A line end puts the units in a row of their own.
    heading: &'static str,
    delimiter: &'static str,
    title: &'static str,
    has_unused: bool,
    is_numbered: bool,
    is_across: bool,
    has_margin: bool,
    has_footer: bool,
}

fn styles() -> impl Strategy<Value = Style> {
    let heading = select(&["N (U)", "N [U]", "N(U)", "N in U", "N_U", "N\nU", "N\n(U)"][..]);
    let title = select(&["", "", "Project 12, revision 3\n\n", "# Made on 2024-05-01\n", "Site A\n"][..]);
    (any::<[(Index, Index, u8); 4]>(), heading, select(&[",", ";", "\t", "   ", " | "][..]), title, any::<[bool; 5]>())
        .prop_map(|(picks, heading, delimiter, title, [has_unused, is_numbered, is_across, has_margin, has_footer])| {
            Style { picks, heading, delimiter, title, has_unused, is_numbered, is_across, has_margin, has_footer }
        })
}

fn written(kind: TableKind, style: &Style) -> String {
    let mut all = series(kind);
    all.truncate(all.len() - usize::from(!style.has_unused));
    let mut columns: Vec<(u8, Vec<String>)> = Vec::new();
    for (series, (name, unit, place)) in all.iter().zip(&style.picks) {
        let (unit, size) = unit.get(series.units);
        let heading = style.heading.replace('U', unit).replacen('N', name.get::<&str>(series.names), 1);
        let mark = if style.delimiter == ";" { "," } else { "." };
        let numbers = series.values.iter().map(|value| format!("{:.8}", value / size).replace('.', mark));
        columns.push((*place, heading.split('\n').map(String::from).chain(numbers).collect()));
    }
    columns.sort_by_key(|(place, _)| *place);
    let mut columns: Vec<Vec<String>> = columns.into_iter().map(|(_, cells)| cells).collect();
    if style.is_numbered {
        let headings = ["No.", "-"].into_iter().take(style.heading.split('\n').count()).map(String::from);
        columns.insert(0, headings.chain((1..=all[0].values.len()).map(|number| number.to_string())).collect());
    }
    let rows = if style.is_across {
        columns
    } else {
        (0..columns[0].len()).map(|row| columns.iter().map(|cells| cells[row].clone()).collect()).collect()
    };
    let margin = if style.has_margin { style.delimiter } else { "" };
    let lines: String = rows.iter().map(|cells| format!("{margin}{}\n", cells.join(style.delimiter))).collect();
    format!("{}{lines}{}", style.title, if style.has_footer { "\nChecked by the author\n" } else { "" })
}

fn numbers_of(holding: &Holding) -> Vec<f64> {
    match holding {
        Holding::Record(Content::Channels(channels)) => channels
            .iter()
            .flat_map(|channel| {
                [channel.dt_s].into_iter().chain(channel.acceleration_cm_s2.iter().map(|cm_s2| cm_s2 / G_CM_S2))
            })
            .collect(),
        Holding::Spectra(all) => {
            all.iter().flat_map(|own| &own.spectrum.ordinates).flat_map(|at| [at.period_s, at.psa_g()]).collect()
        }
        Holding::Soil(column) => column
            .rows()
            .iter()
            .flat_map(|layer| {
                [if layer.thickness_m.is_finite() { layer.thickness_m } else { 0.0 }, layer.vs_m_s, layer.q]
            })
            .collect(),
        _ => Vec::new(),
    }
}

fn known_numbers(kind: TableKind) -> Vec<f64> {
    match kind {
        TableKind::Record => [vec![0.02], samples_g()].concat(),
        TableKind::Spectrum => PERIODS_S.into_iter().zip(PSA_G).flat_map(<[f64; 2]>::from).collect(),
        _ => (0..4).flat_map(|layer| [THICKNESSES_M[layer], VS_M_S[layer], Q[layer]]).collect(),
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_known_table_gives_its_numbers_or_a_question(kind in select(&[TableKind::Record, TableKind::Spectrum, TableKind::Soil][..]), style in styles()) {
        let text = written(kind, &style);
        let document = Document::new("table.txt", text.clone().into_bytes());
        let opened = finish(interpret(&document, &Choices::default(), TableKind::Record, &Progress::default()));
        if let (true, Ok(holding)) = (opened.is_ready(), &opened.result) {
            let found = numbers_of(holding);
            let known = known_numbers(kind);
            let is_close = |(found, known): (&f64, &f64)| (found - known).abs() <= 1e-5 * known.abs() + 1e-7;
            prop_assert!(found.len() == known.len() && found.iter().zip(&known).all(is_close), "{text:.400}\n{found:.3?}");
        } else {
            prop_assert!(!opened.reading.grid.is_empty(), "a question needs a grid: {text:.400}");
            // Asking about everything would pass too, so a table in known units must open.
            let is_known = !["x 100", "dm/s2", "cs", "yd", "km/h", "permille"].iter().any(|unit| text.contains(unit));
            prop_assert!(!is_known || style.delimiter == "   ", "{text:.400}\n{:?} {:?}", opened.reading.doubts, opened.result.as_ref().err());
        }
    }
}
