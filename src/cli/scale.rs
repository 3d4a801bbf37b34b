//! `tripartite scale`

use std::path::PathBuf;

use super::Report;
use super::files::{TableFlags, load, starting_study};
use crate::base::input::parse_choice;
use crate::base::progress::{Progress, finish};
use crate::files::table::TableKind;
use crate::science::suite::SuiteMeasure;
use crate::study::Study;
use crate::study::evaluation::evaluate;
use crate::study::jobs::Here;
use crate::study::settings::keys::FIT_FROM;
use crate::study::settings::{Page, RecordsView};

#[derive(clap::Args)]
pub struct Arguments {
    /// Accelerograms, zips of them, or a study, which brings its own link and filters
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// A link that draws the target, such as 'refs=asce7&sds=1.2'. Its damping and any simulated records apply too
    #[arg(long, value_name = "LINK")]
    target: Option<String>,
    /// The target's id, as the CSV has it: asce7, cms, own1, a model's and so on
    #[arg(long, value_name = "ID")]
    curve: Option<String>,
    /// The shortest period, in seconds; 0.2 times the link's t by default
    #[arg(long, value_name = "SECONDS", value_parser = |text: &str| FIT_FROM.limits.parse(text), allow_hyphen_values = true)]
    from: Option<f64>,
    /// The longest period, in seconds; twice the link's t by default
    #[arg(long, value_name = "SECONDS", value_parser = |text: &str| FIT_FROM.limits.parse(text), allow_hyphen_values = true)]
    to: Option<f64>,
    /// What is compared with the target; rotd100 by default
    #[arg(long, value_name = "rotd100|rotd50|geomean|channels", value_parser = parse_choice::<SuiteMeasure>)]
    measure: Option<SuiteMeasure>,
    /// A file of your own spectra, which become the curves own1, own2, …
    #[arg(long, value_name = "FILE")]
    own: Vec<PathBuf>,
    #[command(flatten)]
    tables: TableFlags,
}

impl Arguments {
    fn study(&self, report: &mut Report) -> Result<Study, String> {
        let mut files = load(&self.files, report);
        let mut study = starting_study(self.target.as_deref(), &mut files, report)?;
        let state = &mut study.state;
        state.display.page = Page::Records;
        state.display.records_view = RecordsView::Suite;
        state.records.fit_from_s = self.from.or(state.records.fit_from_s);
        state.records.fit_to_s = self.to.or(state.records.fit_to_s);
        state.records.measure = self.measure.unwrap_or(state.records.measure);
        if let Some(id) = &self.curve {
            state.choose_target(&id.to_ascii_lowercase());
        }
        let mut documents = self.tables.read_of_kind(files, TableKind::Record, report);
        documents.extend(self.tables.only_by_name().load_of_kind(&self.own, TableKind::Spectrum, report));
        self.tables.add(documents, &mut study, report);
        Ok(study)
    }

    pub(super) fn run(self) -> Result<Report, String> {
        let mut report = Report::default();
        let mut study = self.study(&mut report)?;
        let results = study.results();
        report.errors.extend(results.suite.problems.iter().cloned());
        // A missing member would change the other members' factors, so nothing is scaled after an error.
        if !report.errors.is_empty() {
            return Ok(report);
        }
        let before = evaluate(study.inputs(), &results);
        let target = before.target(&study.state);
        let wanted = &study.state.records.target;
        if !wanted.is_empty() && target.id != *wanted {
            let ids: Vec<&str> = before.targets().map(|curve| curve.id.as_str()).collect();
            return Err(format!("the link draws no curve “{wanted}”; use one of {}", ids.join(", ")));
        }
        finish(study.scale_to(target.elastic(), &results.suite, &Here, &Progress::default()))
            .map_err(|why| format!("the suite cannot be scaled to {}: {why}", target.name))?;

        let after = evaluate(study.inputs(), &results);
        let suite_cautions = after.suite.iter().flat_map(|suite| &suite.cautions);
        report.cautions.extend(suite_cautions.map(|caution| caution.words.clone()));
        report.cautions.extend(after.assumed_directions());
        let treatments = study.files.treatments_of(&results.suite, &study.state.records);
        Ok(Report { output: after.factors_csv(&treatments), ..report })
    }
}
