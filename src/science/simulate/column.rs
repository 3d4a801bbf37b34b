//! A soil column of flat layers over a half-space, and the quantities that follow from its travel times.

use serde::{Deserialize, Serialize};

use super::Layer;
use super::layer::OutOfRange;

pub const MAX_LAYERS: usize = 500;

/// The rock's share of κ₀. The paper's κ₀ for its upper 60 m is 0.015 s, of which the soil gives 0.011 s.
const ROCK_KAPPA_S: f64 = 0.004;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ColumnError {
    #[error("The column is empty: it needs at least a half-space.")]
    Empty,
    #[error("The column has {0} layers; the limit is {MAX_LAYERS}.")]
    TooManyLayers(usize),
    /// `number` counts from 1 at the surface.
    #[error("Layer {number}: {problem}.")]
    Layer { number: usize, problem: OutOfRange },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ProfilePoint {
    pub depth_m: f64,
    pub vs_m_s: f64,
}

/// The depth, travel time and mass, summed from the surface down to the top of a layer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
struct LayerTop {
    depth_m: f64,
    time_s: f64,
    /// The sum of density times thickness, in g/cm³ · m.
    mass: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    rows: Vec<Layer>,
    tops: Vec<LayerTop>,
}

impl Column {
    /// Takes the layers from the surface down. The last row is the half-space, whatever its thickness.
    pub fn new(rows: Vec<Layer>) -> Result<Self, ColumnError> {
        let layers = rows.len().checked_sub(1).ok_or(ColumnError::Empty)?;
        if layers > MAX_LAYERS {
            return Err(ColumnError::TooManyLayers(layers));
        }
        for (index, row) in rows.iter().enumerate() {
            let in_this_layer = |problem| ColumnError::Layer { number: index + 1, problem };
            let is_half_space = index == layers;
            if !is_half_space {
                row.check_thickness().map_err(in_this_layer)?;
            }
            row.check_material().map_err(in_this_layer)?;
        }
        Ok(Self::from_valid(rows))
    }

    pub(super) fn from_valid(mut rows: Vec<Layer>) -> Self {
        if let Some(half_space) = rows.last_mut() {
            half_space.thickness_m = f64::INFINITY;
        }
        let mut top = LayerTop::default();
        let mut tops = Vec::new();
        for row in &rows {
            tops.push(top);
            top.depth_m += row.thickness_m;
            top.time_s += row.travel_time_s();
            top.mass += row.thickness_m * row.density_g_cm3;
        }
        Self { rows, tops }
    }

    /// The layers and then the half-space, as [`Column::new`] takes them.
    pub fn rows(&self) -> &[Layer] {
        &self.rows
    }

    /// The layers above the half-space.
    pub fn layers(&self) -> &[Layer] {
        &self.rows[..self.rows.len() - 1]
    }

    pub fn half_space(&self) -> Layer {
        self.rows[self.layers().len()]
    }

    /// The depth to the half-space.
    pub fn depth_m(&self) -> f64 {
        self.tops[self.layers().len()].depth_m
    }

    /// The one-way time from the half-space to the surface.
    pub fn travel_time_s(&self) -> f64 {
        self.tops[self.layers().len()].time_s
    }

    /// The corners of the stepped profile, down to `bottom_m`.
    pub fn velocity_profile(&self, bottom_m: f64) -> Vec<ProfilePoint> {
        let mut corners = Vec::new();
        for (layer, top) in self.down_to(bottom_m).zip(&self.tops) {
            corners.push(ProfilePoint { depth_m: top.depth_m, vs_m_s: layer.vs_m_s });
            corners.push(ProfilePoint { depth_m: top.depth_m + layer.thickness_m, vs_m_s: layer.vs_m_s });
        }
        corners
    }

    /// Vs30 is 30 m over the time that a shear wave takes to cross the top 30 m.
    pub fn vs30_m_s(&self) -> f64 {
        30.0 / self.down_to(30.0).map(|layer| layer.travel_time_s()).sum::<f64>()
    }

    /// The layers' own attenuation, Σ z/(βQ).
    pub fn kappa_s(&self) -> f64 {
        // `sum` would give −0 for bare rock.
        self.layers().iter().fold(0.0, |sum, layer| sum + layer.travel_time_s() / layer.q)
    }

    /// The κ₀ that goes with this column in the paper's Figure 3: its own, and a little for the rock below.
    pub fn kappa_with_rock_s(&self) -> f64 {
        self.kappa_s() + ROCK_KAPPA_S
    }

    /// The quarter-wavelength amplification of equation 1, √(ρ₀β₀ / ρₛβₛ). Here ρ₀ and β₀ are the half-space's. ρₛ and
    /// βₛ are averages from the surface down to a quarter wavelength, which is as deep as a wave goes in a quarter of
    /// its period.
    pub fn quarter_wavelength(&self, frequency_hz: f64) -> f64 {
        if frequency_hz <= 0.0 {
            return 1.0;
        }
        let time_s = 0.25 / frequency_hz;
        let deepest = self.tops.partition_point(|top| top.time_s <= time_s).saturating_sub(1);
        let top = self.tops[deepest];
        let layer = self.rows[deepest];
        let into_layer_m = (time_s - top.time_s) * layer.vs_m_s;
        let mass = top.mass + into_layer_m * layer.density_g_cm3;
        // Mean density times mean velocity is (mass/depth)·(depth/time).
        let mean_impedance = mass / time_s;
        let half_space = self.half_space();
        (half_space.density_g_cm3 * half_space.vs_m_s / mean_impedance).sqrt()
    }

    /// The layers from the surface to `bottom_m`, where the last is cut off.
    pub(super) fn down_to(&self, bottom_m: f64) -> impl Iterator<Item = Layer> {
        let reached = self.rows.iter().zip(&self.tops).take_while(move |(_, top)| top.depth_m < bottom_m);
        reached.map(move |(row, top)| Layer { thickness_m: row.thickness_m.min(bottom_m - top.depth_m), ..*row })
    }
}
