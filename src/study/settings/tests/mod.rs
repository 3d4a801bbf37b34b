mod links;
mod properties;

pub use properties::any_state;

use super::*;

pub fn state(link: &str) -> State {
    let (state, problems) = State::from_link(link);
    assert_eq!(problems, [], "{link}");
    state
}

#[test]
fn a_lecturers_words_survive_the_link_and_frame_a_whole_lesson() {
    let own = state("lesson=damping&embed=on&title=Week+3%3A+%3Cb%3ESoil+%26+Rock&text=One%0Atwo");
    assert_eq!((own.title.as_str(), own.text.as_str()), ("Week 3: <b>Soil & Rock", "One two"));
    assert!(own.display.embedded && own.sweep == state("lesson=damping").sweep);
    assert_eq!(state(&own.link()), own);
    let (long, problems) = State::from_link(&format!("title={}", "x".repeat(101)));
    assert_eq!((long.title.len(), problems.len()), (100, 1));
}

#[test]
fn limits_go_with_their_axes() {
    let before = state("y_max=50");
    for (link, kept) in [("y_max=50&m=7&t=2", true), ("y_max=50&view=psa", false), ("y_max=50&units=inch", false)] {
        let mut after = state(link);
        after.drop_stale_limits(&before);
        assert_eq!(after.display.limits == before.display.limits, kept, "{link}");
    }
}
