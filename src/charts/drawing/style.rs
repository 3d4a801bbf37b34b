//! Colours and dashes. Hues follow Okabe and Ito's colour-blind-safe set, darkened for white paper.

use std::f64::consts::TAU;

use crate::base::choice::choices;
pub use crate::base::stroke::Dash;
use crate::base::stroke::Stroke;

choices! {
    Theme { Light = "light" "Light", Dark = "dark" "Dark" }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    pub rgb: u32,
    pub alpha: f64,
}

impl Colour {
    pub fn faded(self, alpha: f64) -> Self {
        Self { alpha: self.alpha * alpha, ..self }
    }

    pub fn hex(self) -> String {
        format!("#{:06x}", self.rgb)
    }
}

/// A colour by its job; the theme supplies its value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    Paper,
    Text,
    Muted,
    Grid,
    /// The ink of background lines, such as a suite's members.
    Faint,
    Blue,
    Vermilion,
    Green,
    Purple,
    Amber,
    Sky,
    Brown,
    /// One of an endless supply of colours, for when the named ones are used up.
    Further(usize),
    /// A place from 0 to 1 along an ordered family.
    Ramp(f64),
}

impl Ink {
    /// Colours for curves that have no colour of their own; blue is kept for the model.
    pub fn nth(index: usize) -> Self {
        [Self::Text, Self::Amber, Self::Sky, Self::Brown, Self::Purple, Self::Green, Self::Vermilion][index % 7]
    }

    /// A different colour for every index. The first is the model's.
    pub fn distinct(index: usize) -> Self {
        use Ink::*;
        const NAMED: [Ink; 8] = [Blue, Vermilion, Green, Purple, Amber, Sky, Brown, Text];
        NAMED.get(index).copied().unwrap_or_else(|| Further(index - NAMED.len()))
    }

    pub fn colour(self, theme: Theme) -> Colour {
        let [light, dark] = match self {
            Self::Paper => [0xffffff, 0x14181f],
            Self::Text => [0x1c2430, 0xe8ecf2],
            Self::Muted => [0x566070, 0xa3adbd],
            Self::Grid => [0x66758c, 0x8d9bb3],
            Self::Faint => [0xb4bcc9, 0x4f5a6c],
            Self::Blue => [0x0b57a8, 0x62b0ff],
            Self::Vermilion => [0xcf4a00, 0xff8a4c],
            Self::Green => [0x00835f, 0x3fd0a0],
            Self::Purple => [0xab4a94, 0xe595cf],
            Self::Amber => [0xb57b00, 0xf0c040],
            Self::Sky => [0x1c93b8, 0x9fe0ee],
            Self::Brown => [0x7a4a21, 0xc7a17e],
            Self::Further(index) => further(index),
            Self::Ramp(share) => {
                [ramp([0xd19a00, 0xc2455f, 0x40187a], share), ramp([0xf5d75a, 0xf57d86, 0xa98bf5], share)]
            }
        };
        let rgb = match theme {
            Theme::Light => light,
            Theme::Dark => dark,
        };
        Colour { rgb, alpha: 1.0 }
    }
}

/// The colours for light and for dark paper. Hues a golden angle apart never repeat, and neighbours differ most.
fn further(index: usize) -> [u32; 2] {
    const FIRST: [[u32; 2]; 4] =
        [[0xc2104b, 0xff6f91], [0x6a7d00, 0xb5d334], [0x5b3cc4, 0xa893ff], [0x6b7686, 0x8d99ab]];
    let hue = (170.0 + 137.508 * index as f64).to_radians();
    let around = |middle: f64, swing: f64| {
        let channel = |third: f64| (middle + swing * (hue - third * TAU / 3.0).cos()).round() as u32;
        channel(0.0) << 16 | channel(1.0) << 8 | channel(2.0)
    };
    let shade = 14.0 * (index % 3) as f64;
    FIRST.get(index).copied().unwrap_or([around(80.0 + shade, 75.0), around(185.0 - shade, 70.0)])
}

/// The colour `share` of the way along a ramp of three colours, blended channel by channel.
fn ramp([first, middle, last]: [u32; 3], share: f64) -> u32 {
    let (from, to, along) = if share < 0.5 { (first, middle, 2.0 * share) } else { (middle, last, 2.0 * share - 1.0) };
    let channel = |shift: u32| {
        let from = f64::from(from >> shift & 0xff);
        let to = f64::from(to >> shift & 0xff);
        ((from + (to - from) * along).round() as u32) << shift
    };
    channel(16) | channel(8) | channel(0)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub ink: Ink,
    pub width: f64,
    pub dash: Dash,
}

impl Style {
    pub const fn solid(ink: Ink, width: f64) -> Self {
        Self { ink, width, dash: Dash::Solid }
    }

    pub const fn dashed(ink: Ink, dash: Dash) -> Self {
        Self { ink, width: Stroke::USUAL_WIDTH, dash }
    }
}
