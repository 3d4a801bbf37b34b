//! What a name in the heading says about the numbers below it.

use crate::spectrum::CM_PER_INCH;

const M_PER_FOOT: f64 = 0.12 * CM_PER_INCH;
const G_CM3_PER_KN_M3: f64 = 1.0 / 9.80665;
const G_CM3_PER_PCF: f64 = 0.016_018_46;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Thickness,
    DepthToTop,
    DepthToBase,
    Velocity,
    Q,
    Damping,
    Density,
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Thickness => "the thickness",
            Self::DepthToTop | Self::DepthToBase => "the depth",
            Self::Velocity => "the shear velocity",
            Self::Q => "Q",
            Self::Damping => "the damping",
            Self::Density => "the density",
        }
    }
}

/// One name of the heading, as lower-case words.
pub struct Name(Vec<String>);

impl Name {
    pub fn new(text: &str) -> Self {
        let spelt_out =
            text.to_ascii_lowercase().replace('%', " pct").replace('ρ', "rho").replace('β', "vs").replace('γ', "gamma");
        Self(spelt_out.split(|c: char| !c.is_ascii_alphanumeric()).map(String::from).collect())
    }

    /// The order matters: "depth to base" is not a depth to the top.
    pub fn role(&self) -> Option<Role> {
        if self.has_any(&["vp", "qp", "p", "cum", "cumulative", "vs30"]) {
            // These would pass for a layer's shear velocity or Q, but belong to P waves or to several layers.
            None
        } else if self.has_any(&["thickness", "thick", "thk", "h", "dz"]) {
            Some(Role::Thickness)
        } else if self.has_any(&["bottom", "base"]) {
            Some(Role::DepthToBase)
        } else if self.has_any(&["top", "depth", "z"]) {
            Some(Role::DepthToTop)
        } else if self.has_any(&["damping", "xi"]) {
            Some(Role::Damping)
        } else if self.has_any(&["q", "qs", "quality"]) {
            Some(Role::Q)
        } else if self.has_any(&["vs", "velocity", "vel", "v", "beta"]) {
            Some(Role::Velocity)
        } else if self.has_any(&["density", "dens", "rho", "weight", "gamma"]) {
            Some(Role::Density)
        } else {
            None
        }
    }

    /// The factor from the unit that the name states to m, m/s, g/cm³ or a plain ratio.
    pub fn scale(&self, role: Role) -> f64 {
        let has_length = matches!(role, Role::Thickness | Role::DepthToTop | Role::DepthToBase | Role::Velocity);
        match role {
            _ if has_length && self.has_any(&["km"]) => 1000.0,
            _ if has_length && self.has_any(&["ft", "feet", "fps"]) => M_PER_FOOT,
            _ if has_length && self.has_any(&["cm"]) => 0.01,
            Role::Damping if self.has_any(&["pct", "percent"]) => 0.01,
            Role::Density if self.has_any(&["kg"]) => 0.001,
            Role::Density if self.has_any(&["kn"]) => G_CM3_PER_KN_M3,
            Role::Density if self.has_any(&["pcf", "lb"]) => G_CM3_PER_PCF,
            _ => 1.0,
        }
    }

    fn has_any(&self, words: &[&str]) -> bool {
        self.0.iter().any(|word| words.contains(&word.as_str()))
    }
}
