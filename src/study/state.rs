//! Everything that the link holds. All that the explorer shows follows from this and the open files.

use super::{FitSettings, Lesson, RecordSettings, References, Sweep};
use crate::choice::choices;
use crate::models::jb82::Parameter;
use crate::models::{Model, Scenario};
use crate::spectrum::{Quantity, Units};

pub const MOST_PINS: usize = 12;
pub const LONGEST_LABEL: usize = 60;

choices! {
    Page { Spectra = "spectra" "Spectra", Site = "site" "Site and source", Fit = "fit" "Fit" }
}

choices! {
    SitePanel {
        Response = "response" "Spectrum",
        Fourier = "fourier" "Fourier",
        Profile = "profile" "Profile",
        Amplification = "amplification" "Amplification",
        Impulse = "impulse" "Impulse response",
        Reverberations = "reverberations" "Reverberations",
        Filters = "filters" "Site filters compared",
        Misfit = "misfit" "Simulation against Table 4",
        Energy = "energy" "EV/PSV, simulated",
    }
}

choices! {
    View {
        Tripartite = "tripartite" "Tripartite",
        Psa = "psa" "PSA",
        Sd = "sd" "SD",
        Table = "table" "Table",
        Adrs = "adrs" "PSA against SD",
        Attenuation = "attenuation" "Attenuation",
        Scaling = "scaling" "Magnitude scaling",
        Ratio = "ratio" "Ratio",
        Shape = "shape" "Normalised shape",
        Coefficients = "coefficients" "Joyner-Boore coefficients",
        Factors = "factors" "Site factors Fa and Fv",
        Traces = "traces" "Traces",
        Oscillator = "oscillator" "Oscillator",
        Residuals = "residuals" "Residuals",
        Energy = "energy" "Energy",
        EnergyRatio = "energy_ratio" "EV/PSV",
        Absolute = "sa" "SA",
    }
}

impl View {
    pub fn needs_records(self) -> bool {
        self as usize >= Self::Traces as usize
    }

    pub fn has_period_axis(self) -> bool {
        !matches!(self, Self::Table | Self::Adrs | Self::Attenuation | Self::Scaling | Self::Factors | Self::Traces)
    }

    pub fn has_optional_band(self) -> bool {
        matches!(self, Self::Tripartite | Self::Psa | Self::Sd | Self::Attenuation | Self::Scaling)
    }

    /// Whether the user chooses between logarithmic and linear axes.
    pub fn has_free_axes(self) -> bool {
        matches!(self, Self::Psa | Self::Sd | Self::Ratio | Self::Shape | Self::Absolute)
    }
}

choices! {
    Abscissa { Period = "period" "Period", Frequency = "frequency" "Frequency" }
}

choices! {
    Spacing { Log = "log" "Logarithmic", Linear = "linear" "Linear" }
}

choices! {
    /// What the attenuation and magnitude-scaling views plot.
    Measure { Psa = "psa" "PSA", Psv = "psv" "PSV", Sd = "sd" "SD", Pga = "pga" "PGA" }
}

impl Measure {
    /// `None` for PGA, which has no period.
    pub fn spectral(self) -> Option<Quantity> {
        [Some(Quantity::Psa), Some(Quantity::Psv), Some(Quantity::Sd), None][self as usize]
    }
}

choices! {
    ShapeAnchor { Pga = "pga" "PGA", ShortPeriod = "0.1s" "PSA at 0.1 s" }
}

/// How the curves are shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Display {
    pub page: Page,
    pub site_panel: SitePanel,
    pub view: View,
    pub abscissa: Abscissa,
    pub units: Units,
    pub period_axis: Spacing,
    pub value_axis: Spacing,
    pub band: bool,
    pub cursor_s: f64,
    pub measure: Measure,
    pub tabulated: Quantity,
    /// The id of the curve that ratios are taken to; empty for the model.
    pub ratio_base: String,
    pub shape_anchor: ShapeAnchor,
    pub parameter: Parameter,
}

impl Default for Display {
    fn default() -> Self {
        Self {
            page: Page::default(),
            site_panel: SitePanel::default(),
            view: View::default(),
            abscissa: Abscissa::default(),
            units: Units::default(),
            period_axis: Spacing::Log,
            value_axis: Spacing::Linear,
            band: true,
            cursor_s: 1.0,
            measure: Measure::default(),
            tabulated: Quantity::default(),
            ratio_base: String::new(),
            shape_anchor: ShapeAnchor::default(),
            parameter: Parameter::default(),
        }
    }
}

/// A frozen scenario.
#[derive(Clone, Debug, PartialEq)]
pub struct Pin {
    pub scenario: Scenario,
    /// The user's own words; empty to describe the scenario instead.
    pub label: String,
}

/// A label as links and legends can hold it: one short line.
pub fn tidy_label(text: &str) -> String {
    let line: String = text.chars().map(|c| if c.is_control() { ' ' } else { c }).take(LONGEST_LABEL).collect();
    line.trim().into()
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub scenario: Scenario,
    /// Further models that follow the same sliders.
    pub with: Vec<&'static Model>,
    pub sweep: Sweep,
    pub pins: Vec<Pin>,
    pub references: References,
    pub records: RecordSettings,
    pub fit: FitSettings,
    pub display: Display,
    pub lesson: Option<&'static Lesson>,
}

impl State {
    /// Changes the model and carries the site over into its terms.
    pub fn choose_model(&mut self, model: &'static Model) {
        self.scenario.model = model;
        self.scenario.site = self.scenario.site_used();
    }

    pub fn companions(&self) -> impl Iterator<Item = &'static Model> {
        self.with.iter().copied().filter(|&model| model != self.scenario.model)
    }

    /// The models that the sliders move, the chosen one first.
    pub fn live_models(&self) -> impl Iterator<Item = &'static Model> {
        std::iter::once(self.scenario.model).chain(self.companions())
    }

    pub fn pin(&mut self) {
        if self.pins.len() < MOST_PINS {
            self.pins.push(Pin { scenario: self.scenario, label: String::new() });
        }
    }

    /// Ratios name pins by number, so a base at or after the removed pin has to follow.
    pub fn remove_pin(&mut self, index: usize) {
        if index >= self.pins.len() {
            return;
        }
        self.pins.remove(index);
        let base = &mut self.display.ratio_base;
        match base.strip_prefix("pin").and_then(|number| number.parse::<usize>().ok()) {
            Some(number) if number == index + 1 => base.clear(),
            Some(number) if number > index + 1 => *base = format!("pin{}", number - 1),
            _ => {}
        }
    }
}
