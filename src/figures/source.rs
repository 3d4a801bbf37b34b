//! The Site and source page: the stochastic model's spectra, and how they compare with its equations.

use super::{Figure, site_response};
use crate::digits::{short, significant};
use crate::models::stochastic::{self, ColumnChoice, Setting, Source};
use crate::models::{Context, Scenario, bj91};
use crate::plot::{Axis, Chart, Dash, Ink, Mark, Point, Series, Style};
use crate::simulate::{Column, EnergyCurve, Fourier};
use crate::spectrum::{Damping, PERIOD_SPAN_S, Quantity, log_spaced};
use crate::study::{SitePanel, State, describe};

pub struct SiteScene<'a> {
    pub(super) state: &'a State,
    pub(super) scenario: Scenario,
    pub setting: Setting,
    /// The chosen column, or Table 1's where Table 2 stands for it.
    pub column: Column,
    context: Context<'a>,
}

impl<'a> SiteScene<'a> {
    pub fn new(state: &'a State, own: Option<&'a Column>) -> Self {
        let scenario = Scenario { damping: state.scenario.damping, ..state.scenario.simulated() };
        let (setting, column) = (Setting::of(&scenario, own), scenario.source.column.column(own));
        Self { state, scenario, setting, column, context: Context { column: own, ..Context::default() } }
    }

    /// `suites` are the simulated energy ratios, once they are ready.
    pub fn chart(&self, suites: &[EnergyCurve]) -> Chart {
        match self.state.display.site_panel {
            SitePanel::Response => self.response(),
            SitePanel::Fourier => self.fourier(),
            SitePanel::Profile => site_response::profile(self),
            SitePanel::Amplification => site_response::amplification(self),
            SitePanel::Impulse => site_response::impulse(self),
            SitePanel::Reverberations => site_response::reverberations(self),
            SitePanel::Filters => site_response::filters(self),
            SitePanel::Misfit => self.misfit(),
            SitePanel::Energy => self.energy(suites),
        }
    }

    pub fn cautions(&self) -> Vec<String> {
        let prediction = self.scenario.predict(&Context { only_asked: true, ..self.context });
        [prediction.cautions, prediction.notes].concat()
    }

    /// Pairs of name and value.
    pub fn earthquake_facts(&self) -> Vec<[String; 2]> {
        let (units, earthquake) =
            (self.state.display.units, self.setting.at(self.scenario.magnitude, self.scenario.distance_km));
        let (peaks, corners) = (earthquake.spectrum(&[], self.scenario.damping), earthquake.corners());
        vec![
            fact("PGA", peaks.pga_g.map_or(0.0, |peak| peak.value), "g"),
            fact("PGV", units.convert_cm(peaks.pgv_cm_s.map_or(0.0, |peak| peak.value)), Quantity::Psv.unit(units)),
            fact("Lower corner fa", corners.fa_hz, "Hz"),
            fact("Upper corner fb", corners.fb_hz, "Hz"),
            fact("Duration", earthquake.duration_s(), "s"),
            fact("κ₀ in use", self.setting.parameters.kappa_s, "s"),
        ]
    }

    pub fn column_facts(&self) -> Vec<[String; 2]> {
        let column = &self.column;
        vec![
            fact("Depth of soil", column.depth_m(), "m"),
            fact("Vs30", column.vs30_m_s(), "m/s"),
            fact("κ of the soil", column.kappa_s(), "s"),
            fact("4 × travel time", 4.0 * column.travel_time_s(), "s"),
        ]
    }

    pub fn figure(&self, suites: &[EnergyCurve]) -> Figure {
        let sentence =
            |facts: Vec<[String; 2]>| facts.iter().map(|fact| fact.join(" ")).collect::<Vec<_>>().join("; ") + ".";
        let facts = [self.earthquake_facts(), self.column_facts()].map(sentence);
        let remarks = [describe(&self.scenario) + "."].into_iter().chain(facts).chain(self.cautions());
        Figure {
            charts: vec![self.chart(suites)],
            remarks: remarks.collect(),
            sources: vec![stochastic::MODEL.citation],
        }
    }

    fn response(&self) -> Chart {
        let trace = |scenario: Scenario, style: Style| {
            let prediction = scenario.predict(&self.context);
            let points = prediction.spectrum.ordinates.iter().map(|o| (o.period_s, o.psa_g())).collect();
            Series::new(points, style, if prediction.cautions.is_empty() { Mark::Line } else { Mark::Hollow })
        };
        let rock = Source { column: ColumnChoice::BareRock, typed_kappa_s: None, ..self.scenario.source };
        let mut series = vec![
            trace(self.scenario, Style::solid(Ink::Blue, 3.2)).named("This site"),
            trace(Scenario { source: rock, ..self.scenario }, Style::dashed(Ink::Vermilion, Dash::Long))
                .named("Bare rock"),
        ];
        if self.scenario.damping == Damping::STANDARD {
            let table_4 = trace(Scenario { model: &bj91::MODEL, ..self.scenario }, Style::solid(Ink::Text, 3.2));
            series.insert(0, Series { mark: Mark::Dots, ..table_4.named("The paper’s equations (Table 4)") });
        }
        let (x, y_title) =
            (Axis::fixed("Period (s)", true, PERIOD_SPAN_S), Quantity::Psa.axis_title(self.state.display.units));
        Chart::fitted("Stochastic model: response spectra", x, &y_title, true, series)
    }

    fn fourier(&self) -> Chart {
        const SPAN_HZ: (f64, f64) = (0.01, 100.0);
        let (units, earthquake) =
            (self.state.display.units, self.setting.at(self.scenario.magnitude, self.scenario.distance_km));
        let parts: Vec<(f64, Fourier)> =
            log_spaced(SPAN_HZ.0, SPAN_HZ.1, 121).into_iter().map(|f| (f, earthquake.fourier(f))).collect();
        let line = |name: &str, style: Style, value: &dyn Fn(Fourier) -> f64| {
            Series::line(parts.iter().map(|&(f, part)| (f, value(part))).collect(), style).named(name)
        };
        let series = vec![
            line("Source × path × site", Style::solid(Ink::Blue, 3.2), &|part| units.convert_cm(part.total_cm_s())),
            line("Source, at 1 km", Style::dashed(Ink::Vermilion, Dash::Long), &|part| {
                units.convert_cm(part.source_cm_s)
            }),
            line("Path (a factor)", Style::dashed(Ink::Green, Dash::LongDot), &|part| part.path),
            line("Site (a factor)", Style::dashed(Ink::Purple, Dash::Short), &|part| part.site),
        ];
        // Attenuation takes the highest frequencies down by many decades, which need not all be seen.
        let framed: Vec<f64> = series
            .iter()
            .flat_map(|series| &series.points)
            .filter(|p| (0.05..10.0).contains(&p.0))
            .map(|p| p.1.max(1e-5))
            .collect();
        let y = Axis::fitted(
            format!("Fourier amplitude of acceleration ({}), or factor", Quantity::Psv.unit(units)),
            true,
            &framed,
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
                self.setting.at(magnitude, distance_km).spectrum(&[period_s], Damping::STANDARD).at(period_s)?;
            Some((distance_km, (simulated.psv_cm_s / predicted.psv_cm_s).log10()))
        };
        let line = |magnitude: f64, style: Style| {
            Series::line(log_spaced(10.0, 400.0, 17).into_iter().filter_map(|r| point(magnitude, r)).collect(), style)
        };
        let own = line(self.scenario.magnitude, Style::solid(Ink::Blue, 3.2))
            .named(format!("M {}, the slider’s", self.scenario.magnitude));
        let remarks = Vec::from_iter(own.points.is_empty().then(|| "Table 4 covers 0.05–4 s only.".into()));
        let family =
            [5.0, 6.0, 7.0, 8.0].map(|m| by_magnitude(line(m, Style::solid(Ink::Ramp((m - 5.0) / 3.0), 1.7)), m));
        let series = [own].into_iter().chain(family).collect();
        let (x, y_title) = (
            Axis::fixed("Distance (km)", true, (10.0, 500.0)),
            format!("log₁₀(simulated / Table 4) at {period_s} s and 5%"),
        );
        Chart { remarks, ..Chart::fitted("Simulation against the paper’s equations", x, &y_title, false, series) }
    }

    fn energy(&self, suites: &[EnergyCurve]) -> Chart {
        let line = |(index, curve): (usize, &EnergyCurve)| {
            let ink = Ink::Ramp(index as f64 / (suites.len().max(2) - 1) as f64);
            let points = curve.points.iter().map(|point| (point.distance_km, point.ev_over_psv)).collect();
            by_magnitude(Series::line(points, Style::solid(ink, 2.4)), curve.magnitude)
        };
        let y_title = format!(
            "EV/PSV at {} s and {}%, simulated",
            short(self.state.display.cursor_s, 4),
            self.scenario.damping.percent()
        );
        let x = Axis::fixed("Distance (km)", true, (10.0, 300.0));
        let chart = Chart::fitted(
            "Input energy against PSV in simulated records",
            x,
            &y_title,
            false,
            suites.iter().enumerate().map(line).collect(),
        );
        let remark = "Simulated: each point is the geometric mean of 32 synthetic records. This is not Chapman and Snoke’s regression.";
        Chart { remarks: vec![remark.into()], ..chart }
    }
}

fn by_magnitude(series: Series, magnitude: f64) -> Series {
    series.named(format!("M {magnitude}")).tagged(format!("M {magnitude}"))
}

fn fact(name: &str, value: f64, unit: &str) -> [String; 2] {
    [name.into(), format!("{} {unit}", significant(value, 3))]
}
