//! Flat layers over a half-space, and what follows from their travel times.

use std::ops::RangeInclusive;

pub const MAX_LAYERS: usize = 500;

/// The paper's κ₀ for its upper 60 m is 0.015 s, of which the soil gives 0.011 s.
const ROCK_KAPPA_S: f64 = 0.004;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layer {
    /// Infinite for the half-space.
    pub thickness_m: f64,
    pub vs_m_s: f64,
    pub q: f64,
    pub density_g_cm3: f64,
}

impl Layer {
    /// The bounds are wide; they catch km/s, kg/m³ and a damping ratio given for Q.
    fn fault(&self, is_half_space: bool) -> Option<String> {
        let outside = |name: &str, value: f64, range: RangeInclusive<f64>, unit: &str| {
            let (least, most) = (range.start(), range.end());
            (!range.contains(&value)).then(|| format!("{name} must be from {least} to {most}{unit}, not {value}"))
        };
        outside("the thickness", self.thickness_m, 0.001..=100_000.0, " m")
            .filter(|_| !is_half_space)
            .or_else(|| outside("the shear velocity", self.vs_m_s, 10.0..=10_000.0, " m/s"))
            .or_else(|| outside("Q", self.q, 1.0..=1_000_000.0, ""))
            .or_else(|| outside("the density", self.density_g_cm3, 0.5..=6.0, " g/cm³"))
    }

    fn travel_time_s(&self) -> f64 {
        self.thickness_m / self.vs_m_s
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ColumnError {
    #[error("The column is empty: it needs at least a half-space.")]
    Empty,
    #[error("The column has {0} layers; the limit is {MAX_LAYERS}.")]
    TooManyLayers(usize),
    /// `number` counts from 1 at the surface.
    #[error("Layer {number}: {fault}.")]
    Layer { number: usize, fault: String },
}

/// Sums from the surface down to the top of a layer.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Top {
    depth_m: f64,
    time_s: f64,
    /// Density times thickness, in g/cm³ · m.
    mass: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    rows: Vec<Layer>,
    tops: Vec<Top>,
}

impl Column {
    /// Takes the layers from the surface down. The last row is the half-space, whatever its thickness.
    pub fn new(rows: Vec<Layer>) -> Result<Self, ColumnError> {
        let layers = rows.len().checked_sub(1).ok_or(ColumnError::Empty)?;
        if layers > MAX_LAYERS {
            return Err(ColumnError::TooManyLayers(layers));
        }
        for (index, row) in rows.iter().enumerate() {
            if let Some(fault) = row.fault(index == layers) {
                return Err(ColumnError::Layer { number: index + 1, fault });
            }
        }
        Ok(Self::from_valid(rows))
    }

    pub(super) fn from_valid(mut rows: Vec<Layer>) -> Self {
        if let Some(half_space) = rows.last_mut() {
            half_space.thickness_m = f64::INFINITY;
        }
        let mut top = Top::default();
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

    /// The corners (depth in m, velocity in m/s) of the stepped profile, down to `bottom_m`.
    pub fn velocity_profile(&self, bottom_m: f64) -> Vec<(f64, f64)> {
        self.down_to(bottom_m)
            .flat_map(|(top_m, layer)| [(top_m, layer.vs_m_s), (top_m + layer.thickness_m, layer.vs_m_s)])
            .collect()
    }

    pub fn vs30_m_s(&self) -> f64 {
        30.0 / self.down_to(30.0).map(|(_, layer)| layer.travel_time_s()).sum::<f64>()
    }

    /// The layers' own attenuation, Σ z/(βQ).
    pub fn kappa_s(&self) -> f64 {
        self.layers().iter().fold(0.0, |sum, layer| sum + layer.travel_time_s() / layer.q)
    }

    /// The κ₀ that goes with this column in the paper's Figure 3: its own, and a little for the rock below.
    pub fn kappa_with_rock_s(&self) -> f64 {
        self.kappa_s() + ROCK_KAPPA_S
    }

    /// Equation 1 relative to the half-space, with velocity and density averaged over a quarter wavelength.
    pub fn quarter_wavelength(&self, frequency_hz: f64) -> f64 {
        if frequency_hz <= 0.0 {
            return 1.0;
        }
        let time_s = 0.25 / frequency_hz;
        let index = self.tops.partition_point(|top| top.time_s <= time_s).saturating_sub(1);
        let (top, layer, base) = (self.tops[index], self.rows[index], self.half_space());
        // Mean density times mean velocity is (mass/depth)·(depth/time).
        let impedance = (top.mass + (time_s - top.time_s) * layer.vs_m_s * layer.density_g_cm3) / time_s;
        (base.density_g_cm3 * base.vs_m_s / impedance).sqrt()
    }

    /// Each layer with the depth of its top, cut off at `bottom_m`.
    pub(super) fn down_to(&self, bottom_m: f64) -> impl Iterator<Item = (f64, Layer)> {
        self.tops.iter().zip(&self.rows).take_while(move |(top, _)| top.depth_m < bottom_m).map(move |(top, row)| {
            (top.depth_m, Layer { thickness_m: row.thickness_m.min(bottom_m - top.depth_m), ..*row })
        })
    }
}
