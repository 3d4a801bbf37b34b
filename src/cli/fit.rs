//! `tripartite fit`

use std::path::PathBuf;

use super::{Report, read_bytes};
use crate::choice::Choice;
use crate::fit::{Columns, Flatfile, Form, Options, coefficients_csv, fit};
use crate::progress::{Progress, finish};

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
}

impl Arguments {
    pub(super) fn run(self) -> Result<Report, String> {
        let Self { form, weighted, min_records, .. } = self;
        if self.k.is_some() && form != Form::Bj91 {
            return Err("--k applies to --form bj91 only".into());
        }
        let progress = Progress::default();
        let flatfile =
            finish(Flatfile::read(&read_bytes(&self.file)?, &progress)).map_err(|error| error.to_string())?;
        let columns = Columns::recognise(&flatfile, form);
        let options = Options { form, weighted, site_term: !self.no_site_term, min_records, fixed_k: self.k };
        let (mut fits, mut cautions) = (Vec::new(), vec![format!("Columns taken as {}.", columns.describe(&flatfile))]);
        for name in &self.response {
            let response = flatfile.response(name).map_err(|error| error.to_string())?;
            let fitted = finish(fit(&flatfile, &columns, &response, &options, &progress))
                .map_err(|error| format!("{name}: {error}"))?;
            let left_out = fitted.left_out.iter().map(|row| format!("Left out. {row}"));
            cautions.extend(fitted.notices.iter().cloned().chain(left_out).map(|remark| format!("{name}: {remark}")));
            fits.push(fitted);
        }
        Ok(Report { output: coefficients_csv(&fits), cautions, errors: Vec::new() })
    }
}
