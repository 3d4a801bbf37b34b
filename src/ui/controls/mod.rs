//! Controls of the settings, built from their declarations in `settings::keys`.

mod derived;
mod key;
mod model;
mod named;
mod scenario;
mod site;
mod source;
mod yielding;

pub use derived::{DipSlider, TopSlider, WidthSlider};
pub use key::{KeyControl, KeySelect, KeySlider, KeyTabs};
pub use model::{ModelCard, ModelOptions, ModelSelect};
pub use named::NamedControl;
pub use scenario::{DampingSlider, DistanceSlider, MagnitudeSlider, PercentileSlider, PeriodSlider};
pub use site::SiteSlider;
pub use source::StochasticControls;
pub use yielding::{DuctilitySlider, YieldingControls};
