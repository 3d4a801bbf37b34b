//! The Site and source page: the stochastic model's spectra, and how they compare with its equations.

use super::{Figure, site_response};
use crate::base::digits::{short, significant};
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Dash, Ink, Mark, Point, Series, Style};
use crate::science::models::stochastic::{self, ColumnChoice, SourceAndSite};
use crate::science::models::{Context, Scenario, bj91};
use crate::science::simulate::{Column, EnergyCurve, Fourier};
use crate::science::spectrum::{Damping, PERIOD_SPAN_S, Quantity, Units, log_spaced};
use crate::study::settings::{SitePanel, State};

/// A named number, with its unit.
pub struct Fact {
    pub name: &'static str,
    pub value: String,
}

pub struct SiteScene<'a> {
    pub(super) state: &'a State,
    pub(super) scenario: Scenario,
    pub model: SourceAndSite,
    /// The chosen column, or Table 1's where Table 2 stands for it.
    pub column: Column,
    context: Context<'a>,
}

impl<'a> SiteScene<'a> {
    pub fn new(state: &'a State, own: Option<&'a Column>) -> Self {
        let scenario = Scenario { damping: state.scenario.damping, ..stochastic::counterpart(&state.scenario) };
        let model = SourceAndSite::new(&scenario.options, own);
        let column = scenario.option(&stochastic::COLUMN).column(own);
        Self { state, scenario, model, column, context: Context { column: own, ..Context::default() } }
    }

    /// `energy_ratios` are empty until they have been simulated.
    pub fn chart(&self, energy_ratios: &[EnergyCurve]) -> Chart {
        match self.state.display.site_panel {
            SitePanel::Response => self.response(),
            SitePanel::Fourier => self.fourier(),
            SitePanel::Profile => site_response::profile(&self.column),
            SitePanel::Amplification => site_response::amplification(self),
            SitePanel::Impulse => site_response::impulse(self),
            SitePanel::Reverberations => site_response::reverberations(self),
            SitePanel::Filters => site_response::filters(self),
            SitePanel::Misfit => self.misfit(),
            SitePanel::Energy => self.energy(energy_ratios),
        }
    }

    pub fn cautions(&self) -> Vec<String> {
        let prediction = self.scenario.predict(&Context { only_exact_periods: true, ..self.context });
        [prediction.cautions, prediction.caveats, prediction.notes].concat()
    }

    pub fn earthquake_facts(&self) -> Vec<Fact> {
        let (units, earthquake) =
            (self.state.display.units, self.model.at(self.scenario.magnitude, self.scenario.distance_km));
        let (peaks, corners) = (earthquake.spectrum(&[], self.scenario.damping), earthquake.corners());
        vec![
            fact("PGA", peaks.pga_g.map_or(0.0, |peak| peak.value), "g"),
            fact("PGV", units.convert_cm(peaks.pgv_cm_s.map_or(0.0, |peak| peak.value)), Quantity::Psv.unit(units)),
            fact("Lower corner fa", corners.fa_hz, "Hz"),
            fact("Upper corner fb", corners.fb_hz, "Hz"),
            fact("Duration", earthquake.duration_s(), "s"),
            fact("κ₀ in use", self.model.parameters.kappa_s, "s"),
        ]
    }

    pub fn column_facts(&self) -> Vec<Fact> {
        let column = &self.column;
        vec![
            fact("Depth of soil", column.depth_m(), "m"),
            fact("Vs30", column.vs30_m_s(), "m/s"),
            fact("κ of the soil", column.kappa_s(), "s"),
            fact("4 × travel time", 4.0 * column.travel_time_s(), "s"),
        ]
    }

    pub fn figure(&self, energy_ratios: &[EnergyCurve]) -> Figure {
        let sentence = |facts: Vec<Fact>| {
            facts.iter().map(|fact| format!("{} {}", fact.name, fact.value)).collect::<Vec<_>>().join("; ") + "."
        };
        let facts = [self.earthquake_facts(), self.column_facts()].map(sentence);
        let remarks = [self.scenario.describe() + "."].into_iter().chain(facts).chain(self.cautions());
        Figure {
            charts: vec![self.chart(energy_ratios)],
            remarks: remarks.collect(),
            sources: vec![stochastic::MODEL.citation],
        }
    }

    fn response(&self) -> Chart {
        let trace = |scenario: Scenario, style: Style| {
            let prediction = scenario.predict(&self.context);
            let points = prediction.spectrum.ordinates.iter().map(|o| (o.period_s, o.psa_g()));
            Series::new(points, style, if prediction.cautions.is_empty() { Mark::Line } else { Mark::Hollow })
        };
        let mut on_rock = self.scenario.clone();
        ColumnChoice::BareRock.choose(&mut on_rock.options);
        let mut series = vec![
            trace(self.scenario.clone(), Style::solid(Ink::Blue, 3.2)).labelled("This site"),
            trace(on_rock, Style::dashed(Ink::Vermilion, Dash::Long)).labelled("Bare rock"),
        ];
        if self.scenario.damping == Damping::STANDARD {
            let table_4 =
                trace(Scenario { model: &bj91::MODEL, ..self.scenario.clone() }, Style::solid(Ink::Text, 3.2));
            series.insert(0, Series { mark: Mark::Dots, ..table_4.named("The paper’s equations (Table 4)") });
        }
        let (x, y_title) =
            (Axis::fixed("Period (s)", true, PERIOD_SPAN_S), Quantity::Psa.axis_title(self.state.display.units));
        Chart::fitted("Stochastic model: response spectra", x, &y_title, true, series)
    }

    fn fourier(&self) -> Chart {
        const SPAN_HZ: Span = Span::new(0.01, 100.0);
        let (units, earthquake) =
            (self.state.display.units, self.model.at(self.scenario.magnitude, self.scenario.distance_km));
        let parts: Vec<(f64, Fourier)> =
            log_spaced(SPAN_HZ.low, SPAN_HZ.high, 121).into_iter().map(|f| (f, earthquake.fourier(f))).collect();
        let line = |name: &str, style: Style, value: fn(Fourier, Units) -> f64| {
            Series::line(parts.iter().map(|&(f, part)| (f, value(part, units))), style).labelled(name)
        };
        let series = vec![
            line("Source × path × site", Style::solid(Ink::Blue, 3.2), |part, units| {
                units.convert_cm(part.total_cm_s())
            }),
            line("Source, at 1 km", Style::dashed(Ink::Vermilion, Dash::Long), |part, units| {
                units.convert_cm(part.source_cm_s)
            }),
            line("Path (a factor)", Style::dashed(Ink::Green, Dash::LongDot), |part, _| part.path),
            line("Site (a factor)", Style::dashed(Ink::Purple, Dash::Short), |part, _| part.site),
        ];
        // Attenuation takes the highest frequencies down by many decades, which need not all be seen.
        let framed = series
            .iter()
            .flat_map(|series| &series.points)
            .filter(|p| (0.05..10.0).contains(&p.x))
            .map(|p| p.y.max(1e-5));
        let y = Axis::fitted(
            format!("Fourier amplitude of acceleration ({}), or factor", Quantity::Psv.unit(units)),
            true,
            framed,
        );
        Chart::new("Stochastic model: Fourier spectrum", Axis::fixed("Frequency (Hz)", true, SPAN_HZ), y, series)
    }

    /// The paper's Figure 6.
    fn misfit(&self) -> Chart {
        let period_s = self.state.display.cursor_s;
        let point = |magnitude: f64, distance_km: f64| -> Option<Point> {
            let equation = Scenario { model: &bj91::MODEL, magnitude, distance_km, ..Scenario::default() };
            let predicted = equation.predict(&self.context).spectrum.at(period_s)?;
            let simulated =
                self.model.at(magnitude, distance_km).spectrum(&[period_s], Damping::STANDARD).at(period_s)?;
            Some(Point::new(distance_km, (simulated.psv_cm_s / predicted.psv_cm_s).log10()))
        };
        let line = |magnitude: f64, style: Style| {
            Series::line(log_spaced(10.0, 400.0, 17).into_iter().filter_map(|r| point(magnitude, r)), style)
        };
        let own = line(self.scenario.magnitude, Style::solid(Ink::Blue, 3.2))
            .named(format!("M {}, the slider’s", self.scenario.magnitude))
            .tagged(format!("M {}", self.scenario.magnitude));
        let remarks = Vec::from_iter(own.points.is_empty().then(|| "Table 4 covers 0.05–4 s only.".into()));
        let family =
            [5.0, 6.0, 7.0, 8.0].map(|m| by_magnitude(line(m, Style::solid(Ink::Ramp((m - 5.0) / 3.0), 1.7)), m));
        let series = [own].into_iter().chain(family).collect();
        let (x, y_title) = (
            Axis::fixed("Distance (km)", true, Span::new(10.0, 500.0)),
            format!("log₁₀(simulated / Table 4) at {period_s} s and 5%"),
        );
        Chart { remarks, ..Chart::fitted("Simulation against the paper’s equations", x, &y_title, false, series) }
    }

    fn energy(&self, energy_ratios: &[EnergyCurve]) -> Chart {
        let line = |(index, curve): (usize, &EnergyCurve)| {
            let ink = Ink::Ramp(index as f64 / (energy_ratios.len().max(2) - 1) as f64);
            let points = curve.points.iter().map(|at| (at.distance_km, at.ev_over_psv));
            by_magnitude(Series::line(points, Style::solid(ink, 2.4)), curve.magnitude)
        };
        let y_title = format!(
            "EV/PSV at {} s and {}%, simulated",
            short(self.state.display.cursor_s, 4),
            self.scenario.damping.percent()
        );
        let x = Axis::fixed("Distance (km)", true, Span::new(10.0, 300.0));
        let chart = Chart::fitted(
            "Input energy against PSV in simulated records",
            x,
            &y_title,
            false,
            energy_ratios.iter().enumerate().map(line).collect(),
        );
        let remark = "Simulated: each point is the geometric mean of 32 synthetic records. This is not Chapman and Snoke’s regression.";
        Chart { remarks: vec![remark.into()], ..chart }
    }
}

fn by_magnitude(series: Series, magnitude: f64) -> Series {
    series.labelled(&format!("M {magnitude}"))
}

fn fact(name: &'static str, value: f64, unit: &str) -> Fact {
    Fact { name, value: format!("{} {unit}", significant(value, 3)) }
}
