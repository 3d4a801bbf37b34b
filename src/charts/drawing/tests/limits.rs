//! Limits, zooming and reading under the pointer.

use proptest::prelude::*;

use crate::base::span::{Ends, Limits, Span};
use crate::base::testing::{assert_close, seeded};
use crate::charts::drawing::*;
use crate::science::spectrum::Units;

const VIEWPORT: Viewport = Viewport { size: Size::new(800.0, 600.0), scale: 1.0, theme: Theme::Light };

fn paper() -> Chart {
    let line = Series::line([(0.1, 10.0), (10.0, 1000.0)], Style::solid(Ink::Blue, 2.0)).named("Line");
    let x = Axis::fixed("Period (s)", true, Span::new(0.01, 10.0));
    Chart {
        diagonals: Some(Diagonals { units: Units::Metric, by_frequency: false, at_yield: false }),
        ..Chart::fitted("", x, "PSV (cm/s)", true, vec![line])
    }
}

fn limited(limits: Limits) -> Chart {
    let mut chart = paper();
    chart.limit(limits);
    chart
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_gesture_keeps_its_point_under_the_pointer_and_the_paper_square(
        from in (150.0..650.0, 50.0..500.0), to in (150.0..650.0, 50.0..500.0), zoom in 0.5..8.0,
    ) {
        let from = Point::from(from);
let to = Point::from(to);
let before = Frame::new(&paper(), VIEWPORT);
        prop_assume!(before.area.contains(from));
        let after = Frame::new(&limited(before.limits_after(Gesture { from, to, zoom }).unwrap()), VIEWPORT);
        // The margin follows the width of the axis's numbers, which is not the gesture's doing.
        let landed = Frame { area: before.area, ..after.clone() }.pixel(before.point_at(from));
        prop_assert!((landed.x - to.x).abs() < 1.0 && (landed.y - to.y).abs() < 1.0);
        assert_close(after.area.width() / after.x.range.decades(), after.area.height() / after.y.range.decades(), 1e-9);
    }
}

#[test]
fn typed_limits_are_shown_as_typed() {
    let ends = |low, high| Ends { low: Some(low), high: Some(high) };
    let frame = Frame::new(&limited(Limits { x: ends(0.1, 4.0), y: ends(20.0, 100.0) }), VIEWPORT);
    assert_eq!([frame.x.range, frame.y.range], [Span::new(0.1, 4.0), Span::new(20.0, 100.0)]);
}

#[test]
fn limits_that_cannot_be_used_are_named() {
    for (low, high, why) in
        [(0.0, 4.0, "above zero"), (4.0, 1.0, "below the upper"), (1.0, 1.01, "too close"), (1e-8, 1e8, "too far")]
    {
        let chart = limited(Limits { x: Ends { low: Some(low), high: Some(high) }, ..Limits::default() });
        assert_eq!(chart.x, paper().x);
        assert!(chart.remarks[0].contains(why), "{:?}", chart.remarks);
    }
}

#[test]
fn the_probe_reads_the_nearest_point_of_a_line() {
    let chart = paper();
    let frame = Frame::new(&paper(), VIEWPORT);
    // The line runs at 45°, so the pointer lies on the perpendicular through (1, 100).
    let probe = Probe::at(&frame, &chart, frame.pixel(Point::new(1.0, 100.0)) + Point::new(20.0, 20.0)).unwrap();
    assert_eq!((probe.name.as_str(), probe.values.as_str()), ("Line", "1 s, 100 cm/s"));
}
