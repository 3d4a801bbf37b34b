//! From a source to the earthquakes that stand for it, each with its place and its annual rate.

use std::f64::consts::PI;

use super::deaggregation::DISTANCE_EDGES_KM;
use super::quadrature::{Node, nodes, panels};
use super::recurrence::rupture_area_km2;
use super::source::{ACROSS, ALONG, DEPTH, DIP, LENGTH, OFFSET, RADIUS, Source, SourceKind, TOP};
use crate::input::OptionalNumber;
use crate::models::geometry::{self, Geometry, Rupture, Wall};
use crate::models::{MECHANISM, Scenario, bchydro16};
use crate::span::Span;

/// Shaking varies about evenly with ln(R + this).
const SATURATION_KM: f64 = 5.0;
/// A panel spans at most this much of that logarithm.
const LN_DISTANCE_STEP: f64 = 0.2;
/// A rupture's length over its width, until it fills the fault's width.
const ASPECT: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Earthquake {
    /// Its source's place among them all.
    pub source: usize,
    pub annual_rate: f64,
    pub magnitude: f64,
    /// Of the kind that the model's slider sets.
    pub distance_km: f64,
    pub geometry: Geometry,
}

/// How many panels stand in the place of each usual one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Fineness {
    pub magnitude: f64,
    pub distance: f64,
}

impl Fineness {
    /// A cut in the scatter puts a corner into the integrand, and without scatter it is a step.
    pub fn for_truncation(sigmas: Option<f64>) -> Self {
        match sigmas {
            Some(0.0) => Self { magnitude: 20.0, distance: 3.0 },
            Some(..=3.0) => Self { magnitude: 2.0, distance: 2.0 },
            _ => Self { magnitude: 1.0, distance: 1.0 },
        }
    }
}

/// What decides how finely a source is divided.
#[derive(Clone, Copy)]
pub(super) struct Grid<'a> {
    /// Its model decides which distance the panels follow.
    pub scenario: &'a Scenario,
    pub fineness: Fineness,
}

struct Place {
    geometry: Geometry,
    weight: f64,
}

/// On the usual grid.
fn panels_between(near_km: f64, far_km: f64) -> f64 {
    ((far_km + SATURATION_KM) / (near_km + SATURATION_KM)).ln().abs() / LN_DISTANCE_STEP
}

impl Grid<'_> {
    pub fn earthquakes(self, index: usize, source: &Source) -> Vec<Earthquake> {
        let (mut earthquakes, annual_rate) = (Vec::new(), source.annual_rate());
        for Node { at: magnitude, weight: share } in source.magnitude_nodes(self.fineness.magnitude) {
            let places = match source.kind {
                SourceKind::Disc => self.in_disc(source, magnitude),
                SourceKind::Fault => self.on_fault(source, magnitude),
            };
            earthquakes.extend(places.into_iter().map(|Place { geometry, weight }| Earthquake {
                source: index,
                annual_rate: annual_rate * share * weight,
                magnitude,
                distance_km: self.scenario.distance_to_km(geometry),
                geometry,
            }));
        }
        earthquakes
    }

    /// Over a further distance at right angles to those of `abreast`. No panel straddles two cells of the deaggregation.
    fn beyond(self, abreast: Geometry, span_km: Span, cumulative: impl Fn(f64) -> f64) -> Vec<Node> {
        let own_km = self.scenario.distance_to_km(abreast);
        let edges =
            DISTANCE_EDGES_KM.iter().filter(|&&edge| edge > own_km).map(|edge| (edge * edge - own_km * own_km).sqrt());
        let count = |stretch: Span| {
            let [near_km, far_km] = stretch.ends().map(|km| km.hypot(abreast.rjb_km));
            self.fineness.distance * panels_between(near_km, far_km).max(1.0)
        };
        nodes(&panels(span_km, edges, count), cumulative)
    }

    /// Points, anywhere in the disc with equal chance.
    fn in_disc(self, disc: &Source, magnitude: f64) -> Vec<Place> {
        let (radius_km, offset_km) = (disc.get(&RADIUS), disc.get(&OFFSET));
        let point = Rupture::new(magnitude, 90.0, disc.get(&DEPTH), 0.0);
        let span_km = Span::new((offset_km - radius_km).max(0.0), offset_km + radius_km);
        let share_within = |km| overlap_km2(km, radius_km, offset_km) / (PI * radius_km * radius_km);
        let epicentres = self.beyond(point.seen_from(0.0, 0.0), span_km, share_within);
        epicentres.into_iter().map(|Node { at, weight }| Place { geometry: point.seen_from(at, 0.0), weight }).collect()
    }

    /// A rupture floats along the strike and down the dip with equal chance, and never passes an edge.
    fn on_fault(self, fault: &Source, magnitude: f64) -> Vec<Place> {
        let (area_km2, dip_deg) = (rupture_area_km2(magnitude), fault.get(&DIP));
        let width_km = (area_km2 / ASPECT).sqrt().min(fault.width_km());
        let length_km = (area_km2 / width_km).min(fault.get(&LENGTH));
        let (sin, cos) = dip_deg.to_radians().sin_cos();
        let seen = |down_dip_km: f64, ry0_km: f64| {
            let rupture = Rupture::new(magnitude, dip_deg, fault.get(&TOP) + down_dip_km * sin, width_km);
            rupture.seen_from(fault.get(&ACROSS) - down_dip_km * cos, ry0_km)
        };
        let mut places = Vec::new();
        for down in self.down_dip(fault.width_km() - width_km, |km| seen(km, 0.0)) {
            let along = self.along_strike(fault, length_km, seen(down.at, 0.0));
            places.extend(
                along.iter().map(|ry0| Place { geometry: seen(down.at, ry0.at), weight: down.weight * ry0.weight }),
            );
        }
        places
    }

    /// Where a rupture's top edge lies, when it has `play_km` to move in.
    fn down_dip(self, play_km: f64, abreast: impl Fn(f64) -> Geometry) -> Vec<Node> {
        if play_km < 1e-9 {
            return Node::only(0.0);
        }
        // The distances may fall and rise again, as the rupture passes beneath the site.
        let [top, middle, bottom] = [0.0, 0.5, 1.0].map(|share| abreast(share * play_km));
        let needed =
            |km: fn(Geometry) -> f64| panels_between(km(top), km(middle)) + panels_between(km(middle), km(bottom));
        let count = self.fineness.distance * needed(|at| at.rrup_km).max(needed(|at| at.rjb_km)).max(1.0);
        nodes(&panels(Span::new(0.0, play_km), std::iter::empty(), |_| count), |km| km / play_km)
    }

    /// Ry0, the site's distance beyond the end of a rupture.
    fn along_strike(self, fault: &Source, rupture_km: f64, abreast: Geometry) -> Vec<Node> {
        let (site_km, play_km) = (fault.get(&ALONG), fault.get(&LENGTH) - rupture_km);
        let nearest_km = (-site_km).max(site_km - fault.get(&LENGTH)).max(0.0);
        if play_km < 1e-9 {
            return Node::only(nearest_km);
        }
        let farthest_km = (play_km - site_km).max(site_km - rupture_km).max(0.0);
        // The share of the rupture's starting points from which it comes within `km` of the site.
        let starts = Span::new(0.0, play_km);
        let share_within = |km: f64| (starts.clamp(site_km + km) - starts.clamp(site_km - rupture_km - km)) / play_km;
        let mut found = self.beyond(abreast, Span::new(nearest_km, farthest_km), share_within);
        found.extend(Some(Node { at: 0.0, weight: share_within(0.0) }).filter(|abreast| abreast.weight > 0.0));
        found
    }
}

/// The area that two circles share, when their centres are `apart` km apart.
fn overlap_km2(one: f64, other: f64, apart: f64) -> f64 {
    if apart <= (one - other).abs() {
        return PI * one.min(other).powi(2);
    }
    let segment = |own: f64, other: f64| {
        let half_angle = ((apart * apart + own * own - other * other) / (2.0 * apart * own)).clamp(-1.0, 1.0).acos();
        own * own * (half_angle - (2.0 * half_angle).sin() / 2.0)
    };
    if apart >= one + other { 0.0 } else { segment(one, other) + segment(other, one) }
}

impl Earthquake {
    /// Sets all of a scenario that a model reads beside the geometry itself.
    pub(super) fn apply(&self, source: &Source, scenario: &mut Scenario) {
        (scenario.magnitude, scenario.distance_km) = (self.magnitude, self.distance_km);
        if let Some(mechanism) = source.mechanism() {
            scenario.options.set(&MECHANISM, mechanism);
        }
        if scenario.model.takes(&bchydro16::DEPTH) {
            scenario.options.set(&bchydro16::DEPTH, self.geometry.rupture.hypocentre_km);
        }
    }

    /// Sets the sliders as near to it as they go, in round numbers. They keep the site abreast of the rupture.
    pub fn set_sliders(&self, source: &Source, scenario: &mut Scenario) {
        let tenths = |value: f64| (10.0 * value).round() / 10.0;
        let Geometry { rupture, rx_km, .. } = self.geometry;
        let geometry =
            Geometry { rupture: Rupture { hypocentre_km: tenths(rupture.hypocentre_km), ..rupture }, ..self.geometry };
        Self { magnitude: tenths(self.magnitude), distance_km: tenths(self.distance_km), geometry, ..*self }
            .apply(source, scenario);
        let options = &mut scenario.options;
        options.reset(&geometry::GEOMETRY_OPTIONS);
        if scenario.model.takes(&geometry::DIP) {
            let within = |option: &OptionalNumber, km: f64| Some(option.range.limits.clamp(tenths(km)));
            options.set(&geometry::DIP, Some(rupture.dip_deg));
            options.set(&geometry::TOP, within(&geometry::TOP, rupture.top_km));
            options
                .set(&geometry::WIDTH, within(&geometry::WIDTH, rupture.width_km).filter(|_| rupture.width_km > 0.0));
            options.set(&geometry::WALL, if rx_km < 0.0 { Wall::Foot } else { Wall::Hanging });
        }
    }
}
