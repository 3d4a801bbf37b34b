//! Builds the layers from their thicknesses or their depths.

use super::error::LineProblem;
use crate::science::simulate::Layer;

/// What a row says about how far its layer reaches.
pub enum Extent {
    Thickness { thickness_m: f64 },
    TopAt { depth_m: f64 },
    BaseAt { depth_m: f64 },
    HalfSpace,
}

/// The layers read so far.
#[derive(Default)]
pub struct Stack {
    pub layers: Vec<Layer>,
    /// The line that each layer comes from.
    pub lines: Vec<usize>,
    /// The greatest depth so far, if the table gives depths.
    depth_m: f64,
}

impl Stack {
    pub fn push(&mut self, mut layer: Layer, extent: Extent, line: usize) -> Result<(), LineProblem> {
        match extent {
            Extent::Thickness { thickness_m } => layer.thickness_m = thickness_m,
            Extent::BaseAt { depth_m } => {
                layer.thickness_m = to_micrometre(depth_m - self.depth_m);
                self.depth_m += layer.thickness_m;
            }
            // A profile that is listed for plotting gives each interface twice, first as the base of the layer above.
            Extent::TopAt { depth_m } if depth_m == self.depth_m && self.ends_in_a_repeat() => {
                self.layers.pop();
                self.lines.pop();
            }
            // The top of this layer gives the thickness of the one above.
            Extent::TopAt { depth_m } => {
                match self.layers.last_mut() {
                    None if depth_m == 0.0 => {}
                    Some(above) if depth_m > self.depth_m => above.thickness_m = to_micrometre(depth_m - self.depth_m),
                    _ => return Err(LineProblem::DepthsOutOfOrder),
                }
                self.depth_m = depth_m;
            }
            Extent::HalfSpace => {}
        }
        self.layers.push(layer);
        self.lines.push(line);
        Ok(())
    }

    fn ends_in_a_repeat(&self) -> bool {
        matches!(self.layers[..], [.., above, last] if above.vs_m_s == last.vs_m_s)
    }
}

/// Rounds a length to a micrometre. Differences of depths would otherwise show as 1.7000000000000002.
fn to_micrometre(length_m: f64) -> f64 {
    (length_m * 1e6).round() / 1e6
}
