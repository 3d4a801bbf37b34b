//! What a component's label says about its direction.

use super::Orientation;
use super::search::{between, is_among, label_words, respelled};
use crate::text::start_of;

const LONGEST_NAME_BYTES: usize = 60;
const VERTICAL: &str = "up down dwn dn ud du u v z vert ver vrt vertical";
const HORIZONTAL: &str = "n s e w ns ew sn we x y l t h h1 h2 fn fp north south east west long lon tran trans \
                          longitudinal transverse horizontal";

/// From a label such as `180`, `90 Deg`, `N45E`, `U-D` or `HNZ`.
pub(super) fn orientation(label: &str) -> Orientation {
    if azimuth(label).is_some() { Orientation::Horizontal } else { named_in(label) }
}

/// From the words of any text, such as a heading or a file name, in which a number need not be an azimuth.
pub(super) fn named_in(text: &str) -> Orientation {
    let text = respelled(text, &[("u-d", "ud")]);
    label_words(&text)
        .into_iter()
        .map(of_word)
        .rfind(|&found| found != Orientation::Unknown)
        .unwrap_or(Orientation::Unknown)
}

fn of_word(word: &str) -> Orientation {
    let word = word.strip_prefix("acc").filter(|axis| axis.len() == 1).unwrap_or(word);

    match word.as_bytes() {
        _ if is_among(word, VERTICAL) => Orientation::Vertical,
        _ if is_among(word, HORIZONTAL) => Orientation::Horizontal,
        // SEED channel codes, then bearings.
        [b'h' | b'b' | b'e', b'n' | b'l' | b'g' | b'h', b'z'] => Orientation::Vertical,
        [b'h' | b'b' | b'e', b'n' | b'l' | b'g' | b'h', b'e' | b'n' | b'1' | b'2'] => Orientation::Horizontal,
        [b'n' | b's', b'0'..=b'9', .., b'e' | b'w'] => Orientation::Horizontal,
        _ => Orientation::Unknown,
    }
}

fn azimuth(label: &str) -> Option<usize> {
    between(label, "", "deg").parse().ok().filter(|&degrees| degrees <= 360)
}

/// A channel's name, such as `El Centro Array #9, 180°`.
pub(super) fn label(station: &str, direction: &str) -> String {
    let short = |text: &str| start_of(text.trim(), LONGEST_NAME_BYTES).to_owned();
    let direction = azimuth(direction).map_or_else(|| short(direction), |degrees| format!("{degrees}°"));
    let station = short(station);
    if station.is_empty() || direction.is_empty() { station + &direction } else { format!("{station}, {direction}") }
}
