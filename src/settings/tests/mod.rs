mod links;
mod properties;

pub use properties::any_state;

use super::*;

pub fn state(link: &str) -> State {
    let (state, problems) = State::from_link(link);
    assert_eq!(problems, [], "{link}");
    state
}
