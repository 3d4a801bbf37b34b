//! The kinds of curve, one file each.
//!
//! A kind makes its curves, and gives each its stroke, its colour, its controls and the way to remove it. It also says
//! what "Add a curve" offers. The plots, the list, the table and the exports then take the curves as they come.

mod companion;
mod conditional_mean;
mod design;
mod family;
mod kind;
mod model;
mod own;
mod pin;
mod record;

pub use companion::is_offered;
pub use conditional_mean::CONDITIONAL_MEAN_ID;
pub use kind::{Given, Kind, Offer, Section};
#[cfg(not(target_arch = "wasm32"))]
pub(super) use record::record_curves;
pub(super) use record::stroke as record_stroke;

/// The registry, in the order in which legends and tables list the curves.
pub(super) const KINDS: &[&dyn Kind] = &[
    &model::ChosenModel,
    &family::Family,
    &conditional_mean::ConditionalMean,
    &companion::Companions,
    &pin::Pins,
    &record::Records,
    &design::DesignSpectra,
    &own::OwnSpectra,
];
