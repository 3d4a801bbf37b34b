//! `tripartite fit`

use std::path::PathBuf;

use super::Report;
use super::answers::BlockFlags;
use super::files::TableFlags;
use crate::base::choice::Choice;
use crate::base::progress::{Progress, finish};
use crate::files::flatfile::{ColumnRole, Columns, Flatfile, fit};
use crate::files::opening::{Holding, Opened};
use crate::files::table::TableKind;
use crate::files::writers::coefficients_csv;
use crate::science::fit::{FitOptions, Form};

#[derive(clap::Args)]
pub struct Arguments {
    /// A flatfile with columns for event, magnitude, distance and the responses
    file: PathBuf,
    /// jb82, bj91, bjf93 or cm94
    #[arg(long, value_parser = |id: &str| Form::from_id(id).ok_or("use jb82, bj91, bjf93 or cm94"))]
    form: Form,
    /// The column to fit; repeat it for several
    #[arg(long, required = true, value_name = "COLUMN")]
    response: Vec<String>,
    /// Weight the second stage
    #[arg(long)]
    weighted: bool,
    /// Fit no site term
    #[arg(long)]
    no_site_term: bool,
    /// Leave out events with fewer records
    #[arg(long, value_name = "N", default_value_t = 1)]
    min_records: usize,
    /// Hold the k of form bj91, in 1/km
    #[arg(long, allow_hyphen_values = true)]
    k: Option<f64>,
    /// The column of events, where it is not recognised or another is wanted
    #[arg(long, value_name = "COLUMN")]
    event: Option<String>,
    /// The column of magnitudes, where it is not recognised or another is wanted
    #[arg(long, value_name = "COLUMN")]
    magnitude: Option<String>,
    /// The column of distances, where it is not recognised or another is wanted
    #[arg(long, value_name = "COLUMN")]
    distance: Option<String>,
    /// The column of sites, where it is not recognised or another is wanted
    #[arg(long, value_name = "COLUMN")]
    site: Option<String>,
    /// The column of fault types, where it is not recognised or another is wanted
    #[arg(long, value_name = "COLUMN")]
    fault: Option<String>,
    /// The one sheet to read of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    #[command(flatten)]
    block: BlockFlags,
}

fn has_magnitudes(opened: &Opened<String>, form: Form) -> bool {
    matches!(&opened.result, Ok(Holding::Flatfile(open)) if Columns::recognise(&open.table, form).magnitude.is_some())
}

impl Arguments {
    /// Recognises the columns by their headings, and then assigns those that the flags name.
    fn columns(&self, flatfile: &Flatfile) -> Result<Columns, String> {
        let mut columns = Columns::recognise(flatfile, self.form);
        let named = [
            (ColumnRole::Event, &self.event),
            (ColumnRole::Magnitude, &self.magnitude),
            (ColumnRole::Distance, &self.distance),
            (ColumnRole::Site, &self.site),
            (ColumnRole::Fault, &self.fault),
        ];
        for (role, name) in named {
            if let Some(name) = name {
                columns.assign(flatfile, role, name).map_err(|error| error.to_string())?;
            }
        }
        Ok(columns)
    }

    pub(super) fn run(self) -> Result<Report, String> {
        let Self { form, weighted, min_records, .. } = self;
        if self.k.is_some() && form != Form::Bj91 {
            return Err("--k applies to --form bj91 only".into());
        }
        let progress = Progress::default();
        let mut report = Report::default();
        let tables = TableFlags::for_flatfile(self.sheet.clone(), self.block);
        let mut documents = tables.load_of_kind(std::slice::from_ref(&self.file), TableKind::Flatfile, &mut report);
        // If there are several sheets, the first that has magnitudes is fitted.
        documents.sort_by_key(|opened| !has_magnitudes(opened, form));
        let Some(Opened { result: Ok(Holding::Flatfile(open)), .. }) = documents.first() else { return Ok(report) };
        let flatfile = &*open.table;
        let columns = self.columns(flatfile)?;
        let options = FitOptions { form, weighted, site_term: !self.no_site_term, min_records, fixed_k: self.k };

        let mut fits = Vec::new();
        let mut cautions = vec![format!("Columns taken as {}.", columns.describe(flatfile))];
        cautions.extend((documents.len() > 1).then(|| format!("{} is fitted; --sheet chooses another.", open.name)));
        for name in &self.response {
            let response = flatfile.response(name).map_err(|error| error.to_string())?;
            let fitted = finish(fit(flatfile, &columns, &response, &options, &progress))
                .map_err(|error| format!("{name}: {error}"))?;
            let left_out = fitted.left_out.iter().map(|row| format!("Left out. {row}"));
            cautions.extend(fitted.notices.iter().cloned().chain(left_out).map(|remark| format!("{name}: {remark}")));
            fits.push(fitted);
        }
        Ok(Report { output: coefficients_csv(&fits), cautions, ..Report::default() })
    }
}
