//! A small plot of what a file has been read as.

use super::records::in_units;
use super::site::profile;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Ink, Series, Style};
use crate::files::opening::Holding;
use crate::files::records::Content;
use crate::files::spectra::OwnSpectrum;
use crate::science::spectrum::G_CM_S2;
use crate::science::suite::envelope_from;

/// Returns `None` for a flatfile, which has no preview.
pub fn preview(holding: &Holding) -> Option<Chart> {
    Some(match holding {
        Holding::Record(Content::Incomplete(samples)) => trace(&samples.values, samples.dt_s, 1.0, "As in the file"),
        Holding::Record(Content::Channels(channels)) => {
            let first = channels.first()?;
            trace(&first.acceleration_cm_s2, Some(first.dt_s), 1.0 / G_CM_S2, "Acceleration (g)")
        }
        Holding::Spectra(own) => spectra(own),
        Holding::Soil(column) => profile(column),
        Holding::Flatfile(_) => return None,
    })
}

/// Plots samples against time, or against their number if the time step is unknown.
fn trace(values: &[f64], dt_s: Option<f64>, factor: f64, y_title: &str) -> Chart {
    let (x_title, step) = dt_s.map_or(("Sample", 1.0), |dt_s| ("Time (s)", dt_s));
    let x = Axis::fixed(x_title, false, Span::new(0.0, step * values.len() as f64));
    let line = Series::line(in_units(&envelope_from(0.0, values, step), factor), Style::solid(Ink::Blue, 1.0));
    Chart::fitted("Preview", x, y_title, false, vec![line.named("First channel")])
}

fn spectra(all: &[OwnSpectrum]) -> Chart {
    let line = |(index, own): (usize, &OwnSpectrum)| {
        let points = own.spectrum.ordinates.iter().map(|ordinate| (ordinate.period_s, ordinate.psa_g()));
        Series::line(points, Style::solid(if index == 0 { Ink::Blue } else { Ink::nth(index) }, 1.8)).named(&own.name)
    };
    let x = Axis::fitted("Period (s)", true, all.iter().flat_map(|own| own.spectrum.periods()));
    Chart::fitted("Preview", x, "PSA (g)", false, all.iter().enumerate().map(line).collect())
}
