//! Divides a source into the earthquakes that stand for it, each with its location and its annual rate.

use std::f64::consts::PI;

use super::HazardRequest;
use super::deaggregation::DISTANCE_EDGES_KM;
use super::earthquake::Earthquake;
use super::quadrature::{Node, nodes, panels};
use super::recurrence::{magnitude_of_area, rupture_area_km2};
use super::source::{ACROSS, ALONG, DEPTH, DIP, LENGTH, OFFSET, RADIUS, Source, SourceKind, TOP};
use crate::base::span::Span;
use crate::science::models::Scenario;
use crate::science::models::geometry::{Geometry, Rupture};

/// Ground motion varies about evenly with ln(R + `SATURATION_KM`).
const SATURATION_KM: f64 = 5.0;
/// A panel of the quadrature spans at most this much of ln(R + `SATURATION_KM`).
const LN_DISTANCE_STEP: f64 = 0.2;
/// A rupture's length over its width, until it fills the fault's width.
const ASPECT_RATIO: f64 = 2.0;

/// The number of panels that replace each panel of the usual grid, in magnitude and in distance.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Fineness {
    magnitude: f64,
    distance: f64,
}

impl Fineness {
    const USUAL: Self = Self::new(1.0, 1.0);

    const fn new(magnitude: f64, distance: f64) -> Self {
        Self { magnitude, distance }
    }

    /// Truncation puts a corner into the integrand, and without scatter the integrand is a step. Both need a finer
    /// grid. A source that has many earthquakes on the usual grid smooths those steps by itself.
    fn for_truncation(truncation: Option<f64>, usual_count: impl Fn() -> usize) -> Self {
        match truncation {
            Some(0.0) => match usual_count() {
                ..200 => Self::new(20.0, 3.0),
                200..1000 => Self::new(5.0, 2.0),
                _ => Self::new(3.0, 1.0),
            },
            Some(..=3.0) => Self::new(2.0, 2.0),
            _ => Self::USUAL,
        }
    }
}

/// The settings that decide how a source is divided.
#[derive(Clone, Copy)]
struct Grid<'a> {
    /// The scenario's model decides which measure of distance the panels follow.
    scenario: &'a Scenario,
    fineness: Fineness,
}

/// One position of a rupture as seen from the site, with the probability of that position.
struct Location {
    geometry: Geometry,
    weight: f64,
}

impl HazardRequest {
    /// The earthquakes that stand for the source at `index`.
    pub(super) fn earthquakes_of(&self, index: usize) -> Vec<Earthquake> {
        let with_fineness =
            |fineness| Grid { scenario: &self.scenario, fineness }.earthquakes(index, &self.sources.0[index]);
        let Fineness { magnitude, distance } =
            Fineness::for_truncation(self.truncation, || with_fineness(Fineness::USUAL).len());
        with_fineness(Fineness::new(self.refinement * magnitude, self.refinement * distance))
    }
}

/// Extra magnitudes at which a fault's panels end. As a rupture grows to fill its fault's width, and then its length,
/// the chance of any one location changes ever faster. So the panels close up toward those two magnitudes.
fn magnitudes_near_filling(source: &Source) -> Vec<f64> {
    if source.kind == SourceKind::Disc {
        return Vec::new();
    }
    let length_km = source.get(&LENGTH);
    let width_km = source.width_km();
    let areas_km2 = [ASPECT_RATIO * width_km * width_km, length_km * width_km.min(length_km / ASPECT_RATIO)];
    let toward = |area_km2: f64| [0.3, 0.15, 0.07, 0.03, 0.0].map(|short_of| magnitude_of_area(area_km2) - short_of);
    areas_km2.into_iter().flat_map(toward).collect()
}

/// The number of panels that the usual grid has between two distances.
fn panels_between(near_km: f64, far_km: f64) -> f64 {
    ((far_km + SATURATION_KM) / (near_km + SATURATION_KM)).ln().abs() / LN_DISTANCE_STEP
}

impl Grid<'_> {
    fn earthquakes(self, index: usize, source: &Source) -> Vec<Earthquake> {
        let mut earthquakes = Vec::new();
        let annual_rate = source.annual_rate();
        let magnitudes = source.magnitude_nodes(self.fineness.magnitude, magnitudes_near_filling(source));
        for Node { at: magnitude, weight: share } in magnitudes {
            let locations = match source.kind {
                SourceKind::Disc => self.locations_in_disc(source, magnitude),
                SourceKind::Fault => self.locations_on_fault(source, magnitude),
            };
            earthquakes.extend(locations.into_iter().map(|Location { geometry, weight }| Earthquake {
                source: index,
                annual_rate: annual_rate * share * weight,
                magnitude,
                distance_km: self.scenario.distance_to_km(geometry),
                geometry,
            }));
        }
        earthquakes
    }

    /// The nodes over a further horizontal distance, at right angles to the distances of `abreast`. No panel straddles
    /// two cells of the deaggregation.
    fn horizontal_nodes(self, abreast: Geometry, span_km: Span, cumulative: impl Fn(f64) -> f64) -> Vec<Node> {
        let abreast_km = self.scenario.distance_to_km(abreast);
        let edges = DISTANCE_EDGES_KM
            .iter()
            .filter(|&&edge| edge > abreast_km)
            .map(|edge| (edge * edge - abreast_km * abreast_km).sqrt());
        let count = |stretch: Span| {
            let [near_km, far_km] = stretch.ends().map(|km| km.hypot(abreast.rjb_km));
            self.fineness.distance * panels_between(near_km, far_km).max(1.0)
        };
        nodes(&panels(span_km, edges, count), cumulative)
    }

    /// A disc's earthquakes are points, which lie anywhere in the disc with equal chance.
    fn locations_in_disc(self, disc: &Source, magnitude: f64) -> Vec<Location> {
        let radius_km = disc.get(&RADIUS);
        let offset_km = disc.get(&OFFSET);
        let point = Rupture::new(magnitude, 90.0, disc.get(&DEPTH), 0.0);
        let span_km = Span::new((offset_km - radius_km).max(0.0), offset_km + radius_km);
        let share_within = |km| overlap_km2(km, radius_km, offset_km) / (PI * radius_km * radius_km);
        let epicentres = self.horizontal_nodes(point.seen_from(0.0, 0.0), span_km, share_within);
        epicentres
            .into_iter()
            .map(|Node { at, weight }| Location { geometry: point.seen_from(at, 0.0), weight })
            .collect()
    }

    /// A rupture floats along the strike and down the dip with equal chance, and never passes an edge.
    fn locations_on_fault(self, fault: &Source, magnitude: f64) -> Vec<Location> {
        let area_km2 = rupture_area_km2(magnitude);
        let dip_deg = fault.get(&DIP);
        let width_km = (area_km2 / ASPECT_RATIO).sqrt().min(fault.width_km());
        let length_km = (area_km2 / width_km).min(fault.get(&LENGTH));
        let (sin, cos) = dip_deg.to_radians().sin_cos();
        let geometry_at = |down_dip_km: f64, ry0_km: f64| {
            let rupture = Rupture::new(magnitude, dip_deg, fault.get(&TOP) + down_dip_km * sin, width_km);
            rupture.seen_from(fault.get(&ACROSS) - down_dip_km * cos, ry0_km)
        };
        // The hanging wall's terms bend, or jump, where either edge of the rupture passes beneath the site.
        let beneath_km = fault.get(&ACROSS) / cos;
        let bends_km = if dip_deg < 90.0 { vec![beneath_km - width_km, beneath_km] } else { Vec::new() };
        let mut locations = Vec::new();
        for down in self.down_dip_nodes(fault.width_km() - width_km, &bends_km, |km| geometry_at(km, 0.0)) {
            let along = self.along_strike_nodes(fault, length_km, geometry_at(down.at, 0.0));
            locations.extend(
                along
                    .iter()
                    .map(|ry0| Location { geometry: geometry_at(down.at, ry0.at), weight: down.weight * ry0.weight }),
            );
        }
        locations
    }

    /// The nodes for the down-dip position of a rupture's top edge, which has `slack_km` to move in.
    fn down_dip_nodes(self, slack_km: f64, bends_km: &[f64], abreast: impl Fn(f64) -> Geometry) -> Vec<Node> {
        if slack_km < 1e-9 {
            return Node::only(0.0);
        }
        let count = |stretch: Span| {
            // The distances may fall and rise again.
            let [top, middle, bottom] = [stretch.low, stretch.middle(), stretch.high].map(&abreast);
            let needed =
                |km: fn(Geometry) -> f64| panels_between(km(top), km(middle)) + panels_between(km(middle), km(bottom));
            self.fineness.distance * needed(|at| at.rrup_km).max(needed(|at| at.rjb_km)).max(1.0)
        };
        nodes(&panels(Span::new(0.0, slack_km), bends_km.iter().copied(), count), |km| km / slack_km)
    }

    /// The nodes for Ry0, the site's distance beyond the end of a rupture.
    fn along_strike_nodes(self, fault: &Source, rupture_km: f64, abreast: Geometry) -> Vec<Node> {
        let site_km = fault.get(&ALONG);
        let slack_km = fault.get(&LENGTH) - rupture_km;
        let nearest_km = (-site_km).max(site_km - fault.get(&LENGTH)).max(0.0);
        if slack_km < 1e-9 {
            return Node::only(nearest_km);
        }
        let farthest_km = (slack_km - site_km).max(site_km - rupture_km).max(0.0);
        // The share of the rupture's starting points from which it comes within `km` of the site.
        let starts = Span::new(0.0, slack_km);
        let share_within = |km: f64| (starts.clamp(site_km + km) - starts.clamp(site_km - rupture_km - km)) / slack_km;
        let mut ry0_nodes = self.horizontal_nodes(abreast, Span::new(nearest_km, farthest_km), share_within);
        ry0_nodes.extend(Some(Node { at: 0.0, weight: share_within(0.0) }).filter(|abreast| abreast.weight > 0.0));
        ry0_nodes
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
