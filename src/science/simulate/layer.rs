//! One layer of soil or rock, and the values that it may have.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    /// The thickness is infinite for the half-space.
    pub thickness_m: f64,
    pub vs_m_s: f64,
    /// The quality factor. The damping ratio is 1/(2Q).
    pub q: f64,
    pub density_g_cm3: f64,
}

impl Layer {
    /// The time that a shear wave takes to cross the layer vertically.
    pub(super) fn travel_time_s(&self) -> f64 {
        self.thickness_m / self.vs_m_s
    }

    pub fn check_thickness(&self) -> Result<(), OutOfRange> {
        Property::Thickness.check(self.thickness_m)
    }

    pub fn check_material(&self) -> Result<(), OutOfRange> {
        Property::ShearVelocity.check(self.vs_m_s)?;
        Property::Q.check(self.q)?;
        Property::Density.check(self.density_g_cm3)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error(
    "{} must be from {} to {}{}, not {value}",
    .property.name(),
    .property.limits().start(),
    .property.limits().end(),
    .property.unit_suffix()
)]
pub struct OutOfRange {
    property: Property,
    value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Property {
    Thickness,
    ShearVelocity,
    Q,
    Density,
}

impl Property {
    /// The values that the property may have. The limits are wide, but they catch km/s, kg/m³ and a damping ratio given
    /// for Q.
    pub fn limits(self) -> RangeInclusive<f64> {
        match self {
            Self::Thickness => 0.001..=100_000.0,
            Self::ShearVelocity => 10.0..=10_000.0,
            Self::Q => 1.0..=1_000_000.0,
            Self::Density => 0.5..=6.0,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Thickness => "the thickness",
            Self::ShearVelocity => "the shear velocity",
            Self::Q => "Q",
            Self::Density => "the density",
        }
    }

    fn unit_suffix(self) -> &'static str {
        match self {
            Self::Thickness => " m",
            Self::ShearVelocity => " m/s",
            Self::Q => "",
            Self::Density => " g/cm³",
        }
    }

    fn check(self, value: f64) -> Result<(), OutOfRange> {
        if self.limits().contains(&value) { Ok(()) } else { Err(OutOfRange { property: self, value }) }
    }
}
