//! The options that shape a scenario's rupture, and their defaults. All the models on one plot share this rupture.

pub use super::rupture::{Geometry, Rupture};
use super::{Context, Distance, MECHANISM, Mechanism, Scenario, bchydro16};
use crate::base::choice::choices;
use crate::base::digits::short;
use crate::base::input::{AnyOption, ChoiceOption, NumberRange, OptionalNumber};

/// The depth at which a rupture of the default width ends.
const SEISMOGENIC_DEPTH_KM: f64 = 15.0;
/// The smallest vertical extent of a rupture of the default width. It applies when the top is typed near or below the
/// seismogenic depth. This value is our own choice.
const MIN_HEIGHT_KM: f64 = 1.0;

choices! {
    /// The side of a dipping fault that the site is on.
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

/// The mean Ztor, by equations 4 and 5 of Chiou & Youngs (2014).
pub fn mean_top_km(magnitude: f64, mechanism: Mechanism) -> f64 {
    let root = match mechanism {
        Mechanism::Reverse => 2.704 - 1.226 * (magnitude - 5.849).max(0.0),
        _ => 2.673 - 1.136 * (magnitude - 4.970).max(0.0),
    };
    root.max(0.0).powi(2)
}

/// The default dip for a style of faulting, from Kaklamanos et al. (2011).
fn default_dip_deg(mechanism: Mechanism) -> f64 {
    match mechanism {
        Mechanism::StrikeSlip | Mechanism::Unspecified => 90.0,
        Mechanism::Normal => 50.0,
        Mechanism::Reverse => 40.0,
    }
}

/// The width of a square rupture, by equation 39 of Campbell & Bozorgnia (2014), before the seismogenic depth limits
/// it.
fn square_width_km(magnitude: f64) -> f64 {
    10f64.powf((magnitude - 4.07) / 0.98).sqrt()
}

/// The default vertical extent of a vertical rupture that starts at the surface.
pub fn usual_height_km(magnitude: f64) -> f64 {
    square_width_km(magnitude).min(SEISMOGENIC_DEPTH_KM)
}

impl Rupture {
    /// The scenario's rupture. Any dimension that is not set follows from the magnitude and the fault type.
    pub fn of(scenario: &Scenario) -> Self {
        let magnitude = scenario.magnitude;
        let mechanism = scenario.option(&MECHANISM);
        let dip_deg = scenario.option(&DIP).unwrap_or(default_dip_deg(mechanism));
        let top_km = scenario.option(&TOP).unwrap_or_else(|| mean_top_km(magnitude, mechanism));
        let width_km = scenario.option(&WIDTH).unwrap_or_else(|| {
            let height_km = (SEISMOGENIC_DEPTH_KM - top_km).max(MIN_HEIGHT_KM);
            square_width_km(magnitude).min(height_km / dip_deg.to_radians().sin())
        });
        Self::new(magnitude, dip_deg, top_km, width_km)
    }
}

impl Geometry {
    /// The scenario's geometry. The scenario's distance is read as Rjb, and the site is abreast of the rupture (Ry0 =
    /// 0).
    pub fn of(scenario: &Scenario) -> Self {
        let rupture = Rupture::of(scenario);
        let rjb_km = scenario.distance_km;
        let rx_km = match scenario.option(&WALL) {
            Wall::Hanging => rjb_km + rupture.breadth_km(),
            // At 0 km the site is over the top edge, which the models count as the hanging wall's.
            Wall::Foot => -rjb_km,
        };
        Self { rjb_km, ..rupture.seen_from(rx_km, 0.0) }
    }

    /// The context's geometry if it has one, and otherwise the scenario's.
    pub(super) fn in_context(scenario: &Scenario, context: &Context) -> Self {
        context.geometry.unwrap_or_else(|| Self::of(scenario))
    }

    /// Describes every length that the models read, so that the user sees each default.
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

    /// The cautions for a rupture whose typed dimensions are unlike the data behind any crustal model.
    pub(super) fn cautions(self, scenario: &Scenario) -> Vec<String> {
        let rupture = self.rupture;
        let is_width_typed = scenario.option(&WIDTH).is_some();
        let mut cautions = Vec::from_iter(rupture.depth_caution());
        if is_width_typed && rupture.width_km < usual_height_km(scenario.magnitude) / 3.0 {
            cautions.push("The rupture is far too narrow for its magnitude.".into());
        }
        if is_width_typed && rupture.width_km > 3.0 * square_width_km(scenario.magnitude) {
            let usual = short(square_width_km(scenario.magnitude), 2);
            cautions.push(format!("The rupture is far too wide for its magnitude, which suggests {usual} km at most."));
        }
        if !is_width_typed && scenario.option(&TOP).is_some_and(|km| km > SEISMOGENIC_DEPTH_KM - MIN_HEIGHT_KM) {
            cautions.push(format!(
                "The default width ends {SEISMOGENIC_DEPTH_KM} km deep, which leaves this rupture no room. Set a width."
            ));
        }
        cautions
    }
}

impl Scenario {
    /// The distance to a rupture, in the metric that this scenario's model takes.
    pub fn distance_to_km(&self, geometry: Geometry) -> f64 {
        match self.model.distance {
            Distance::SurfaceProjection | Distance::Unstated => geometry.rjb_km,
            Distance::Hypocentre => geometry.hypocentral_km(),
            Distance::Subduction if self.option(&bchydro16::EVENT) == bchydro16::Event::Slab => {
                geometry.hypocentral_km()
            }
            Distance::Rupture | Distance::Subduction | Distance::Source => geometry.rrup_km,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::{assert_close, assert_within, shared_rows};
    use crate::science::models::testing::{cautions, mechanism_of};
    use crate::study::settings::tests::state;

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn the_defaults_match_pygmm() {
        for row in shared_rows("expected/geometry_defaults.csv") {
            let scenario = Scenario { magnitude: row.number("mag"), ..Scenario::default() };
            // Of the file's dips, only 25° is not a default.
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
}
