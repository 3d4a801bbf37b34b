//! A few figures from each page, compared with the SVG files in `tests/snapshots/`.

use std::path::Path;
use std::{env, fs};

use super::figure_of;
use crate::charts::drawing::Theme;
use crate::charts::figures::{Plan, cross_section};
use crate::study::settings::tests::state;

/// Each snapshot's name and link. Its file is what `tripartite plot LINK` prints.
const FIGURES: [(&str, &str); 13] = [
    ("spectra-tripartite", ""),
    ("spectra-attenuation", "model=bssa14&view=attenuation&sweep=m:5,8&refs="),
    ("spectra-adrs", "view=adrs&ductility=3&units=inch"),
    ("records-suite", "page=records&sim=m:6;d:15;seed:3"),
    ("records-buildings", "page=records&records_view=buildings&sim=m:6;d:15;seed:3"),
    ("records-yielding", "page=records&records_view=yielding&ductility=4&sim=m:5;d:10;seed:1"),
    ("hazard-curve", "page=hazard&model=bssa14"),
    ("hazard-spectrum", "page=hazard&hazard_view=spectrum&model=bssa14"),
    ("site-response", "page=site&panel=response"),
    ("site-profile", "page=site&panel=profile"),
    ("site-filters", "page=site&panel=filters"),
    ("fit-data", "page=fit&fit_panel=data"),
    ("fit-events", "page=fit&fit_panel=events"),
];

fn plot(link: &str) -> String {
    let state = state(link);
    figure_of(&state).sheet(&state, &format!("#{}", state.link())).to_svg()
}

/// The two drawings that only the page shows, beside its controls.
fn small_drawings() -> [(&'static str, String); 2] {
    let scenario = state("model=ngaw2&m=7&d=10&mech=rs").scenario;
    let sources = state("page=hazard").sources;
    [
        ("spectra-cross-section", cross_section(&scenario, Theme::Light)),
        ("hazard-plan", Plan::around(&sources).svg(&sources, Theme::Light)),
    ]
}

/// Rounds an element's slant, which the SVG gives in full and whose last digits depend on the platform's `atan2`.
fn with_rounded_slant(element: &str) -> String {
    let Some((before, rest)) = element.split_once(" rotate(") else { return element.into() };
    let (degrees, after) = rest.split_once(')').unwrap();
    format!("{before} rotate({:.2}){after}", degrees.parse::<f64>().unwrap())
}

fn first_difference(saved: &str, drawn: &str) -> Option<String> {
    let [saved, drawn] = [saved, drawn].map(|svg| Vec::from_iter(svg.trim_end().split('<').map(with_rounded_slant)));
    let index = (0..saved.len().max(drawn.len())).find(|&index| saved.get(index) != drawn.get(index))?;
    let [saved, drawn] = [&saved, &drawn].map(|elements| elements.get(index).map_or("", String::as_str));
    Some(format!("  saved: <{saved:.200}\n  drawn: <{drawn:.200}"))
}

#[test]
fn snapshots() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/snapshots");
    let is_updating = env::var("UPDATE_SNAPSHOTS").is_ok_and(|value| value == "1");
    let figures = FIGURES.map(|(name, link)| (name, plot(link)));
    let mut faults = Vec::new();
    for (name, drawn) in figures.into_iter().chain(small_drawings()) {
        let file = folder.join(name).with_extension("svg");
        let fault = match fs::read_to_string(&file) {
            Ok(saved) => first_difference(&saved, &drawn).map(|difference| format!("has changed:\n{difference}")),
            Err(error) => Some(format!("cannot be read: {error}")),
        };
        match fault {
            Some(_) if is_updating => fs::write(file, drawn + "\n").unwrap(),
            Some(fault) => faults.push(format!("tests/snapshots/{name}.svg {fault}")),
            None => {}
        }
    }
    assert!(
        faults.is_empty(),
        "{}\nIf you meant this, run `UPDATE_SNAPSHOTS=1 cargo test snapshots`, and look at the new files.",
        faults.join("\n")
    );
}
