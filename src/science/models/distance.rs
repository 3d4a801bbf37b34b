//! What a model's distance is measured to.

use super::geometry::Geometry;
use super::{Scenario, bchydro16};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Distance {
    /// Joyner and Boore's.
    SurfaceProjection,
    Rupture,
    Hypocentre,
    /// A slab's earthquakes are measured to the hypocentre, and an interface's to the rupture.
    Subduction,
    Source,
    /// Whatever the user's flatfile holds.
    Unstated,
}

impl Distance {
    pub fn words(self) -> &'static str {
        match self {
            Self::SurfaceProjection => "to the surface projection of the rupture",
            Self::Rupture => "to the rupture",
            Self::Hypocentre => "to the hypocentre",
            Self::Subduction => "to the rupture, or a slab’s hypocentre",
            Self::Source => "to the source",
            Self::Unstated => "as the flatfile has it",
        }
    }
}

impl Scenario {
    /// The distance to a rupture, of the kind that this scenario's model takes.
    pub fn distance_to_km(&self, geometry: Geometry) -> f64 {
        match self.model.distance {
            Distance::SurfaceProjection | Distance::Unstated => geometry.rjb_km,
            Distance::Hypocentre => geometry.hypocentral_km(),
            Distance::Subduction if self.option(&bchydro16::EVENT) == bchydro16::Event::Slab => {
                geometry.hypocentral_km()
            }
            Distance::Rupture | Distance::Subduction | Distance::Source => geometry.rrup_km,
        }
    }
}
