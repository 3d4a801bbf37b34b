//! The rupture in cross-section, and the site's distances from it. All the models on one plot share it.

use serde::{Deserialize, Serialize};

use super::{Context, MECHANISM, Mechanism, Scenario};
use crate::base::choice::choices;
use crate::base::digits::short;
use crate::base::input::{AnyOption, ChoiceOption, NumberRange, OptionalNumber};

/// The default width stops here.
const SEISMOGENIC_DEPTH_KM: f64 = 15.0;
/// A rupture whose top is typed near that depth, or below it, still spans this much. Ours.
const LEAST_HEIGHT_KM: f64 = 1.0;
/// The base of an active crust, roughly. Ours.
const CRUST_KM: f64 = 35.0;
/// The limit that two of the models state, and at which a third holds its depth term.
const DEEPEST_TOP_KM: f64 = 20.0;

choices! {
    Wall { Hanging = "hanging" "Hanging wall", Foot = "foot" "Footwall" }
}

pub static DIP: OptionalNumber =
    OptionalNumber::unset("dip", "Dip", NumberRange::new(10.0, 90.0, "°")).described_as(|dip| format!("dip {dip}°"));
pub static TOP: OptionalNumber = OptionalNumber::unset("ztor", "Depth to top", NumberRange::new(0.0, 50.0, "km"))
    .described_as(|top_km| format!("top at {top_km} km"));
pub static WIDTH: OptionalNumber = OptionalNumber::unset("width", "Width", NumberRange::new(0.1, 200.0, "km"))
    .described_as(|width_km| format!("{width_km} km wide"));
pub static WALL: ChoiceOption<Wall> =
    ChoiceOption::new("wall", "The site is on the").described_as(|wall: Wall| wall.words().into());

pub static GEOMETRY_OPTIONS: [&dyn AnyOption; 4] = [&DIP, &TOP, &WIDTH, &WALL];

impl Wall {
    pub fn words(self) -> &'static str {
        match self {
            Self::Hanging => "hanging wall",
            Self::Foot => "footwall",
        }
    }
}

/// A plane, seen along its strike.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rupture {
    pub dip_deg: f64,
    /// Ztor.
    pub top_km: f64,
    /// Down the dip.
    pub width_km: f64,
    /// Zhyp.
    pub hypocentre_km: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Geometry {
    pub rupture: Rupture,
    /// To the rupture's projection on the surface.
    pub rjb_km: f64,
    /// To the rupture itself.
    pub rrup_km: f64,
    /// Across the strike from the top edge; positive on the hanging wall.
    pub rx_km: f64,
    /// Along the strike, beyond the rupture's end, if that is known.
    pub ry0_km: Option<f64>,
}

/// The mean Ztor: Chiou & Youngs (2014), equations 4 and 5.
pub fn mean_top_km(magnitude: f64, mechanism: Mechanism) -> f64 {
    let root = match mechanism {
        Mechanism::Reverse => 2.704 - 1.226 * (magnitude - 5.849).max(0.0),
        _ => 2.673 - 1.136 * (magnitude - 4.970).max(0.0),
    };
    root.max(0.0).powi(2)
}

/// Kaklamanos et al. (2011).
fn usual_dip_deg(mechanism: Mechanism) -> f64 {
    match mechanism {
        Mechanism::StrikeSlip | Mechanism::Unspecified => 90.0,
        Mechanism::Normal => 50.0,
        Mechanism::Reverse => 40.0,
    }
}

/// Campbell & Bozorgnia (2014), equation 39, before the seismogenic depth limits it.
fn square_width_km(magnitude: f64) -> f64 {
    10f64.powf((magnitude - 4.07) / 0.98).sqrt()
}

/// Of a vertical rupture that starts at the surface.
pub fn usual_height_km(magnitude: f64) -> f64 {
    square_width_km(magnitude).min(SEISMOGENIC_DEPTH_KM)
}

impl Rupture {
    /// The hypocentre is at Campbell and Bozorgnia's mean depth.
    pub fn new(magnitude: f64, dip_deg: f64, top_km: f64, width_km: f64) -> Self {
        let below_top_km = ((-4.317 + 0.984 * magnitude).min(2.325) + 0.0445 * (dip_deg - 40.0).min(0.0)).exp();
        let height_km = width_km * dip_deg.to_radians().sin();
        Self { dip_deg, top_km, width_km, hypocentre_km: top_km + below_top_km.min(0.9 * height_km) }
    }

    /// What the scenario does not set follows from its magnitude and fault type.
    pub fn of(scenario: &Scenario) -> Self {
        let (magnitude, mechanism) = (scenario.magnitude, scenario.option(&MECHANISM));
        let dip_deg = scenario.option(&DIP).unwrap_or(usual_dip_deg(mechanism));
        let top_km = scenario.option(&TOP).unwrap_or_else(|| mean_top_km(magnitude, mechanism));
        let width_km = scenario.option(&WIDTH).unwrap_or_else(|| {
            let height_km = (SEISMOGENIC_DEPTH_KM - top_km).max(LEAST_HEIGHT_KM);
            square_width_km(magnitude).min(height_km / dip_deg.to_radians().sin())
        });
        Self::new(magnitude, dip_deg, top_km, width_km)
    }

    pub fn is_vertical(self) -> bool {
        self.dip_deg >= 90.0
    }

    /// The width of its projection on the surface, W cos δ.
    pub fn breadth_km(self) -> f64 {
        if self.is_vertical() { 0.0 } else { self.width_km * self.dip_deg.to_radians().cos() }
    }

    pub fn bottom_km(self) -> f64 {
        self.top_km + self.width_km * self.dip_deg.to_radians().sin()
    }

    /// If it is too deep for any crustal model.
    pub fn depth_caution(self) -> Option<String> {
        (self.bottom_km() > CRUST_KM || self.top_km > DEEPEST_TOP_KM).then(|| {
            let [top, bottom] = [self.top_km, self.bottom_km()].map(|km| short(km, 3));
            let place = if top == bottom { top } else { format!("from {top} to {bottom}") };
            format!("The rupture lies {place} km deep, which is no shallow crustal earthquake.")
        })
    }

    /// Its point nearest a site: the distance across the strike from the top edge, and the depth.
    pub fn nearest_point_km(self, rx_km: f64) -> (f64, f64) {
        let (sin, cos) = self.dip_deg.to_radians().sin_cos();
        let down_dip_km = (rx_km * cos - self.top_km * sin).clamp(0.0, self.width_km);
        (down_dip_km * cos, self.top_km + down_dip_km * sin)
    }

    pub fn seen_from(self, rx_km: f64, ry0_km: f64) -> Geometry {
        let (across_km, depth_km) = self.nearest_point_km(rx_km);
        let beside_km = (-rx_km).max(rx_km - self.breadth_km()).max(0.0);
        Geometry {
            rupture: self,
            rjb_km: beside_km.hypot(ry0_km),
            rrup_km: (rx_km - across_km).hypot(depth_km).hypot(ry0_km),
            rx_km,
            ry0_km: Some(ry0_km),
        }
    }
}

impl Geometry {
    /// The scenario's distance is Rjb, and the site is abreast of the rupture.
    pub fn of(scenario: &Scenario) -> Self {
        let (rupture, rjb_km) = (Rupture::of(scenario), scenario.distance_km);
        let rx_km = match scenario.option(&WALL) {
            Wall::Hanging => rjb_km + rupture.breadth_km(),
            // At 0 km the site is over the top edge, which the models count as the hanging wall's.
            Wall::Foot => -rjb_km,
        };
        Self { rjb_km, ..rupture.seen_from(rx_km, 0.0) }
    }

    /// The context's, if it has one.
    pub(super) fn within(scenario: &Scenario, context: &Context) -> Self {
        context.geometry.unwrap_or_else(|| Self::of(scenario))
    }

    /// With the hypocentre in the rupture's cross-section that is nearest the site.
    pub fn hypocentral_km(self) -> f64 {
        let Rupture { dip_deg, top_km, hypocentre_km, .. } = self.rupture;
        let across_km = (hypocentre_km - top_km) / dip_deg.to_radians().tan();
        (self.rx_km - across_km).hypot(hypocentre_km).hypot(self.ry0_km.unwrap_or(0.0))
    }

    /// Every length that the models read, so that none of the defaults goes unsaid.
    pub fn describe(scenario: &Scenario) -> String {
        let Self { rupture, rjb_km, rrup_km, rx_km, .. } = Self::of(scenario);
        let [top, width, hypocentre, rjb, rrup, rx] =
            [rupture.top_km, rupture.width_km, rupture.hypocentre_km, rjb_km, rrup_km, rx_km]
                .map(|km| format!("{:.1}", km + 0.0));
        let side =
            if rupture.is_vertical() { String::new() } else { format!(", on the {}", scenario.option(&WALL).words()) };
        format!(
            "The rupture dips {}° and is {width} km wide, with its top {top} km and its hypocentre {hypocentre} km deep. \
             The site is abreast of it{side}: Rjb {rjb} km, Rrup {rrup} km, Rx {rx} km.",
            rupture.dip_deg
        )
    }

    /// Why a rupture that the user has shaped is unlike those behind any crustal model.
    pub(super) fn cautions(self, scenario: &Scenario) -> Vec<String> {
        let (rupture, is_width_typed) = (self.rupture, scenario.option(&WIDTH).is_some());
        let mut cautions = Vec::from_iter(rupture.depth_caution());
        if is_width_typed && rupture.width_km < usual_height_km(scenario.magnitude) / 3.0 {
            cautions.push("The rupture is far too narrow for its magnitude.".into());
        }
        if is_width_typed && rupture.width_km > 3.0 * square_width_km(scenario.magnitude) {
            let usual = short(square_width_km(scenario.magnitude), 2);
            cautions.push(format!("The rupture is far too wide for its magnitude, which suggests {usual} km at most."));
        }
        if !is_width_typed && scenario.option(&TOP).is_some_and(|km| km > SEISMOGENIC_DEPTH_KM - LEAST_HEIGHT_KM) {
            cautions.push(format!(
                "The default width ends {SEISMOGENIC_DEPTH_KM} km deep, which leaves this rupture no room. Set a width."
            ));
        }
        cautions
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::base::testing::{assert_close, assert_within, seeded, shared_rows};
    use crate::science::models::testing::{cautions, mechanism_of};
    use crate::study::settings::tests::state;

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn the_defaults_match_pygmm() {
        for row in shared_rows("expected/geometry_defaults.csv") {
            let scenario = Scenario { magnitude: row.number("mag"), ..Scenario::default() };
            // Of its dips, only 25° is not a default.
            let dip_deg = Some(row.number("dip")).filter(|&dip_deg| dip_deg == 25.0);
            let found = Rupture::of(&scenario.with(&MECHANISM, mechanism_of(&row)).with(&DIP, dip_deg));
            assert_eq!(found.dip_deg, row.number("dip"));
            assert_close(found.top_km, row.number("ztor"), 1e-6);
            assert_close(found.width_km, row.number("width"), 1e-6);
            assert_close(found.hypocentre_km, row.number("zhyp"), 1e-6);
        }
    }

    #[test]
    fn distances_match_triangles_worked_by_hand() {
        // The fault dips 30° from 3 km down, and is 20 km wide: it ends 17.32 km across and 13 km down.
        for (place, rx_km, rrup_km) in
            [("wall=foot&d=4", -4.0, 5.0), ("d=0", 17.3205, 17.3205 * 0.5 + 3.0 * 0.86603), ("d=84", 101.3205, 85.0)]
        {
            let found = Geometry::of(&state(&format!("dip=30&ztor=3&width=20&{place}")).scenario);
            assert_within(found.rx_km, rx_km, 1e-4);
            assert_within(found.rrup_km, rrup_km, 1e-4);
        }
    }

    #[test]
    fn an_absurd_rupture_is_named() {
        for (shape, words) in [
            ("m=8&width=100", "100 km deep"),
            ("m=5&width=20", "too wide"),
            ("m=8&width=1", "too narrow"),
            ("m=7&ztor=18", "Set a width"),
        ] {
            let found = cautions(&state(&format!("model=ngaw2&vs30=760&{shape}")).scenario);
            assert!(found.len() == 1 && found[0].contains(words), "{found:?}");
        }
    }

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
