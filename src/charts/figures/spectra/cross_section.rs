//! A small cross-section of the rupture and the site, with each distance that the models read.

use crate::base::digits::short;
use crate::charts::drawing::{Align, Dash, Ink, Point, Rect, Size, Surface, Svg, Text, Theme, Viewport};
use crate::charts::figures::look::house;
use crate::science::models::Scenario;
use crate::science::models::geometry::{Geometry, Rupture};

const SIZE: Size = Size::new(330.0, 168.0);
/// The ground surface's distance from the top, in pixels. The horizontal distances are marked above it.
const SURFACE_Y: f64 = 56.0;
const SIDE_MARGIN: f64 = 52.0;
const FOOT_MARGIN: f64 = 22.0;
/// At least this much of the crust is shown, so that a small rupture looks small.
const LEAST_DEPTH_KM: f64 = 15.0;
/// A site farther off than this many depths is drawn at that distance, behind a break.
const FARTHEST_IN_DEPTHS: f64 = 1.6;

struct Section {
    svg: Svg,
    viewport: Viewport,
    /// The pixel above the rupture's top edge.
    origin_x: f64,
    pixels_per_km: f64,
}

/// Draws the cross-section as SVG. It is to scale in both directions, except across the break.
pub fn cross_section(scenario: &Scenario, theme: Theme) -> String {
    let geometry = Geometry::of(scenario);
    let rupture = geometry.rupture;
    let is_on_footwall = geometry.rx_km.is_sign_negative();
    let depth_km = rupture.bottom_km().max(LEAST_DEPTH_KM);
    let gap_km = geometry.rjb_km.min(FARTHEST_IN_DEPTHS * depth_km);
    let (edge_km, site_km) =
        if is_on_footwall { (0.0, -gap_km) } else { (rupture.breadth_km(), rupture.breadth_km() + gap_km) };
    let left_km = site_km.min(0.0);
    let right_km = site_km.max(rupture.breadth_km());
    let pixels_per_km = ((SIZE.height - SURFACE_Y - FOOT_MARGIN) / depth_km)
        .min((SIZE.width - 2.0 * SIDE_MARGIN) / (right_km - left_km).max(1.0));
    let mut section = Section {
        svg: Svg::default(),
        viewport: Viewport { size: SIZE, scale: 1.0, theme },
        origin_x: (SIZE.width - (left_km + right_km) * pixels_per_km) / 2.0,
        pixels_per_km,
    };
    section.ground(rupture);
    section.dimension_line("Rx", geometry.rx_km, [0.0, site_km], 34.0, Ink::Purple);
    section.dimension_line("Rjb", geometry.rjb_km, [edge_km, site_km], 16.0, Ink::Blue);
    section.rupture_distance(geometry, site_km);
    section.rupture(rupture);
    if gap_km < geometry.rjb_km {
        section.break_at((edge_km + site_km) / 2.0);
    }
    section.site(site_km);
    section.svg.finish(SIZE, "")
}

fn length_words(name: &str, km: f64) -> String {
    format!("{name} {} km", short((km * 10.0).round() / 10.0, 3).replace('-', "−"))
}

impl Section {
    fn at(&self, across_km: f64, depth_km: f64) -> Point {
        Point::new(self.origin_x + across_km * self.pixels_per_km, SURFACE_Y + depth_km * self.pixels_per_km)
    }

    fn line(&mut self, points: &[Point], ink: Ink, width: f64, dash: Dash) {
        self.svg.line(points, &self.viewport.pen(ink, width, dash));
    }

    fn label(&mut self, words: String, at: Point, align: Align, ink: Ink) {
        let halo = Some(Ink::Paper.colour(self.viewport.theme));
        self.svg.text(&Text { align, halo, ..self.viewport.text(words, at, 12.0, ink) });
    }

    /// Draws the crust, and the rupture's projection up to the surface.
    fn ground(&mut self, rupture: Rupture) {
        let crust = Rect { left: 0.0, top: SURFACE_Y, right: SIZE.width, bottom: SIZE.height };
        self.svg.fill(&crust.corners(), Ink::Brown.colour(self.viewport.theme).faded(0.08));
        for (across_km, depth_km) in [(0.0, rupture.top_km), (rupture.breadth_km(), rupture.bottom_km())] {
            self.line(&[self.at(across_km, 0.0), self.at(across_km, depth_km)], Ink::Muted, 0.8, Dash::Dotted);
        }
        self.line(&[Point::new(0.0, SURFACE_Y), Point::new(SIZE.width, SURFACE_Y)], Ink::Brown, 1.4, Dash::Solid);
    }

    fn rupture(&mut self, rupture: Rupture) {
        let top = self.at(0.0, rupture.top_km);
        let bottom = self.at(rupture.breadth_km(), rupture.bottom_km());
        self.line(&[top, bottom], Ink::Vermilion, 4.0, Dash::Solid);
        let words = format!("dip {}°, to {} km deep", rupture.dip_deg, short(rupture.bottom_km(), 2));
        let at = Point::new(bottom.x.clamp(70.0, SIZE.width - 70.0), bottom.y + 12.0);
        self.label(words, at, Align::Middle, Ink::Vermilion);
    }

    /// Draws a dimension line, `height` pixels above the surface.
    fn dimension_line(&mut self, name: &str, km: f64, ends_km: [f64; 2], height: f64, ink: Ink) {
        let [from, to] = ends_km.map(|across_km| self.at(across_km, 0.0) - Point::new(0.0, height));
        let tick = Point::new(0.0, 3.0);
        self.line(&[from - tick, from + tick, from, to, to - tick, to + tick], ink, 1.2, Dash::Solid);
        self.label(length_words(name, km), from.toward(to, 0.5) - Point::new(0.0, 9.0), Align::Middle, ink);
    }

    /// Draws Rrup, with its label on the side away from the rupture.
    fn rupture_distance(&mut self, geometry: Geometry, site_km: f64) {
        let (across_km, depth_km) = geometry.rupture.nearest_point_km(geometry.rx_km);
        let site = self.at(site_km, 0.0);
        let nearest = self.at(across_km, depth_km);
        self.line(&[site, nearest], Ink::Green, 1.8, Dash::Solid);
        let (align, x) = if site_km.is_sign_negative() {
            (Align::End, (site.x - 2.0).max(84.0))
        } else {
            (Align::Start, (site.x + 4.0).min(SIZE.width - 84.0))
        };
        self.label(length_words("Rrup", geometry.rrup_km), Point::new(x, SURFACE_Y + 16.0), align, Ink::Green);
    }

    fn break_at(&mut self, across_km: f64) {
        for shift in [-2.5, 2.5] {
            let middle = self.at(across_km, 0.0) + Point::new(shift, 0.0);
            self.line(&[middle + Point::new(-2.5, 6.0), middle + Point::new(2.5, -6.0)], Ink::Text, 1.2, Dash::Solid);
        }
    }

    fn site(&mut self, across_km: f64) {
        self.svg.fill(&house(self.at(across_km, 0.0)), Ink::Text.colour(self.viewport.theme));
    }
}
