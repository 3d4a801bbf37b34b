//! Reads ASCE 7-22's spectra from the reply of USGS's design-maps service, and recognises the ASCE Hazard Tool's files.

use serde_json::Value;

use super::error::SpectrumError;
use super::own_spectrum::Asce722;
use crate::files::table::Table;
use crate::files::text::{file_stem, start_of};
use crate::science::spectrum::STANDARD_PERIODS_S;

/// A real reply is only some tens of kilobytes long.
const LONGEST_REPLY_BYTES: usize = 1 << 21;
const LONGEST_REFUSAL_BYTES: usize = 300;

/// Each spectrum, with its key in the reply and its title. The Hazard Tool names its files after the keys.
const SPECTRA: [(Asce722, &str, &str); 4] = [
    (Asce722::Design, "multiPeriodDesignSpectrum", "Design"),
    (Asce722::Mcer, "multiPeriodMCErSpectrum", "MCER"),
    (Asce722::TwoPeriodDesign, "twoPeriodDesignSpectrum", "Two-period design"),
    (Asce722::TwoPeriodMcer, "twoPeriodMCErSpectrum", "Two-period MCER"),
];

/// The first line of the text that a reply is written as.
const REPLY_TITLE: &str = "Reply of USGS's ASCE 7-22 service";

/// Which of ASCE 7-22's spectra a table holds, if its file is known to be USGS's reply or the Hazard Tool's.
pub fn kind_of(file: &str, table: &Table, is_alone: bool) -> Option<Asce722> {
    if table.sheet.line_text(0) == REPLY_TITLE {
        return SPECTRA.iter().find(|(.., title)| *title == table.title).map(|(kind, ..)| *kind);
    }
    let letters = |text: &str| text.replace(|c: char| !c.is_ascii_alphabetic(), "");
    let name = letters(file_stem(file)).to_ascii_lowercase();
    let named = SPECTRA.iter().find(|(_, key, _)| name.contains(&key.to_ascii_lowercase())).map(|(kind, ..)| *kind);
    // A renamed file is known by its heading and its periods. These do not tell the design spectrum from the MCER.
    let has_periods = || table.columns[0].sample().into_iter().eq([0.0].into_iter().chain(STANDARD_PERIODS_S));
    let laid_out = (letters(table.sheet.line_text(0)) == "TsSag" && has_periods()).then_some(Asce722::MultiPeriod);
    named.or(laid_out).filter(|_| is_alone && !name.contains("vertical"))
}

pub fn is_usgs_reply(text: &str) -> bool {
    let is_from_service =
        || text.contains("\"referenceDocument\"") && text.to_ascii_uppercase().contains("\"ASCE7-22\"");
    let has_spectrum = || text.contains("\"response\"") && text.contains("\"multiPeriodDesignSpectrum\"");
    text.len() <= LONGEST_REPLY_BYTES && text.trim_start().starts_with('{') && (is_from_service() || has_spectrum())
}

/// Writes the reply's spectra as titled tables, one below another.
pub fn reply_as_text(json: &str) -> Result<String, SpectrumError> {
    let reply: Value = serde_json::from_str(json).map_err(|error| SpectrumError::DamagedJson { line: error.line() })?;
    if let Some(words) = reply["response"].as_str() {
        return Err(SpectrumError::UsgsRefusal(start_of(words, LONGEST_REFUSAL_BYTES).to_owned()));
    }
    let mut text = String::new();
    for (_, key, title) in SPECTRA {
        let spectrum = &reply["response"]["data"][key];
        if spectrum["periods"].as_array().is_none_or(Vec::is_empty) {
            continue;
        }
        let numbers = |field: &str| spectrum[field].as_array()?.iter().map(Value::as_f64).collect::<Option<Vec<f64>>>();
        let columns = numbers("periods")
            .zip(numbers("ordinates"))
            .filter(|(periods, ordinates)| periods.len() == ordinates.len());
        let (periods, ordinates) = columns.ok_or(SpectrumError::UsgsSpectrum { key })?;
        text += &format!("{title}\nPeriod (s),Sa (g)\n");
        text.extend(periods.iter().zip(ordinates).map(|(period_s, psa_g)| format!("{period_s:?},{psa_g:?}\n")));
    }
    if text.is_empty() { Err(SpectrumError::UsgsWithoutSpectra) } else { Ok(format!("{REPLY_TITLE}\n{text}")) }
}
