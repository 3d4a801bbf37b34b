//! Quadrature: a few weighted points that stand for a distribution.
//!
//! Each panel gets the two points that have its weight and its first three moments: Gauss's rule for that panel's
//! own density. A sum over them is exact wherever the integrand is a cubic, however the density jumps or bends.

use crate::base::span::Span;

/// A panel's moments are summed over this many slices.
const SLICES: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Node {
    pub at: f64,
    pub weight: f64,
}

impl Node {
    /// The single node of a quantity that has only one value.
    pub fn only(at: f64) -> Vec<Self> {
        vec![Self { at, weight: 1.0 }]
    }
}

/// Cuts `span` at the `edges` that lie within it. The edges must rise. `count` says into how many equal panels each
/// stretch is then divided, and is rounded up.
pub(super) fn panels(span: Span, edges: impl Iterator<Item = f64>, count: impl Fn(Span) -> f64) -> Vec<Span> {
    let inside = edges.filter(|&edge| span.low < edge && edge < span.high);
    let cuts: Vec<f64> = [span.low].into_iter().chain(inside).chain([span.high]).collect();
    let divided = |ends: &[f64]| {
        let stretch = Span::new(ends[0], ends[1]);
        let count = (count(stretch) - 1e-9).ceil().max(1.0);
        let cut = move |index: usize| stretch.low + stretch.length() * index as f64 / count;
        (0..count as usize).map(move |index| Span::new(cut(index), cut(index + 1)))
    };
    cuts.windows(2).flat_map(divided).collect()
}

/// The nodes of all the panels. `cumulative` gives the weight at or below a value.
pub(super) fn nodes(panels: &[Span], cumulative: impl Fn(f64) -> f64) -> Vec<Node> {
    panels.iter().filter_map(|&panel| two_nodes(panel, &cumulative)).flatten().collect()
}

/// The two Gauss points of one panel, or `None` if the panel holds no weight.
fn two_nodes(panel: Span, cumulative: &impl Fn(f64) -> f64) -> Option<[Node; 2]> {
    let step = panel.length() / SLICES as f64;
    let below: [f64; SLICES + 1] = std::array::from_fn(|index| cumulative(panel.low + step * index as f64));
    let slices: [f64; SLICES] = std::array::from_fn(|index| (below[index + 1] - below[index]).max(0.0));
    let weight = Some(slices.iter().sum::<f64>()).filter(|&weight| weight > 1e-14)?;
    // The moments are in units of a slice, measured from the panel's low end.
    let moment = |about: f64, power: i32| {
        slices.iter().enumerate().map(|(index, slice)| slice * (index as f64 + 0.5 - about).powi(power)).sum::<f64>()
            / weight
    };
    let mean = moment(0.0, 1);
    // A slice's own variance is 1/12.
    let deviation = (moment(mean, 2) + 1.0 / 12.0).sqrt();
    let half_skew = moment(mean, 3) / deviation.powi(3) / 2.0;
    let [lower, upper] = [-1.0, 1.0].map(|side| half_skew + side * half_skew.hypot(1.0));
    let node = |z: f64, share: f64| Node { at: panel.low + step * (mean + deviation * z), weight: weight * share };
    Some([node(lower, upper / (upper - lower)), node(upper, -lower / (upper - lower))])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::assert_close;

    #[test]
    fn an_even_density_gives_gauss_and_legendres_points() {
        let found = nodes(&[Span::new(-1.0, 1.0)], |x| x);
        for (node, side) in found.iter().zip([-1.0, 1.0]) {
            assert_close(node.at, side / 3f64.sqrt(), 1e-12);
            assert_close(node.weight, 1.0, 1e-12);
        }
    }

    #[test]
    fn a_cubic_is_integrated_against_a_rising_density() {
        // ∫ x³ · 2x dx from 0 to 1 is 2/5.
        let found = nodes(&panels(Span::new(0.0, 1.0), [0.4, 7.0].into_iter(), |_| 1.0), |x| x * x);
        assert_eq!(found.len(), 4);
        assert_close(found.iter().map(|node| node.weight * node.at.powi(3)).sum(), 0.4, 1e-3);
    }
}
