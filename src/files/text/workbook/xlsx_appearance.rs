//! Reads from an xlsx package what calamine does not give: hidden rows and columns, merged cells, and formulas that
//! have no saved value.

use std::collections::HashMap;
use std::io::{BufReader, Cursor};

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use super::appearance::Appearance;
use crate::base::progress::Progress;
use crate::files::text::CellRange;

const EVENTS_PER_PAUSE: usize = 20_000;

pub type Package<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The part of the package that holds each sheet, by the sheet's name.
pub async fn sheet_parts(zip: &mut Package<'_>, progress: &Progress) -> Option<HashMap<String, String>> {
    let mut targets = HashMap::new();
    visit(zip, "xl/_rels/workbook.xml.rels", progress, |event| {
        if let Event::Start(element) = event {
            targets.extend(attribute(element, "Id").zip(attribute(element, "Target")));
        }
    })
    .await?;
    let mut parts = HashMap::new();
    visit(zip, "xl/workbook.xml", progress, |event| {
        if let Event::Start(element) = event
            && element.local_name().as_ref() == "sheet"
        {
            let target = attribute(element, "id").and_then(|id| targets.get(&id));
            let part = target
                .map(|target| target.trim_start_matches('/'))
                .map(|target| format!("xl/{}", target.strip_prefix("xl/").unwrap_or(target)));
            parts.extend(attribute(element, "name").zip(part));
        }
    })
    .await?;
    Some(parts)
}

pub async fn appearance(zip: &mut Package<'_>, part: &str, progress: &Progress) -> Option<Appearance> {
    let mut appearance = Appearance::default();
    // A row or a cell need not state its place, and then follows the one before it.
    let mut line = 0;
    let mut next_column = 0;
    let mut is_text = false;
    let mut awaits_value = false;
    let mut is_in_value = false;
    visit(zip, part, progress, |event| match event {
        Event::Start(element) => {
            let number =
                |name| attribute(element, name).and_then(|text| text.parse::<u32>().ok()).map(|number| number as usize);
            let is_hidden = || attribute(element, "hidden").is_some_and(|flag| flag == "1" || flag == "true");
            match element.local_name().as_ref() {
                "col" if is_hidden() => appearance.hide_columns(
                    number("min").unwrap_or(1).saturating_sub(1),
                    number("max").unwrap_or(1).saturating_sub(1),
                ),
                "row" => {
                    line = number("r").unwrap_or(line + 1);
                    next_column = 0;
                    appearance.hidden_lines.extend(is_hidden().then_some(line));
                }
                "c" => {
                    next_column = 1 + attribute(element, "r")
                        .and_then(|place| CellRange::corner(&place, line))
                        .map_or(next_column, |(_, column)| column);
                    is_text = attribute(element, "t").is_some_and(|kind| kind == "str");
                }
                // A formula that gives an empty text has been computed, though its value is empty.
                "f" => awaits_value = !is_text,
                "v" | "is" => is_in_value = true,
                "mergeCell" => appearance
                    .merged
                    .extend(attribute(element, "ref").and_then(|range| range.parse::<CellRange>().ok())),
                _ => {}
            }
        }
        Event::Text(_) if is_in_value => awaits_value = false,
        Event::End(element) if element.local_name().as_ref() == "c" => {
            appearance.unsaved_formulas.extend(awaits_value.then_some((line, next_column.saturating_sub(1))));
            awaits_value = false;
            is_in_value = false;
        }
        _ => {}
    })
    .await?;
    Some(appearance)
}

/// Passes each event of a part's XML to `handle`. Returns `None` if the part is missing or damaged.
async fn visit(zip: &mut Package<'_>, part: &str, progress: &Progress, mut handle: impl FnMut(&Event)) -> Option<()> {
    let is_wanted = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(part);
    let index = zip.index_for_name(part).or_else(|| {
        (0..zip.len())
            .find(|&index| zip.by_index_raw(index).is_ok_and(|file| file.name().is_ok_and(|name| is_wanted(&name))))
    })?;
    let mut reader = Reader::from_reader(BufReader::new(zip.by_index(index).ok()?));
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    reader.config_mut().trim_text(true);
    let mut buffer = Vec::new();
    for count in 1_usize.. {
        match reader.read_event_into(&mut buffer).ok()? {
            Event::Eof => break,
            event => handle(&event),
        }
        buffer.clear();
        if count % EVENTS_PER_PAUSE == 0 {
            progress.pause(0, 1).await;
        }
    }
    Some(())
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element
        .attributes()
        .with_checks(false)
        .flatten()
        .find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
