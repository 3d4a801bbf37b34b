//! The core works in centimetres and seconds; these convert at its edges.

pub const G_CM_S2: f64 = 980.665;
pub const CM_PER_INCH: f64 = 2.54;
