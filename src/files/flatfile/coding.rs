//! The ways that flatfiles write a site and a fault type.

use std::ops::RangeInclusive;

use super::names::normalise;
use super::table::{Flatfile, FlatfileRow};
use crate::base::choice::{Choice, choices};
use crate::files::table::Unit;
use crate::science::fit::Fault;
use crate::science::spectrum::{CLASS_VS30_M_S, ROCK_VS30_M_S, SOIL_VS30_M_S};

/// This Vs30 stands for NEHRP's hard rock, which is stiffer than any of the papers' classes.
const NEHRP_A_VS30_M_S: f64 = 2000.0;

const PLAUSIBLE_VS30_M_S: RangeInclusive<f64> = 30.0..=5000.0;
/// The range covers both conventions for rake: −180° to 180°, and 0° to 360°.
const RAKES_DEG: RangeInclusive<f64> = -180.0..=360.0;
const REVERSE_RAKES_DEG: RangeInclusive<f64> = 30.0..=150.0;
/// A coding is detected from this many rows.
const DETECTION_ROWS: usize = 2000;

choices! {
    /// How a column writes its sites. The words rock and soil are read under every coding.
    SiteCoding {
        SoilIsOne = "soil1" "rock 0, soil 1",
        RockIsOne = "rock1" "rock 1, soil 0",
        Letters = "letters" "classes A–D, where A is rock above about 750 m/s",
        Nehrp = "nehrp" "NEHRP classes A–E",
        Vs30 = "vs30" "Vs30",
    }
}

impl SiteCoding {
    /// The coding that a column's name and cells suggest, or `None` if they do not look like sites.
    pub fn detect(flatfile: &Flatfile, column: usize) -> Option<Self> {
        let name = normalise(flatfile.name(column));
        if name.contains("vs30") && !name.contains("nehrp") {
            let is_positive = |row: FlatfileRow| row.number(column).is_ok_and(|vs30| vs30 > 0.0);
            return most_cells(flatfile, column, is_positive).then_some(Self::Vs30);
        }
        let flags = if name == "rock" { Self::RockIsOne } else { Self::SoilIsOne };
        // The papers' classes stop at D. Eurocode 8 has an E too, but its A to D are near the papers'.
        let has_e = flatfile.rows().any(|row| row.cell(column).eq_ignore_ascii_case("e"));
        let is_nehrp = name.contains("nehrp") || (has_e && !name.contains("ec8"));
        let letters = if is_nehrp { Self::Nehrp } else { Self::Letters };
        let candidates: &[Self] = if has_numbers_above_one(flatfile, column) {
            &[letters, Self::Vs30]
        } else {
            &[flags, letters, Self::Vs30]
        };
        candidates.iter().copied().find(|&coding| {
            let reader = SiteReader { column, coding, m_s_per_unit: 1.0 };
            most_cells(flatfile, column, |row| reader.vs30_m_s(row).is_some())
        })
    }
}

/// Reads one column of sites.
pub struct SiteReader {
    pub column: usize,
    coding: SiteCoding,
    m_s_per_unit: f64,
}

impl SiteReader {
    pub fn new(flatfile: &Flatfile, column: usize, coding: SiteCoding) -> Self {
        Self { column, coding, m_s_per_unit: flatfile.column_name(column).factor_to(Unit::MetrePerS).unwrap_or(1.0) }
    }

    /// Says how the column is read, unless its name leaves no doubt.
    pub fn notice(&self, flatfile: &Flatfile) -> Option<String> {
        let name = flatfile.name(self.column);
        if self.coding == SiteCoding::Vs30 && flatfile.column_name(self.column).factor_to(Unit::MetrePerS).is_none() {
            return Some(format!("The unit of \"{name}\" is not understood. The column is read as Vs30 in m/s."));
        }
        let is_clear = match self.coding {
            SiteCoding::SoilIsOne | SiteCoding::RockIsOne => true,
            SiteCoding::Letters => false,
            SiteCoding::Nehrp => normalise(name).contains("nehrp"),
            SiteCoding::Vs30 => normalise(name).contains("vs"),
        };
        (!is_clear).then(|| format!("The column \"{name}\" is read as {}.", self.coding.label()))
    }

    /// The row's Vs30, or the one that stands for its class.
    pub fn vs30_m_s(&self, row: FlatfileRow) -> Option<f64> {
        let [class_a, class_b, class_c, class_d] = CLASS_VS30_M_S;
        let soil_if = |is_soil: bool| if is_soil { SOIL_VS30_M_S } else { ROCK_VS30_M_S };
        let cell = normalise(row.cell(self.column));
        match (self.coding, cell.strip_prefix("class").unwrap_or(&cell)) {
            (_, "rock") => Some(ROCK_VS30_M_S),
            (_, "soil") => Some(SOIL_VS30_M_S),
            (SiteCoding::SoilIsOne, _) => Some(soil_if(flag(row, self.column)?)),
            (SiteCoding::RockIsOne, _) => Some(soil_if(!flag(row, self.column)?)),
            (SiteCoding::Nehrp, "a") => Some(NEHRP_A_VS30_M_S),
            (SiteCoding::Letters, "a") | (SiteCoding::Nehrp, "b") => Some(class_a),
            (SiteCoding::Letters, "b") | (SiteCoding::Nehrp, "c") => Some(class_b),
            (SiteCoding::Letters, "c") | (SiteCoding::Nehrp, "d") => Some(class_c),
            (SiteCoding::Letters, "d") | (SiteCoding::Nehrp, "e") => Some(class_d),
            (SiteCoding::Letters | SiteCoding::Nehrp, _) => None,
            (SiteCoding::Vs30, _) => {
                let vs30_m_s = row.number(self.column).ok()? * self.m_s_per_unit;
                PLAUSIBLE_VS30_M_S.contains(&vs30_m_s).then_some(vs30_m_s)
            }
        }
    }
}

choices! {
    /// How a column writes its fault types. Names such as reverse, strike-slip, RS and SS are read under every coding.
    FaultCoding {
        ReverseIsOne = "reverse1" "names, or 1 for reverse",
        Nga = "nga" "NGA codes, where 2 and 3 are reverse",
        Rake = "rake" "rake, where 30° to 150° is reverse",
    }
}

impl FaultCoding {
    /// The coding that a column's name and cells suggest, or `None` if they do not look like fault types.
    pub fn detect(flatfile: &Flatfile, column: usize) -> Option<Self> {
        let coding = match normalise(flatfile.name(column)) {
            name if name.contains("basedonrake") => Self::Nga,
            name if name.contains("rake") => Self::Rake,
            _ if has_numbers_above_one(flatfile, column) => return None,
            _ => Self::ReverseIsOne,
        };
        most_cells(flatfile, column, |row| coding.fault(row, column).is_some()).then_some(coding)
    }

    pub(super) fn fault(self, row: FlatfileRow, column: usize) -> Option<Fault> {
        let is_reverse = match normalise(row.cell(column)).as_str() {
            "r" | "rs" | "rv" | "rev" | "reverse" | "thrust" | "t" | "tf" | "ro" | "reverseoblique" => true,
            "s" | "ss" | "strikeslip" | "n" | "ns" | "nm" | "nf" | "normal" | "normaloblique" => false,
            _ => self.is_reverse_code(row, column)?,
        };
        Some(if is_reverse { Fault::Reverse } else { Fault::Other })
    }

    fn is_reverse_code(self, row: FlatfileRow, column: usize) -> Option<bool> {
        match self {
            Self::ReverseIsOne => flag(row, column),
            Self::Nga => match row.number(column).ok()? {
                // NGA's codes 2 and 3 are reverse and reverse-oblique.
                2.0 | 3.0 => Some(true),
                // Its codes 0, 1 and 4 are strike-slip, normal and normal-oblique.
                0.0 | 1.0 | 4.0 => Some(false),
                _ => None,
            },
            Self::Rake => {
                let rake_deg = row.number(column).ok()?;
                RAKES_DEG.contains(&rake_deg).then(|| REVERSE_RAKES_DEG.contains(&rake_deg))
            }
        }
    }
}

fn flag(row: FlatfileRow, column: usize) -> Option<bool> {
    match (row.number(column), normalise(row.cell(column)).as_str()) {
        (Ok(1.0), _) | (_, "true" | "yes") => Some(true),
        (Ok(0.0), _) | (_, "false" | "no") => Some(false),
        _ => None,
    }
}

/// Whether a column has numbers above 1. Codes such as 1, 2 and 3 mean something different in every file, so their 1 is
/// not a flag.
fn has_numbers_above_one(flatfile: &Flatfile, column: usize) -> bool {
    let numbers: Vec<f64> = flatfile.rows().take(DETECTION_ROWS).filter_map(|row| row.number(column).ok()).collect();
    // Where there are zeros, a single number above 1 is taken for a mistyped flag or a row of totals.
    let tolerated = if numbers.contains(&0.0) { 1 } else { 0 };
    numbers.iter().filter(|&&number| number > 1.0).count() > tolerated
}

/// Whether more than half of the column's filled cells pass the test.
fn most_cells(flatfile: &Flatfile, column: usize, passes: impl Fn(FlatfileRow) -> bool) -> bool {
    let filled: Vec<FlatfileRow> = flatfile.rows().filter(|row| !row.is_missing(column)).take(DETECTION_ROWS).collect();
    2 * filled.iter().filter(|&&row| passes(row)).count() > filled.len()
}
