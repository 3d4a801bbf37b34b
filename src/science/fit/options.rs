//! What to fit, and how.

use super::form::Form;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    pub form: Form,
    /// Weights the second stage as Joyner and Boore (1993) do.
    pub weighted: bool,
    pub site_term: bool,
    /// Events with fewer usable records are left out.
    pub min_records: usize,
    /// Holds `bj91`'s k, in 1/km.
    pub fixed_k: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self { form: Form::default(), weighted: false, site_term: true, min_records: 1, fixed_k: None }
    }
}

impl Options {
    pub fn wants_site_term(&self) -> bool {
        self.site_term && self.form.has_site_term()
    }
}
