//! Presets for teaching: each is a link, with what to notice and what to try.

mod boore_joyner;
mod crouse_mcguire;
mod first_steps;
mod hazard;
mod johnson;
mod joyner_boore;
mod records;
mod since;
mod site;
#[cfg(test)]
mod tests;
mod yielding;

pub static CHAPTERS: &[Chapter] = &[
    first_steps::CHAPTER,
    joyner_boore::CHAPTER,
    boore_joyner::CHAPTER,
    site::CHAPTER,
    records::CHAPTER,
    crouse_mcguire::CHAPTER,
    johnson::CHAPTER,
    since::CHAPTER,
    yielding::CHAPTER,
    hazard::CHAPTER,
];

#[derive(Debug, PartialEq)]
pub struct Lesson {
    /// Released links name it, so it never changes.
    pub id: &'static str,
    /// The point that the figure shows, as a short statement.
    pub title: &'static str,
    /// The published figure that it follows; empty for none.
    pub figure: &'static str,
    pub link: &'static str,
    /// The link keys of the controls that the text mentions, which the page shows beside it.
    pub controls: &'static [&'static str],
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
