//! Peak horizontal motions of Joyner & Boore (1981), BSSA 71(6), for the larger component.

use std::f64::consts::LN_10;

use crate::base::span::Span;
use crate::science::spectrum::Peak;

/// The magnitudes that the PGV equation covers.
pub const PGV_MAGNITUDES: Span = Span::new(5.3, 7.4);

pub fn pga_g(magnitude: f64, distance_km: f64) -> Peak {
    let r = distance_km.hypot(7.3);
    Peak::scattered(10f64.powf(-1.02 + 0.249 * magnitude - r.log10() - 0.00255 * r), 0.26 * LN_10)
}

/// The median PGV, with its σ. `soil` is 1 on soil and 0 on rock.
pub fn pgv_cm_s(magnitude: f64, distance_km: f64, soil: f64) -> Peak {
    let r = distance_km.hypot(4.0);
    Peak::scattered(10f64.powf(-0.67 + 0.489 * magnitude - r.log10() - 0.00256 * r + 0.17 * soil), 0.22 * LN_10)
}
