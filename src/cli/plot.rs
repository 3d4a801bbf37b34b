//! `tripartite plot`

use std::path::{Path, PathBuf};

use super::Report;
use super::files::{TableFlags, load, starting_study};
use crate::charts::figures::{HazardScene, Scene, SiteScene, page_figure};
use crate::study::evaluation::evaluate;
use crate::study::settings::Page;
use crate::study::{Study, expected_on};

#[derive(clap::Args)]
pub struct Arguments {
    /// A link to the explorer, or just its fragment, such as 'm=7&d=20'. Without one, a study's own
    /// link or the default applies
    link: Option<String>,
    /// Files to open: records, spectra, a soil column, a flatfile or a study
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    tables: TableFlags,
}

/// The link may be left out, so the first argument can be a file too.
fn is_link(argument: &str) -> bool {
    !Path::new(argument).exists() && (argument.is_empty() || argument.contains(['=', '#']) || argument.contains("://"))
}

impl Arguments {
    fn study(mut self, report: &mut Report) -> Result<Study, String> {
        if let Some(file) = self.link.take_if(|first| !is_link(first)) {
            self.files.insert(0, file.into());
        }
        let mut files = load(&self.files, report);
        let mut study = starting_study(self.link.as_deref(), &mut files, report)?;
        let documents = self.tables.read(files, expected_on(study.state.display.page), report);
        let kinds = self.tables.add(documents, &mut study, report);
        if let Some(&kind) = kinds.last().filter(|_| self.link.is_none()) {
            study.state.display.page = study.page_for(kind);
        }
        Ok(study)
    }

    pub(super) fn run(self) -> Result<Report, String> {
        let mut report = Report::default();
        let study = self.study(&mut report)?;
        let results = study.results();
        if let Some(Err(error)) = &*results.energy {
            return Err(error.to_string());
        }
        report.errors.extend(results.suite.problems.iter().cloned());

        let Study { state, files } = &study;
        let evaluation = evaluate(study.inputs(), &results);
        match (state.display.page, &*results.shown_fit) {
            (Page::Spectra | Page::Records, _) => {
                let cautions = Scene::new(state, files, &results, &evaluation).cautions();
                report.cautions.extend(cautions.into_iter().map(|caution| caution.words));
                report.cautions.extend(evaluation.assumed_directions());
            }
            (Page::Hazard, _) => {
                let scene = HazardScene::new(state, &results);
                report.errors.extend(scene.error().map(ToString::to_string));
                report.cautions.extend(scene.caveats());
            }
            (Page::Site, _) => report.cautions.extend(SiteScene::new(state, files.column.as_deref()).cautions()),
            (Page::Fit, Some(Ok(fit))) => report.cautions.extend(fit.notices.iter().cloned()),
            (Page::Fit, Some(Err(error))) => report.errors.push(error.to_string()),
            (Page::Fit, None) => report.errors.push("the Fit page needs a flatfile".into()),
        }
        if let Some(figure) = page_figure(state, files, &results, &evaluation) {
            report.output = figure.sheet(state, &format!("#{}", state.link())).to_svg() + "\n";
        }
        Ok(report)
    }
}
