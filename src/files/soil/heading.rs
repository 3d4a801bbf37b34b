//! Finds the role and the unit that a column's name states.

use crate::files::table::{Role, Unit};

/// A name with one of these words could pass for a layer's Vs or Q, but belongs to P waves or to several layers.
const NOT_OF_A_LAYER: &[&str] =
    &["vp", "qp", "p", "pwave", "compression", "compressional", "cum", "cumulative", "vs30"];
/// These words mark stresses, strains, scatter and the like, as in `Sig' V [kPa]`, `q (MPa)` and `Vs std`.
const OTHER_QUANTITIES: &[&str] = &[
    "kpa", "mpa", "pa", "psf", "ksf", "psi", "tsf", "sig", "sigma", "stress", "strain", "ref", "std", "stdev", "sd",
    "cov", "error", "err", "water", "relative", "poisson",
];

/// Each role, with its own words and then the words that other quantities share. The order matters, because "depth to
/// base" must not be read as a depth to the top.
const WORDS: [(Role, &[&str], &[&str]); 7] = [
    (Role::Thickness, &["thickness", "thick", "thk", "layerthickness"], &["h", "dz"]),
    (Role::Bottom, &["bottom", "bot", "zbot"], &["base"]),
    (Role::Top, &["top", "ztop"], &["depth", "z"]),
    (Role::Damping, &["damping", "damp", "dampingratio", "dmin"], &["xi", "ksi", "zeta"]),
    (Role::Q, &["qs"], &["q", "quality"]),
    (Role::Vs, &["vs", "swv", "shearwavevelocity", "shearvelocity"], &["velocity", "vel", "v", "beta"]),
    (Role::Density, &["density", "dens", "rho", "unitweight"], &["weight", "wt", "gamma"]),
];

/// How well a name fits its role.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameMatch {
    /// The name has the role's own word beside a word of another quantity, as in `Vs std`.
    Qualified,
    /// The name has only a word that other quantities share, such as `v`.
    Shared,
    /// The name has the role's own word, such as `Vs`.
    Own,
}

/// One name of the heading, as lower-case words.
pub struct ColumnName(Vec<String>);

impl ColumnName {
    pub fn new(text: &str) -> Self {
        const SYMBOLS: [(char, &str); 6] =
            [('%', " pct"), ('ρ', "rho"), ('β', "vs"), ('γ', "gamma"), ('ξ', "xi"), ('σ', "sigma ")];
        let spelt_out =
            SYMBOLS.iter().fold(text.to_ascii_lowercase(), |text, &(symbol, word)| text.replace(symbol, word));
        let words = spelt_out.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        Self(words.map(String::from).collect())
    }

    pub fn role(&self) -> Option<(Role, NameMatch)> {
        if self.has_any(NOT_OF_A_LAYER) {
            return None;
        }
        let words: Vec<&str> =
            self.0.iter().map(String::as_str).filter(|word| !["depth", "m", "ft"].contains(word)).collect();
        match words[..] {
            ["from"] => return Some((Role::Top, NameMatch::Own)),
            ["to"] => return Some((Role::Bottom, NameMatch::Own)),
            _ => {}
        }
        let &(role, own, _) = WORDS.iter().find(|(_, own, shared)| self.has_any(own) || self.has_any(shared))?;
        let is_own = self.has_any(own) || (role == Role::Vs && self.has_any(&["shear"]));
        match (is_own, self.has_any(OTHER_QUANTITIES)) {
            (true, false) => Some((role, NameMatch::Own)),
            (true, true) => Some((role, NameMatch::Qualified)),
            (false, false) => Some((role, NameMatch::Shared)),
            (false, true) => None,
        }
    }

    /// The unit that the name states. A "damping ratio" is as often in percent as not, so that name states no unit.
    pub fn unit(&self, role: Role) -> Option<Unit> {
        let units: &[(&[&str], Unit)] = match role {
            Role::Thickness | Role::Top | Role::Bottom => &[
                (&["km"], Unit::Kilometre),
                (&["ft", "feet"], Unit::Foot),
                (&["cm"], Unit::Centimetre),
                (&["mm"], Unit::Millimetre),
                (&["m", "metres", "meters"], Unit::Metre),
            ],
            Role::Vs => &[
                (&["km", "kms", "kmps"], Unit::KilometrePerS),
                (&["ft", "feet", "fps"], Unit::FootPerS),
                (&["cm"], Unit::CentimetrePerS),
                (&["m", "ms", "mps"], Unit::MetrePerS),
            ],
            Role::Damping => &[(&["pct", "percent"], Unit::Percent), (&["decimal", "fraction"], Unit::Fraction)],
            Role::Density => &[
                (&["kg"], Unit::KilogramPerM3),
                (&["kn"], Unit::KilonewtonPerM3),
                (&["pcf", "lb"], Unit::PoundPerFt3),
                (&["cm3", "cm", "cc", "t", "mg"], Unit::TonnePerM3),
            ],
            _ => &[],
        };
        units.iter().find(|(words, _)| self.has_any(words)).map(|&(_, unit)| unit)
    }

    pub fn has_any(&self, words: &[&str]) -> bool {
        self.0.iter().any(|word| words.contains(&word.as_str()))
    }
}
