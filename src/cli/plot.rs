//! `tripartite plot`

use std::path::{Path, PathBuf};

use super::{RecordHints, Report, file_name, read_bytes, read_link};
use crate::evaluation::{Results, evaluate};
use crate::figures::{SiteScene, page_figure};
use crate::progress::{Progress, finish};
use crate::settings::Page;
use crate::study::{FileKind, ReadFile, Study, is_study, read_file};

#[derive(clap::Args)]
pub struct Arguments {
    /// A link to the explorer, or just its fragment, such as 'm=7&d=20'. Without one, a study's own
    /// link or the default applies
    link: Option<String>,
    /// Files to open on the link's page: records, spectra, a soil column, a flatfile or a study
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    hints: RecordHints,
}

/// The link may be left out, so the first argument can be a file too.
fn is_link(argument: &str) -> bool {
    !Path::new(argument).exists() && (argument.is_empty() || argument.contains(['=', '#']) || argument.contains("://"))
}

impl Arguments {
    /// Opens what can be opened, and reports on the rest.
    fn open(&self, path: &Path, bytes: Vec<u8>, study: &mut Study, report: &mut Report) {
        let expected = FileKind::expected_on(study.state.display.page);
        let files = finish(read_file(&file_name(path), bytes, expected, self.hints.hints(), &Progress::default()));
        for ReadFile { name, result } in files {
            match result.and_then(|opening| study.add(&name, opening)) {
                Ok(added) => {
                    report.cautions.extend(added.notices);
                    let missing = added.question.map(|pending| RecordHints::missing(&pending.question));
                    report.errors.extend(missing.map(|why| format!("{name}: {why}")));
                }
                Err(error) => report.errors.push(format!("{name}: {error}")),
            }
        }
    }

    fn study(mut self, report: &mut Report) -> Result<Study, String> {
        if let Some(file) = self.link.take_if(|first| !is_link(first)) {
            self.files.insert(0, file.into());
        }
        let state = self.link.as_deref().map(read_link).transpose()?;
        let mut study = Study { state: state.clone().unwrap_or_default(), ..Study::default() };
        for path in &self.files {
            let Ok(bytes) = read_bytes(path).map_err(|error| report.errors.push(error)) else { continue };
            let brings_link = is_study(&bytes);
            self.open(path, bytes, &mut study, report);
            // A link that is given takes the place of a study's own.
            if let Some(state) = state.as_ref().filter(|_| brings_link) {
                study.state = state.clone();
            }
        }
        Ok(study)
    }

    pub(super) fn run(self) -> Result<Report, String> {
        let mut report = Report::default();
        let study = self.study(&mut report)?;
        let results = finish(Results::of_view(&study, &Progress::default())).map_err(|error| error.to_string())?;
        report.errors.extend(results.suite.failed_simulations.iter().map(ToString::to_string));

        let Study { state, files } = &study;
        let evaluation = evaluate(state, &results.context(files), results.spectra.as_ref(), &files.spectra);
        match (state.display.page, &results.shown_fit) {
            (Page::Spectra, _) => report.cautions.extend(evaluation.cautions()),
            (Page::Site, _) => report.cautions.extend(SiteScene::new(state, files.column.as_deref()).cautions()),
            (Page::Fit, Some(Ok(fit))) => report.cautions.extend(fit.notices.iter().cloned()),
            (Page::Fit, Some(Err(error))) => report.errors.push(error.to_string()),
            (Page::Fit, None) => {
                report.errors.push("the Fit page needs a flatfile, or simulated=on in the link".into())
            }
        }
        if let Some(figure) = page_figure(state, files, &results, &evaluation) {
            report.output = figure.sheet(&format!("#{}", state.link())).to_svg() + "\n";
        }
        Ok(report)
    }
}
