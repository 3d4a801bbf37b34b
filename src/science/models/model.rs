//! What a model declares about itself.

use std::fmt;

use super::geometry::Geometry;
use super::{Component, Distance, Group, MagnitudeScale, Prediction, Scenario, Sites};
use crate::base::input::{AnyOption, Options};
use crate::base::span::Span;
use crate::science::simulate::Column;

pub struct Model {
    /// Its name in links and CSV files.
    pub id: &'static str,
    pub name: &'static str,
    /// Written beside its curve.
    pub short_name: &'static str,
    pub group: Group,
    /// When to choose it, in a line.
    pub use_for: &'static str,
    pub citation: &'static str,
    pub equation: &'static str,
    pub magnitude_scale: fn(&Options) -> MagnitudeScale,
    pub distance: Distance,
    pub sites: Sites,
    pub site_meaning: &'static str,
    pub component: Component,
    pub range: &'static str,
    /// The sliders reach somewhat past the range, so that its edge can be seen.
    pub magnitude_slider: Span,
    pub distance_slider_km: Span,
    /// All that it reads besides the four sliders, in the order in which a legend names them.
    pub options: &'static [&'static dyn AnyOption],
    /// The median: at 5% if the model takes a damping rule, and otherwise at the scenario's damping.
    pub median: fn(&Scenario, &Context) -> Prediction,
}

impl Model {
    /// A site that many models share.
    pub(super) const NONLINEAR_VS30: &str = "Vs30, with soil nonlinearity";

    pub fn takes(&self, option: &dyn AnyOption) -> bool {
        self.options.iter().any(|own| own.key() == option.key())
    }
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.id)
    }
}

/// The equations of the Fit page.
pub trait FittedEquations {
    /// `None` if nothing has been fitted.
    fn predict(&self, scenario: &Scenario) -> Option<Prediction>;
}

/// What a prediction needs besides its scenario.
#[derive(Clone, Copy, Default)]
pub struct Context<'a> {
    /// A model that has a formula in period evaluates it at these too, so that they need no interpolation.
    pub exact_periods_s: &'a [f64],
    /// No other period is wanted, so a costly model may skip the rest.
    pub only_exact_periods: bool,
    /// The user's own soil column.
    pub column: Option<&'a Column>,
    pub fitted: Option<&'a dyn FittedEquations>,
    /// A rupture and a site that stand in for those of the scenario's options.
    pub geometry: Option<Geometry>,
    /// For the curves that rest on it; `None` until it is computed.
    pub uniform_hazard: Option<&'a Prediction>,
}
