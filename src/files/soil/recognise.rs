//! Tells a soil profile from the other kinds of table.

use super::error::Remarks;
use super::heading::{ColumnName, NameMatch};
use super::layer_table::{Defaults, LayerTable};
use super::read::columns_of;
use super::roles::EXTENTS;
use crate::files::table::{Choices, Likelihood, Role, Unit};
use crate::files::text::start_of;
use crate::science::simulate::Column;

const SAMPLED_BYTES: usize = 1 << 16;
/// These words mark a flatfile, which may have a depth and a Vs too.
const WORDS_OF_A_FLATFILE: &[&str] = &["mag", "magnitude", "mw", "pga", "eqid"];

impl Column {
    /// Judges from the start of a text how likely it is to be a soil profile.
    pub fn likelihood(text: &str) -> Likelihood {
        let table = LayerTable::of(start_of(text, SAMPLED_BYTES), Defaults::Inferred);
        let names: Vec<ColumnName> = (0..table.width()).map(|index| ColumnName::new(table.name(index))).collect();
        if table.rows.is_empty() || names.iter().any(|name| name.has_any(WORDS_OF_A_FLATFILE)) {
            return Likelihood::No;
        }
        let fit = |roles: &[Role]| {
            names.iter().filter_map(ColumnName::role).filter(|(role, _)| roles.contains(role)).map(|(_, fit)| fit).max()
        };
        let has_depth = names.iter().any(|name| name.has_any(&["depth"]));
        if let (Some(extent), Some(velocity)) = (fit(EXTENTS), fit(&[Role::Vs]))
            && (extent == NameMatch::Own || velocity == NameMatch::Own || (has_depth && names.len() == 2))
        {
            return Likelihood::Stated;
        }

        let mut remarks = Remarks::default();
        let columns = columns_of(&table, &Choices::default(), Defaults::Inferred, &mut remarks);
        if text.len() > SAMPLED_BYTES || Self::of_table(&table, &columns, &mut remarks).is_err() {
            return Likelihood::No;
        }
        // Times and periods rise down their column. Thicknesses end in a half-space, or come in no order.
        let has_thicknesses = columns.iter().position(|column| column.role == Role::Thickness).is_some_and(|index| {
            let numbers = table.numbers(index);
            let is_ordered = numbers.is_sorted_by(|a, b| a < b) || numbers.is_sorted_by(|a, b| a > b);
            table.rows.len() > 1 && (numbers.len() < table.rows.len() || numbers.last() == Some(&0.0) || !is_ordered)
        });
        let has_density = columns.iter().any(|column| column.role == Role::Density);
        let is_in_m_s = columns.iter().any(|column| column.unit == Some(Unit::MetrePerS));
        let is_usual = remarks.doubts.is_empty() && has_density && is_in_m_s;
        if (table.heading.is_some() && is_in_m_s) || is_usual || (has_thicknesses && (is_in_m_s || has_density)) {
            Likelihood::Likely
        } else {
            Likelihood::Possible
        }
    }
}
