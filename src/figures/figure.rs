//! A figure for export: its charts, and what it says in words.

use crate::plot::{Chart, Sheet};

const DISCLAIMER: &str = "Scenario estimates, not a site-specific hazard study.";

#[derive(Default)]
pub struct Figure {
    pub charts: Vec<Chart>,
    pub remarks: Vec<String>,
    pub sources: Vec<&'static str>,
}

impl Figure {
    pub fn sheet(&self, link: &str) -> Sheet<'_> {
        let sources = (!self.sources.is_empty()).then(|| format!("Sources: {}.", self.sources.join(". ")));
        let small_print: Vec<String> =
            sources.into_iter().chain([DISCLAIMER.into(), format!("Tripartite: {link}")]).collect();
        Sheet::new(&self.charts, &self.remarks, &small_print)
    }
}
