mod claims;
mod shown;

use super::Lesson;
use crate::study::settings::keys;

#[test]
fn a_lesson_brings_at_most_four_controls_and_each_is_a_key() {
    for lesson in Lesson::all() {
        assert!(lesson.controls.len() <= 4, "{}", lesson.id);
        for control in lesson.controls {
            assert!(keys::all().any(|key| key.key() == *control), "{}: {control}", lesson.id);
        }
    }
}

#[test]
fn titles_and_texts_are_short_enough_for_the_back_row() {
    for lesson in Lesson::all() {
        assert!(lesson.title.chars().count() <= 55, "{}", lesson.id);
        assert!(lesson.text.chars().count() <= 260, "{}", lesson.id);
    }
}

#[test]
fn no_two_lessons_share_an_id() {
    assert!(Lesson::all().all(|lesson| Lesson::find(lesson.id) == Some(lesson)));
}
