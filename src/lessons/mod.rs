//! Presets for teaching: each is a link, with what to notice and what to try.

mod chapters;

pub use chapters::CHAPTERS;

#[derive(Debug, PartialEq)]
pub struct Lesson {
    pub id: &'static str,
    pub title: &'static str,
    pub link: &'static str,
    pub text: &'static str,
}

pub struct Chapter {
    pub title: &'static str,
    pub lessons: &'static [Lesson],
}

impl Lesson {
    pub fn all() -> impl Iterator<Item = &'static Self> {
        CHAPTERS.iter().flat_map(|chapter| chapter.lessons)
    }

    pub fn find(id: &str) -> Option<&'static Self> {
        Self::all().find(|lesson| lesson.id == id)
    }

    /// Its place among them all, from 1.
    pub fn number(&self) -> usize {
        Self::all().take_while(|lesson| lesson.id != self.id).count() + 1
    }

    /// The lesson after or before another, going round; from none, the first or the last.
    pub fn next_to(current: Option<&Self>, forward: bool) -> &'static Self {
        let mut all: Vec<&'static Self> = Self::all().collect();
        if !forward {
            all.reverse();
        }
        let place = all.iter().position(|&lesson| Some(lesson) == current);
        all[place.map_or(0, |place| (place + 1) % all.len())]
    }
}
