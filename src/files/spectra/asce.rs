//! Reads ASCE 7-22's spectra from the reply of USGS's design-maps service, and recognises the ASCE Hazard Tool's files.

use serde_json::Value;

use super::column_group::{ColumnGroup, SpectraFile, TableColumn};
use super::error::SpectrumError;
use super::heading::Heading;
use super::own_spectrum::Asce722;
use super::rows::{MOST_ROWS, ParsedCell};
use crate::files::text::{DecimalMark, start_of};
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

pub fn named_by_hazard_tool(file: &str) -> Option<Asce722> {
    let base = file.rsplit(['/', '\\']).next().unwrap_or(file);
    let letters = base.replace(|c: char| !c.is_ascii_alphabetic(), "").to_ascii_lowercase();
    let named = SPECTRA.iter().find(|(_, key, _)| letters.contains(&key.to_ascii_lowercase()));
    named.filter(|_| !letters.contains("vertical")).map(|(kind, ..)| *kind)
}

/// Recognises a renamed file of the Hazard Tool by its heading and its periods. These do not tell the design spectrum
/// from the MCER spectrum.
pub fn laid_out_by_hazard_tool(file: &str, text: &str, group: &ColumnGroup) -> Option<Asce722> {
    let [periods, _] = group.columns.as_slice() else { return None };
    let heading = text.lines().next()?.replace(|c: char| !c.is_ascii_alphabetic(), "");
    let is_horizontal = !file.to_ascii_lowercase().contains("vertical");
    let has_periods = periods.numbers().eq([0.0].into_iter().chain(STANDARD_PERIODS_S));
    (heading == "TsSag" && has_periods && is_horizontal).then_some(Asce722::MultiPeriod)
}

/// Whether a text starts as JSON does. The first bracket is not enough, because a heading such as `[s]` has one too.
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

pub fn read_reply(text: &str) -> Result<SpectraFile<'static>, SpectrumError> {
    if text.len() > LONGEST_REPLY_BYTES || !is_usgs_reply(text) {
        return Err(SpectrumError::OtherJson);
    }
    let reply: Value = serde_json::from_str(text).map_err(|error| SpectrumError::DamagedJson { line: error.line() })?;
    if let Some(words) = reply["response"].as_str() {
        return Err(SpectrumError::UsgsRefusal(start_of(words, LONGEST_REFUSAL_BYTES).to_owned()));
    }
    let mut groups: Vec<ColumnGroup> = Vec::new();
    for (kind, key, title) in SPECTRA {
        let spectrum = &reply["response"]["data"][key];
        if spectrum["periods"].as_array().is_none_or(Vec::is_empty) {
            continue;
        }
        let line = text[..text.find(key).unwrap_or(0)].matches('\n').count() + 1;
        let column = |field: &str, heading: &str| {
            let values = spectrum[field].as_array().filter(|values| values.len() <= MOST_ROWS)?;
            let cells: Option<Vec<ParsedCell>> =
                values.iter().map(|value| Some(ParsedCell::of_number(line, value.as_f64()?))).collect();
            Some(TableColumn::new(Heading::new(heading), cells?))
        };
        let (periods, mut ordinates) = (column("periods", "Period (s)").zip(column("ordinates", "Sa (g)")))
            .filter(|(periods, ordinates)| periods.cells.len() == ordinates.cells.len())
            .ok_or(SpectrumError::UsgsSpectrum { line, key })?;
        let is_multi_period = |kind| matches!(kind, Some(Asce722::Design | Asce722::Mcer));
        ordinates.is_optional =
            !is_multi_period(Some(kind)) && groups.iter().any(|group| is_multi_period(group.asce7_22));
        groups.push(ColumnGroup {
            title: title.into(),
            columns: vec![periods, ordinates],
            asce7_22: Some(kind),
            ..ColumnGroup::default()
        });
    }
    if groups.is_empty() {
        return Err(SpectrumError::UsgsWithoutSpectra);
    }
    Ok(SpectraFile { groups, mark: DecimalMark::Point, notices: Vec::new(), error: None })
}
