//! A source of earthquakes: a disc of background seismicity, or a plane fault.

use serde::{Deserialize, Serialize};

use super::error::SourceError;
use crate::base::choice::{Choice, choices};
use crate::base::digits::short;
use crate::base::input::{AnyOption, ChoiceOption, NumberOption, NumberRange, OptionalNumber, Options, TypedOption};
use crate::base::span::Span;
use crate::science::models::{Mechanism, Scenario};

pub const MOST_SOURCES: usize = 6;

choices! {
    SourceKind { Disc = "area" "Disc", Fault = "fault" "Fault" }
}

choices! {
    Faulting {
        OfModel = "model" "As in Model options",
        StrikeSlip = "ss" "Strike-slip",
        Reverse = "rs" "Reverse",
        Normal = "ns" "Normal",
        Unspecified = "u" "Unspecified",
    }
}

const fn km(low: f64, high: f64) -> NumberRange {
    NumberRange::new(low, high, "km")
}

const COMPASS: NumberRange = NumberRange::new(0.0, 360.0, "°");

pub static RADIUS: NumberOption = NumberOption::new("radius", "Radius", km(0.1, 1000.0), 100.0);
pub static OFFSET: NumberOption = NumberOption::new("offset", "Site to centre", km(0.0, 1000.0), 0.0);
pub static DEPTH: NumberOption = NumberOption::new("depth", "Depth", km(0.0, 300.0), 5.0);
/// A disc's annual rate of earthquakes, summed over its magnitudes.
pub static RATE: NumberOption = NumberOption::new("rate", "Rate", NumberRange::new(1e-7, 99.0, "/yr"), 0.0395);
/// The bearing of a disc's centre from the site. It only places the disc on the plan.
pub static BEARING: NumberOption = NumberOption::new("bearing", "Bearing", COMPASS, 90.0);

pub static LENGTH: NumberOption = NumberOption::new("length", "Length", km(1.0, 1500.0), 25.0);
pub static TOP: NumberOption = NumberOption::new("top", "Top", km(0.0, 300.0), 0.0);
pub static BOTTOM: NumberOption = NumberOption::new("bottom", "Bottom", km(0.0, 300.0), 12.0);
pub static DIP: NumberOption = NumberOption::new("dip", "Dip", NumberRange::new(10.0, 90.0, "°"), 90.0);
/// The site's Rx from the top edge: positive on the hanging wall, which is to the right of the strike.
pub static ACROSS: NumberOption =
    NumberOption::new("across", "Site’s Rx (− on the footwall)", km(-1000.0, 1000.0), 10.0);
pub static ALONG: NumberOption = NumberOption::new("along", "Site, along from one end", km(-1000.0, 2000.0), 12.5);
pub static SLIP: NumberOption = NumberOption::new("slip", "Slip", NumberRange::new(0.001, 200.0, "mm/yr"), 2.0);
/// The strike only turns the fault on the plan.
pub static STRIKE: NumberOption = NumberOption::new("strike", "Strike", COMPASS, 0.0);

/// If this option is set, every earthquake of the source has this magnitude.
pub static MAGNITUDE: OptionalNumber = OptionalNumber::unset("m", "Only magnitude", Scenario::MAGNITUDES);
pub static B_VALUE: NumberOption =
    NumberOption::new("b", "b-value", NumberRange::new(0.0, 2.0, ""), 0.9).only_when(has_many_magnitudes);
pub static SMALLEST: NumberOption =
    NumberOption::new("mmin", "Smallest magnitude", Scenario::MAGNITUDES, 5.0).only_when(has_many_magnitudes);
pub static LARGEST: NumberOption =
    NumberOption::new("mmax", "Largest magnitude", Scenario::MAGNITUDES, 6.5).only_when(has_many_magnitudes);
pub static FAULTING: ChoiceOption<Faulting> = ChoiceOption::new("mech", "Fault type");

static DISC_OPTIONS: [&dyn AnyOption; 10] =
    [&RADIUS, &OFFSET, &DEPTH, &RATE, &B_VALUE, &SMALLEST, &LARGEST, &MAGNITUDE, &FAULTING, &BEARING];
static FAULT_OPTIONS: [&dyn AnyOption; 13] = [
    &LENGTH, &TOP, &BOTTOM, &DIP, &ACROSS, &ALONG, &SLIP, &B_VALUE, &SMALLEST, &LARGEST, &MAGNITUDE, &FAULTING, &STRIKE,
];

fn has_many_magnitudes(options: &Options) -> bool {
    options.get(&MAGNITUDE).is_none()
}

impl SourceKind {
    /// The options of this kind of source, in the order in which a link writes them.
    pub fn options(self) -> &'static [&'static dyn AnyOption] {
        match self {
            Self::Disc => &DISC_OPTIONS,
            Self::Fault => &FAULT_OPTIONS,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub kind: SourceKind,
    pub options: Options,
}

/// The sources of a study, of which there is always at least one. The default is a made-up example, in which a near,
/// moderate source governs short periods and a far, large one governs long periods.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sources(pub Vec<Source>);

impl Default for Sources {
    fn default() -> Self {
        let disc =
            [(&RADIUS, 20.0), (&OFFSET, 5.0), (&RATE, 0.01), (&SMALLEST, 5.5), (&LARGEST, 6.3), (&BEARING, 180.0)];
        let fault = [
            (&LENGTH, 200.0),
            (&BOTTOM, 15.0),
            (&ACROSS, 45.0),
            (&ALONG, 80.0),
            (&SLIP, 30.0),
            (&SMALLEST, 7.0),
            (&LARGEST, 7.7),
            (&STRIKE, 85.0),
        ];
        Self(vec![Source::new(SourceKind::Disc, &disc), Source::new(SourceKind::Fault, &fault)])
    }
}

impl Sources {
    /// Gives this fault type to each source that has none of its own.
    pub fn keep_mechanism(&mut self, mechanism: Mechanism) {
        for source in self.0.iter_mut().filter(|source| source.mechanism().is_none()) {
            source.options.set(&FAULTING, Faulting::from_id(mechanism.id()).unwrap_or_default());
        }
    }

    /// Adds a background zone around the site, or a fault that lies clear of those before it. A full list is left as it
    /// is.
    pub fn add(&mut self, kind: SourceKind) {
        let turn_deg = (self.0.len() as f64 * 65.0) % 360.0;
        let added = match kind {
            SourceKind::Disc => Source::new(kind, &[(&RADIUS, 50.0), (&RATE, 0.02)]),
            SourceKind::Fault => Source::new(
                kind,
                &[
                    (&LENGTH, 50.0),
                    (&ALONG, 25.0),
                    (&ACROSS, 25.0),
                    (&SMALLEST, 6.0),
                    (&LARGEST, 6.8),
                    (&STRIKE, turn_deg),
                ],
            ),
        };
        if self.0.len() < MOST_SOURCES {
            self.0.push(added);
        }
    }
}

impl Source {
    pub fn new(kind: SourceKind, numbers: &[(&NumberOption, f64)]) -> Self {
        let options = numbers.iter().fold(Options::default(), |options, &(option, value)| options.with(option, value));
        Self { kind, options }
    }

    pub fn get<O: TypedOption>(&self, option: &O) -> O::Value {
        self.options.get(option)
    }

    /// The name of the source at `index`, such as "Fault 2".
    pub fn name(&self, index: usize) -> String {
        format!("{} {}", self.kind.label(), index + 1)
    }

    /// The source's range of magnitudes. The two ends are equal if the source has only one magnitude.
    pub fn magnitudes(&self) -> Span {
        self.get(&MAGNITUDE).map_or(Span::new(self.get(&SMALLEST), self.get(&LARGEST)), |m| Span::new(m, m))
    }

    /// The source's fault type, or `None` if that is left to the model's options.
    pub fn mechanism(&self) -> Option<Mechanism> {
        Mechanism::from_id(self.get(&FAULTING).id())
    }

    /// A fault's width, measured down its dip.
    pub fn width_km(&self) -> f64 {
        (self.get(&BOTTOM) - self.get(&TOP)) / self.get(&DIP).to_radians().sin()
    }

    pub(super) fn check(&self) -> Result<(), SourceError> {
        let Span { low: smallest, high: largest } = self.magnitudes();
        let top_km = self.get(&TOP);
        let bottom_km = self.get(&BOTTOM);
        match self.kind {
            _ if has_many_magnitudes(&self.options) && largest <= smallest => {
                Err(SourceError::Magnitudes { smallest, largest })
            }
            SourceKind::Fault if bottom_km <= top_km => Err(SourceError::Depths { top_km, bottom_km }),
            _ => Ok(()),
        }
    }

    /// Whether this source is one of the example's.
    pub(super) fn is_made_up(&self) -> bool {
        Sources::default().0.contains(self)
    }

    /// The source's magnitudes and its recurrence interval in words, or the reason why it is impossible.
    pub fn summary(&self) -> String {
        let magnitudes = self.get(&MAGNITUDE).map_or_else(|| self.magnitudes().to_string(), |m| m.to_string());
        let made_up = if self.is_made_up() { "made up: " } else { "" };
        match self.check() {
            Ok(()) => format!("{made_up}M {magnitudes}, once in {} years", short(1.0 / self.annual_rate(), 2)),
            Err(why) => why.to_string(),
        }
    }

    /// Describes everything about the source that its hazard depends on.
    pub fn describe(&self) -> String {
        let shape = match self.kind {
            SourceKind::Disc => {
                let [radius, offset, depth] = [&RADIUS, &OFFSET, &DEPTH].map(|option| self.get(option));
                format!("radius {radius} km, centred {offset} km away, {depth} km deep")
            }
            SourceKind::Fault => {
                let [length, top, bottom, dip, slip, across, along] =
                    [&LENGTH, &TOP, &BOTTOM, &DIP, &SLIP, &ACROSS, &ALONG].map(|option| self.get(option));
                let counted = self
                    .counted_moment_share()
                    .map(|share| format!(", of which these take {}%", short(100.0 * share, 2)));
                let counted = counted.unwrap_or_default();
                format!(
                    "{length} km long, {top}–{bottom} km deep, dip {dip}°, slip {slip} mm/yr{counted}; \
                     the site is {across} km across it and {along} km along"
                )
            }
        };
        let b_value = has_many_magnitudes(&self.options).then(|| format!(", b {}", self.get(&B_VALUE)));
        let mechanism = self.mechanism().map(|mechanism| format!(", {}", mechanism.label().to_lowercase()));
        format!("{}{}{}; {shape}", self.summary(), b_value.unwrap_or_default(), mechanism.unwrap_or_default())
    }
}
