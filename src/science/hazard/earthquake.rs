//! One of the earthquakes that stand for a source, and the scenario that it is to a model.

use serde::{Deserialize, Serialize};

use super::Source;
use crate::base::input::OptionalNumber;
use crate::science::models::geometry::{self, Geometry, Rupture, Wall};
use crate::science::models::{MECHANISM, Scenario, bchydro16};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Earthquake {
    /// The index of the earthquake's source.
    pub source: usize,
    pub annual_rate: f64,
    pub magnitude: f64,
    /// The distance, in the measure that the model's slider sets.
    pub distance_km: f64,
    pub geometry: Geometry,
}

impl Earthquake {
    /// Writes the earthquake into a scenario. The geometry reaches the model separately, through the context.
    pub(super) fn apply(&self, source: &Source, scenario: &mut Scenario) {
        scenario.magnitude = self.magnitude;
        scenario.distance_km = self.distance_km;
        if let Some(mechanism) = source.mechanism() {
            scenario.options.set(&MECHANISM, mechanism);
        }
        if scenario.model.takes(&bchydro16::DEPTH) {
            scenario.options.set(&bchydro16::DEPTH, self.geometry.rupture.hypocentre_km);
        }
    }

    /// Whether the site lies between the edges of the rupture's surface projection, across the strike. The sliders
    /// cannot put a site there: at 0 km they put it over the rupture's lower edge.
    pub fn is_beneath_the_site(&self) -> bool {
        0.0 < self.geometry.rx_km && self.geometry.rx_km < self.geometry.rupture.breadth_km()
    }

    /// Sets the sliders as near to this earthquake as they go, in round numbers. The sliders keep the site abreast of
    /// the rupture.
    pub fn set_sliders(&self, source: &Source, scenario: &mut Scenario) {
        let tenths = |value: f64| (10.0 * value).round() / 10.0;
        let Geometry { rupture, rx_km, .. } = self.geometry;
        let geometry =
            Geometry { rupture: Rupture { hypocentre_km: tenths(rupture.hypocentre_km), ..rupture }, ..self.geometry };
        Self { magnitude: tenths(self.magnitude), distance_km: tenths(self.distance_km), geometry, ..*self }
            .apply(source, scenario);
        let options = &mut scenario.options;
        options.reset(&geometry::GEOMETRY_OPTIONS);
        if scenario.model.takes(&geometry::DIP) {
            let within = |option: &OptionalNumber, km: f64| Some(option.range.limits.clamp(tenths(km)));
            options.set(&geometry::DIP, Some(rupture.dip_deg));
            options.set(&geometry::TOP, within(&geometry::TOP, rupture.top_km));
            // A point source takes a width that suits its magnitude.
            let usual_km = geometry::usual_height_km(self.magnitude);
            let width_km = if rupture.width_km > 0.0 { rupture.width_km } else { usual_km };
            options.set(&geometry::WIDTH, within(&geometry::WIDTH, width_km));
            options.set(&geometry::WALL, if rx_km < 0.0 { Wall::Foot } else { Wall::Hanging });
        }
    }
}
