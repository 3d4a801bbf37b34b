//! A fit's data against distance, with its curves through them.

use std::cmp::Reverse;

use super::scatter::{NEAREST_KM, distance_axis, dot_radius, response_name, scatter_chart, stride};
use crate::base::digits::short;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Dash, Ink, Mark, Series, Style};
use crate::science::fit::{Fault, Fit, Form, Residual};
use crate::science::spectrum::{ROCK_VS30_M_S, log_spaced};

const MOST_BINS: f64 = 4.0;
const BIN_WIDTHS: [f64; 5] = [0.2, 0.5, 1.0, 2.0, 5.0];
const CURVE_POINTS: usize = 60;

/// The records from one round magnitude up to the next; never empty.
struct MagnitudeBin<'a> {
    name: String,
    records: Vec<&'a Residual>,
}

impl MagnitudeBin<'_> {
    fn mean_magnitude(&self) -> f64 {
        self.records.iter().map(|record| record.magnitude).sum::<f64>() / self.records.len() as f64
    }

    /// The median at the mean magnitude, over the distances that the bin's records cover.
    fn curve(&self, fit: &Fit, site: &SiteGroup, style: Style) -> Series {
        let covered = Span::around(self.records.iter().map(|record| record.distance_km.max(NEAREST_KM)));
        let distances_km = covered.map_or_else(Vec::new, |span| log_spaced(span.low, span.high, CURVE_POINTS));
        let magnitude = self.mean_magnitude();
        let point = |km: f64| Some((km, fit.predict(magnitude, km, site.vs30_m_s, Fault::Other)?));
        Series::line(distances_km.into_iter().filter_map(point), style)
    }
}

fn magnitude_bins(fit: &Fit) -> Vec<MagnitudeBin<'_>> {
    // This tolerance keeps rounding from moving a magnitude that is on a bin's edge.
    const NUDGE: f64 = 1e-9;
    let below = |magnitude: f64, width: f64| (magnitude / width + NUDGE).floor();
    let count = |width: f64| (fit.magnitudes.end() / width - NUDGE).ceil() - below(*fit.magnitudes.start(), width);
    let width = BIN_WIDTHS.into_iter().find(|&width| count(width) <= MOST_BINS).unwrap_or(10.0);
    let first = below(*fit.magnitudes.start(), width);
    let count = count(width).max(1.0) as usize;

    let edge = |index: usize| short((first + index as f64) * width, 3);
    let empty = |index| MagnitudeBin { name: format!("M {}–{}", edge(index), edge(index + 1)), records: Vec::new() };
    let mut bins: Vec<MagnitudeBin> = (0..count).map(empty).collect();
    for record in &fit.residuals {
        let index = (below(record.magnitude, width) - first) as usize;
        bins[index.min(count - 1)].records.push(record);
    }
    bins.retain(|bin| !bin.records.is_empty());
    bins
}

/// The records of one of the form's site classes.
struct SiteGroup {
    label: &'static str,
    vs30_m_s: f64,
    records: usize,
}

/// The site classes, commonest first. An equation with no site term has a single group.
fn site_groups(fit: &Fit) -> Vec<SiteGroup> {
    let mut groups: Vec<SiteGroup> = Vec::new();
    for record in &fit.residuals {
        let vs30_m_s = record.vs30_m_s.unwrap_or(ROCK_VS30_M_S);
        let label = if fit.depends_on_site() { fit.form.site_label(vs30_m_s) } else { "any site" };
        match groups.iter_mut().find(|group| group.label == label) {
            Some(group) => group.records += 1,
            None => groups.push(SiteGroup { label, vs30_m_s, records: 1 }),
        }
    }
    groups.sort_by_key(|group| Reverse(group.records));
    groups
}

fn remark(fit: &Fit, bins: &[MagnitudeBin], sites: &[SiteGroup]) -> String {
    let magnitudes: Vec<String> = bins.iter().map(|bin| format!("{:.1}", bin.mean_magnitude())).collect();
    let counted = |site: &SiteGroup| format!("{} ({} records)", site.label, site.records);
    let for_sites = match sites {
        [solid, dashed, others @ ..] => format!(
            "solid for {} and dashed for {}{}. Dots are not adjusted for site",
            counted(solid),
            counted(dashed),
            if others.is_empty() { "" } else { ", the commonest classes" }
        ),
        [_] if !fit.depends_on_site() => "with no site term".into(),
        [only] => format!("for {}", only.label),
        [] => String::new(),
    };
    let has_fault_term = fit.form == Form::Cm94 && fit.parameters.iter().any(|p| p.fitted && p.name.starts_with('e'));
    format!(
        "Curves are medians at each group’s mean magnitude ({}), {for_sites}.{}",
        magnitudes.join(", "),
        if has_fault_term { " The curves are for faults other than reverse." } else { "" }
    )
}

/// Plots the records, with the fitted curves of each magnitude bin.
pub(super) fn chart(fit: &Fit) -> Chart {
    let stride = stride(fit.residuals.len());
    let bins = magnitude_bins(fit);
    let sites = site_groups(fit);
    let radius = dot_radius(fit.residuals.len() / stride);
    let mut solid = Vec::new();
    let mut dashed = Vec::new();
    let mut dots = Vec::new();
    // The legend runs from the largest magnitude down, as the curves do.
    for (index, bin) in bins.iter().enumerate().rev() {
        let ink = Ink::Ramp(index as f64 / (bins.len().max(2) - 1) as f64);
        let curve = |site: &SiteGroup, style: Style| {
            let name = if sites.len() > 1 { format!("{}, {}", bin.name, site.label) } else { bin.name.clone() };
            bin.curve(fit, site, style).named(name)
        };
        solid.extend(sites.first().map(|site| curve(site, Style::solid(ink, 2.8)).tagged(&bin.name)));
        dashed.extend(sites.get(1).map(|site| curve(site, Style { width: 1.5, ..Style::dashed(ink, Dash::Short) })));
        let records = bin.records.iter().step_by(stride);
        let points = records.map(|record| (record.distance_km.max(NEAREST_KM), record.observed));
        dots.push(Series::new(points, Style::solid(ink, radius), Mark::Dots));
    }
    let title = format!("Data and fitted curves for {}", response_name(fit));
    let motion_axis = |values: &[f64]| Axis::fitted(fit.response.title_with_unit(), true, values.iter().copied());
    let series = [solid, dashed, dots].concat();
    Chart { remarks: vec![remark(fit, &bins, &sites)], ..scatter_chart(title, distance_axis, motion_axis, series) }
}
