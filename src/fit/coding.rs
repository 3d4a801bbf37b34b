//! The ways that flatfiles write a site and a fault type.

use super::Flatfile;
use super::columns::{key, m_s_per_unit};
use super::flatfile::FlatRow;
use crate::choice::{Choice, choices};
use crate::spectrum::{CLASS_VS30_M_S, ROCK_VS30_M_S, SOIL_VS30_M_S};

/// NEHRP's hard rock, which is stiffer than any of the papers' classes.
const NEHRP_A_M_S: f64 = 2000.0;

const PLAUSIBLE_VS30_M_S: std::ops::RangeInclusive<f64> = 30.0..=5000.0;
const SAMPLED_ROWS: usize = 2000;

/// Crouse and McGuire's F.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Reverse,
    /// Strike-slip, and also normal, of which the paper has none.
    Other,
}

choices! {
    /// The words rock and soil are read under every coding.
    SiteCoding {
        SoilIsOne = "soil1" "rock 0, soil 1",
        RockIsOne = "rock1" "rock 1, soil 0",
        Letters = "letters" "classes A–D, where A is rock above about 750 m/s",
        Nehrp = "nehrp" "NEHRP classes A–E",
        Vs30 = "vs30" "Vs30",
    }
}

impl SiteCoding {
    /// The coding that a column's name and cells suggest; `None` if they do not look like sites.
    pub fn detect(flatfile: &Flatfile, column: usize) -> Option<Self> {
        let name = key(flatfile.name(column));
        if name.contains("vs30") && !name.contains("nehrp") {
            return most_are_read(flatfile, column, &|row| row.number(column).is_ok_and(|vs30| vs30 > 0.0))
                .then_some(Self::Vs30);
        }
        let flag = if name == "rock" { Self::RockIsOne } else { Self::SoilIsOne };
        let has_e = flatfile.rows().any(|row| row.cell(column).eq_ignore_ascii_case("e"));
        let letters =
            if name.contains("nehrp") || (has_e && !name.contains("ec8")) { Self::Nehrp } else { Self::Letters };
        let candidates = [flag, letters, Self::Vs30];
        candidates[usize::from(has_numbers_above_one(flatfile, column))..]
            .iter()
            .copied()
            .find(|coding| most_are_read(flatfile, column, &|row| coding.vs30_m_s(row, column, 1.0).is_some()))
    }

    /// Why the reading of this column is worth a look.
    pub(super) fn doubt(self, name: &str) -> Option<String> {
        let key = key(name);
        let stated = match self {
            Self::SoilIsOne | Self::RockIsOne => true,
            Self::Letters => false,
            Self::Nehrp => key.contains("nehrp"),
            Self::Vs30 => key.contains("vs"),
        };
        (!stated).then(|| format!("The column \"{name}\" is read as {}.", self.label()))
    }

    /// A reader of one column's Vs30 in m/s, or of the one that stands for its class.
    pub(super) fn reader(self, flatfile: &Flatfile, column: usize) -> impl Fn(FlatRow) -> Option<f64> + use<> {
        let m_s_per_unit = m_s_per_unit(flatfile.name(column));
        move |row| self.vs30_m_s(row, column, m_s_per_unit)
    }

    fn vs30_m_s(self, row: FlatRow, column: usize, m_s_per_unit: f64) -> Option<f64> {
        let word = key(row.cell(column));
        match (self, word.strip_prefix("class").unwrap_or(&word).as_bytes()) {
            (_, b"rock") => Some(ROCK_VS30_M_S),
            (_, b"soil") => Some(SOIL_VS30_M_S),
            (Self::SoilIsOne | Self::RockIsOne, _) => {
                Some(if flag(row, column)? == (self == Self::SoilIsOne) { SOIL_VS30_M_S } else { ROCK_VS30_M_S })
            }
            (Self::Letters, &[letter @ b'a'..=b'd']) => Some(CLASS_VS30_M_S[usize::from(letter - b'a')]),
            (Self::Nehrp, b"a") => Some(NEHRP_A_M_S),
            (Self::Nehrp, &[letter @ b'b'..=b'e']) => Some(CLASS_VS30_M_S[usize::from(letter - b'b')]),
            (Self::Vs30, _) => {
                Some(row.number(column).ok()? * m_s_per_unit).filter(|vs30| PLAUSIBLE_VS30_M_S.contains(vs30))
            }
            _ => None,
        }
    }
}

choices! {
    /// Names such as reverse, strike-slip, RS and SS are read under every coding.
    FaultCoding {
        ReverseIsOne = "reverse1" "names, or 1 for reverse",
        Nga = "nga" "NGA codes, where 2 and 3 are reverse",
        Rake = "rake" "rake, where 30° to 150° is reverse",
    }
}

impl FaultCoding {
    /// The coding that a column's name and cells suggest; `None` if they do not look like fault types.
    pub fn detect(flatfile: &Flatfile, column: usize) -> Option<Self> {
        let coding = match key(flatfile.name(column)) {
            name if name.contains("basedonrake") => Self::Nga,
            name if name.contains("rake") => Self::Rake,
            _ if has_numbers_above_one(flatfile, column) => return None,
            _ => Self::ReverseIsOne,
        };
        most_are_read(flatfile, column, &|row| coding.fault(row, column).is_some()).then_some(coding)
    }

    pub(super) fn fault(self, row: FlatRow, column: usize) -> Option<Fault> {
        let word = key(row.cell(column));
        let among = |words: &str| words.split(' ').any(|known| known == word);
        let reverse = match self {
            _ if among("r rs rv rev reverse thrust t tf ro reverseoblique") => true,
            _ if among("s ss strikeslip n ns nm nf normal normaloblique") => false,
            Self::ReverseIsOne => flag(row, column)?,
            Self::Nga => match row.number(column).ok()? {
                2.0 | 3.0 => true,
                0.0 | 1.0 | 4.0 => false,
                _ => return None,
            },
            Self::Rake => {
                (30.0..=150.0).contains(&row.number(column).ok().filter(|rake| (-180.0..=360.0).contains(rake))?)
            }
        };
        Some(if reverse { Fault::Reverse } else { Fault::Other })
    }
}

fn flag(row: FlatRow, column: usize) -> Option<bool> {
    match (row.number(column), key(row.cell(column)).as_str()) {
        (Ok(1.0), _) | (_, "true" | "yes") => Some(true),
        (Ok(0.0), _) | (_, "false" | "no") => Some(false),
        _ => None,
    }
}

/// Codes such as 1, 2, 3 mean something different in every file, so their 1 is not a flag.
fn has_numbers_above_one(flatfile: &Flatfile, column: usize) -> bool {
    let count = |test: &dyn Fn(f64) -> bool| {
        flatfile.rows().take(SAMPLED_ROWS).filter(|row| row.number(column).is_ok_and(test)).count()
    };
    // One such number among flags is a slip, or a row of totals.
    count(&|number| number > 1.0) > usize::from(count(&|number| number == 0.0) > 0)
}

fn most_are_read(flatfile: &Flatfile, column: usize, is_read: &dyn Fn(FlatRow) -> bool) -> bool {
    let filled = flatfile.rows().filter(|row| !row.cell(column).is_empty()).take(SAMPLED_ROWS);
    filled.map(|row| if is_read(row) { 1 } else { -1 }).sum::<i32>() > 0
}
