//! ASCE 7-22's spectra: the reply of USGS's design-maps service, and the names of the ASCE Hazard Tool's files.

use serde_json::Value;

use super::heading::Heading;
use super::part::{Column, Part, Sheet};
use super::rows::{Entry, MOST_ROWS};
use super::{Asce722, SpectrumError};
use crate::files::text::{DecimalMark, start_of};
use crate::science::spectrum::STANDARD_PERIODS_S;

/// A reply is some tens of kilobytes.
const LONGEST_REPLY_BYTES: usize = 1 << 21;
const LONGEST_REFUSAL_BYTES: usize = 300;

/// Each with its key in the reply, and its title. The Hazard Tool's files are named as the keys are.
const SPECTRA: [(Asce722, &str, &str); 4] = [
    (Asce722::Design, "multiPeriodDesignSpectrum", "Design"),
    (Asce722::Mcer, "multiPeriodMCErSpectrum", "MCER"),
    (Asce722::TwoPeriodDesign, "twoPeriodDesignSpectrum", "Two-period design"),
    (Asce722::TwoPeriodMcer, "twoPeriodMCErSpectrum", "Two-period MCER"),
];

pub fn named_by_hazard_tool(file: &str) -> Option<Asce722> {
    let base = file.rsplit(['/', '\\']).next().unwrap_or(file);
    let letters = base.replace(|c: char| !c.is_ascii_alphabetic(), "").to_ascii_lowercase();
    let named = SPECTRA.iter().find(|(_, key, _)| letters.contains(&key.to_ascii_lowercase()));
    named.filter(|_| !letters.contains("vertical")).map(|(kind, ..)| *kind)
}

/// A renamed file is still known by its heading and its periods, but not whether it is the design spectrum or MCER.
pub fn laid_out_by_hazard_tool(file: &str, text: &str, part: &Part) -> Option<Asce722> {
    let [periods, _] = part.columns.as_slice() else { return None };
    let heading = text.lines().next()?.replace(|c: char| !c.is_ascii_alphabetic(), "");
    let is_horizontal = !file.to_ascii_lowercase().contains("vertical");
    let has_periods = periods.numbers().eq([0.0].into_iter().chain(STANDARD_PERIODS_S));
    (heading == "TsSag" && has_periods && is_horizontal).then_some(Asce722::MultiPeriod)
}

/// A heading may start with a bracket too, as `[s]` does.
pub fn is_json(text: &str) -> bool {
    let mut marks = start_of(text, 1024).chars().filter(|c| !c.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '[' | '"' | ']' | '-' | '0'..='9'))
    )
}

pub fn is_usgs_reply(json: &str) -> bool {
    let is_from_service = json.contains("\"referenceDocument\"") && json.to_ascii_uppercase().contains("\"ASCE7-22\"");
    is_from_service || (json.contains("\"response\"") && json.contains("\"multiPeriodDesignSpectrum\""))
}

pub fn read_reply(text: &str) -> Result<Sheet<'static>, SpectrumError> {
    if text.len() > LONGEST_REPLY_BYTES || !is_usgs_reply(text) {
        return Err(SpectrumError::OtherJson);
    }
    let reply: Value = serde_json::from_str(text).map_err(|error| SpectrumError::DamagedJson { line: error.line() })?;
    if let Some(words) = reply["response"].as_str() {
        return Err(SpectrumError::UsgsRefusal(start_of(words, LONGEST_REFUSAL_BYTES).to_owned()));
    }
    let mut parts: Vec<Part> = Vec::new();
    for (kind, key, title) in SPECTRA {
        let spectrum = &reply["response"]["data"][key];
        if spectrum["periods"].as_array().is_none_or(Vec::is_empty) {
            continue;
        }
        let line = text[..text.find(key).unwrap_or(0)].matches('\n').count() + 1;
        let column = |field: &str, heading: &str| {
            let values = spectrum[field].as_array().filter(|values| values.len() <= MOST_ROWS)?;
            let cells: Option<Vec<Entry>> =
                values.iter().map(|value| Some(Entry::of_number(line, value.as_f64()?))).collect();
            Some(Column::new(Heading::new(heading), cells?))
        };
        let (periods, mut ordinates) = (column("periods", "Period (s)").zip(column("ordinates", "Sa (g)")))
            .filter(|(periods, ordinates)| periods.cells.len() == ordinates.cells.len())
            .ok_or(SpectrumError::UsgsSpectrum { line, key })?;
        let is_multi_period = |kind| matches!(kind, Some(Asce722::Design | Asce722::Mcer));
        ordinates.is_optional = !is_multi_period(Some(kind)) && parts.iter().any(|part| is_multi_period(part.asce7_22));
        parts.push(Part {
            title: title.into(),
            columns: vec![periods, ordinates],
            asce7_22: Some(kind),
            ..Part::default()
        });
    }
    if parts.is_empty() {
        return Err(SpectrumError::UsgsWithoutSpectra);
    }
    Ok(Sheet { parts, mark: DecimalMark::Point, notices: Vec::new(), fault: None })
}
