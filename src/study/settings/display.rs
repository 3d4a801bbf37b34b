//! The pages, their views, and how the curves are shown in them.

use crate::base::choice::choices;
use crate::base::span::Limits;
use crate::science::models::jb82::Parameter;
use crate::science::spectrum::{Quantity, Units};

choices! {
    Page {
        Spectra = "spectra" "Spectra",
        Hazard = "hazard" "Hazard",
        Records = "records" "Records",
        Site = "site" "Site and source",
        Fit = "fit" "Fit",
    }
}

choices! {
    HazardView { Curve = "curve" "Curve and causes", Spectrum = "spectrum" "Spectrum", Energy = "energy" "Energy" }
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
    }
}

choices! {
    RecordsView {
        Suite = "suite" "Suite",
        Processing = "processing" "Processing",
        Yielding = "yielding" "Yielding",
        Oscillator = "oscillator" "Oscillator",
        Traces = "traces" "Traces",
        Buildings = "buildings" "Buildings",
        Energy = "energy" "Energy",
        EnergyRatio = "energy_ratio" "EV/PSV",
        Residuals = "residuals" "Residuals",
        Absolute = "sa" "SA",
    }
}

impl RecordsView {
    pub fn shows_one_channel(self) -> bool {
        !matches!(self, Self::Suite | Self::EnergyRatio | Self::Residuals)
    }
}

impl View {
    pub fn has_optional_band(self) -> bool {
        matches!(self, Self::Tripartite | Self::Psa | Self::Sd | Self::Attenuation | Self::Scaling)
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
    /// Returns `None` for PGA, which has no period.
    pub fn spectral(self) -> Option<Quantity> {
        match self {
            Self::Psa => Some(Quantity::Psa),
            Self::Psv => Some(Quantity::Psv),
            Self::Sd => Some(Quantity::Sd),
            Self::Pga => None,
        }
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
    /// The view of the Spectra page.
    pub view: View,
    pub records_view: RecordsView,
    pub hazard_view: HazardView,
    pub abscissa: Abscissa,
    pub units: Units,
    pub period_axis: Spacing,
    pub value_axis: Spacing,
    /// Whether the ±1σ band is drawn.
    pub band: bool,
    pub cursor_s: f64,
    pub measure: Measure,
    /// The quantity that the Table view lists.
    pub tabulated: Quantity,
    /// The id of the curve that the Ratio view divides by. If it is empty, the view divides by the model.
    pub ratio_base: String,
    pub shape_anchor: ShapeAnchor,
    /// The Joyner-Boore coefficient that the Coefficients view plots.
    pub parameter: Parameter,
    pub limits: Limits,
    /// Whether only the plot and its sliders are shown, for a frame in another page.
    pub embedded: bool,
}

impl Default for Display {
    fn default() -> Self {
        Self {
            page: Page::default(),
            site_panel: SitePanel::default(),
            view: View::default(),
            records_view: RecordsView::default(),
            hazard_view: HazardView::default(),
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
            limits: Limits::default(),
            embedded: false,
        }
    }
}

impl Display {
    /// The current view of the Records page, or `None` on any other page.
    pub fn of_records(&self) -> Option<RecordsView> {
        (self.page == Page::Records).then_some(self.records_view)
    }

    /// The current view of the Hazard page, or `None` on any other page.
    pub fn of_hazard(&self) -> Option<HazardView> {
        (self.page == Page::Hazard).then_some(self.hazard_view)
    }

    /// Whether the view has the usual period axis, with the cursor on it.
    pub fn has_period_axis(&self) -> bool {
        if let Some(view) = self.of_hazard() {
            return view == HazardView::Spectrum;
        }
        match self.of_records() {
            Some(view) => !matches!(view, RecordsView::Traces | RecordsView::Buildings),
            None => !matches!(self.view, View::Table | View::Adrs | View::Attenuation | View::Scaling | View::Factors),
        }
    }

    /// Whether the user chooses between logarithmic and linear axes.
    pub fn has_free_axes(&self) -> bool {
        match self.of_records() {
            Some(view) => view == RecordsView::Absolute,
            None => self.page != Page::Hazard && matches!(self.view, View::Psa | View::Sd | View::Ratio | View::Shape),
        }
    }

    /// Whether the view lets the structure yield. The others are elastic, whatever the ductility.
    pub fn allows_yielding(&self) -> bool {
        match self.page {
            Page::Spectra => matches!(self.view, View::Tripartite | View::Psa | View::Sd | View::Table | View::Adrs),
            Page::Records => matches!(self.records_view, RecordsView::Yielding | RecordsView::Oscillator),
            _ => false,
        }
    }

    /// Whether both displays have the same axes, so that limits carry over. The fields named here do not affect the
    /// axes.
    pub(super) fn has_axes_of(&self, other: &Self) -> bool {
        let Self { band, cursor_s, tabulated, limits, embedded, .. } = *other;
        Self { band, cursor_s, tabulated, limits, embedded, ..self.clone() } == *other
    }
}
