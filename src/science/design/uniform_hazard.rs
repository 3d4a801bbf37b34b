//! The uniform hazard spectrum of the Hazard page, as a reference.

use super::{Design, DesignSpectrum, Level, NotDrawn};
use crate::science::hazard::{TRUNCATION, YEARS};

pub static DESIGN: DesignSpectrum = DesignSpectrum {
    id: "uhs",
    name: "Uniform hazard",
    citation: "Hazard from the user’s own sources, summed as in PEER’s verification cases (report 2018/03)",
    options: &[&YEARS, &TRUNCATION],
    needs_site_values: true,
    level: |_| Level::Hazard,
    follows_damping: true,
    reports_distance: false,
    is_maximum_direction: false,
    reduced_by: None,
    mismatches: |_, _| Vec::new(),
    formula: |_, basis| {
        Ok(Design { prediction: basis.uniform_hazard.ok_or(NotDrawn::NoHazard)?.clone(), inputs: None })
    },
};
