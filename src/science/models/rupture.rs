//! A rupture in cross-section, and a site's distances from it.

use serde::{Deserialize, Serialize};

use crate::base::digits::short;

/// The rough depth of the base of an active crust. This value is our own choice.
const CRUST_BASE_KM: f64 = 35.0;
/// The largest depth to the top of a rupture. Two of the models state this limit, and a third holds its depth term
/// there.
const DEEPEST_TOP_KM: f64 = 20.0;

/// A planar rupture, seen along its strike.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rupture {
    pub dip_deg: f64,
    /// Ztor, the depth to the top of the rupture.
    pub top_km: f64,
    /// The rupture's width, measured down the dip.
    pub width_km: f64,
    /// Zhyp, the depth of the hypocentre.
    pub hypocentre_km: f64,
}

/// A rupture, and a site's distances from it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Geometry {
    pub rupture: Rupture,
    /// Rjb, the distance to the rupture's projection on the surface.
    pub rjb_km: f64,
    /// Rrup, the distance to the rupture itself.
    pub rrup_km: f64,
    /// Rx, the distance across the strike from the top edge. It is positive on the hanging wall.
    pub rx_km: f64,
    /// Ry0, the distance along the strike beyond the rupture's end, if it is known.
    pub ry0_km: Option<f64>,
}

impl Rupture {
    /// Builds a rupture whose hypocentre is at Campbell and Bozorgnia's mean depth.
    pub fn new(magnitude: f64, dip_deg: f64, top_km: f64, width_km: f64) -> Self {
        let below_top_km = ((-4.317 + 0.984 * magnitude).min(2.325) + 0.0445 * (dip_deg - 40.0).min(0.0)).exp();
        let height_km = width_km * dip_deg.to_radians().sin();
        Self { dip_deg, top_km, width_km, hypocentre_km: top_km + below_top_km.min(0.9 * height_km) }
    }

    pub fn is_vertical(self) -> bool {
        self.dip_deg >= 90.0
    }

    /// The width of the rupture's projection on the surface, W cos δ.
    pub fn breadth_km(self) -> f64 {
        if self.is_vertical() { 0.0 } else { self.width_km * self.dip_deg.to_radians().cos() }
    }

    pub fn bottom_km(self) -> f64 {
        self.top_km + self.width_km * self.dip_deg.to_radians().sin()
    }

    /// A caution if the rupture is too deep for any crustal model.
    pub fn depth_caution(self) -> Option<String> {
        (self.bottom_km() > CRUST_BASE_KM || self.top_km > DEEPEST_TOP_KM).then(|| {
            let [top, bottom] = [self.top_km, self.bottom_km()].map(|km| short(km, 3));
            let place = if top == bottom { top } else { format!("from {top} to {bottom}") };
            format!("The rupture lies {place} km deep, which is no shallow crustal earthquake.")
        })
    }

    /// The point of the rupture that is nearest a site, as its distance across the strike from the top edge and its
    /// depth.
    pub fn nearest_point_km(self, rx_km: f64) -> (f64, f64) {
        let (sin, cos) = self.dip_deg.to_radians().sin_cos();
        let down_dip_km = (rx_km * cos - self.top_km * sin).clamp(0.0, self.width_km);
        (down_dip_km * cos, self.top_km + down_dip_km * sin)
    }

    /// The distances to this rupture from a site at the given Rx and Ry0.
    pub fn seen_from(self, rx_km: f64, ry0_km: f64) -> Geometry {
        let (across_km, depth_km) = self.nearest_point_km(rx_km);
        let beyond_edge_km = (-rx_km).max(rx_km - self.breadth_km()).max(0.0);
        Geometry {
            rupture: self,
            rjb_km: beyond_edge_km.hypot(ry0_km),
            rrup_km: (rx_km - across_km).hypot(depth_km).hypot(ry0_km),
            rx_km,
            ry0_km: Some(ry0_km),
        }
    }
}

impl Geometry {
    /// The hypocentral distance. The hypocentre is taken to lie in the rupture's cross-section nearest the site.
    pub fn hypocentral_km(self) -> f64 {
        let Rupture { dip_deg, top_km, hypocentre_km, .. } = self.rupture;
        let across_km = (hypocentre_km - top_km) / dip_deg.to_radians().tan();
        (self.rx_km - across_km).hypot(hypocentre_km).hypot(self.ry0_km.unwrap_or(0.0))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::base::testing::seeded;

    proptest! {
        #![proptest_config(seeded(500))]

        #[test]
        fn rrup_is_the_least_distance_to_the_plane(
            dip in 10.0..=90.0f64, top in 0.0..50.0f64, width in 0.1..200.0f64, rx in -300.0..300.0f64, ry0 in 0.0..50.0f64,
        ) {
            let found = Rupture::new(7.0, dip, top, width).seen_from(rx, ry0);
            let (sin, cos) = dip.to_radians().sin_cos();
            let to_point = |step: i32| {
                let s = width * f64::from(step) / 2000.0;
                (rx - s * cos).hypot(top + s * sin).hypot(ry0)
            };
            let least = (0..=2000).map(to_point).fold(f64::INFINITY, f64::min);
            prop_assert!(found.rjb_km <= found.rrup_km + 1e-9 && (-1e-9..0.06).contains(&(least - found.rrup_km)));
        }
    }
}
