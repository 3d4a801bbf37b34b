//! The lessons. Each is a link, with a text that says what to notice and what to try.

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
    /// Released links hold this id, so it must never change.
    pub id: &'static str,
    /// The point that the figure shows, as a short statement.
    pub title: &'static str,
    /// The published figure that the lesson follows. It is empty if there is none.
    pub figure: &'static str,
    pub link: &'static str,
    /// The link keys of the controls that the text mentions. The page shows those controls beside the text.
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

    /// The lesson's number, counted from 1 through all the chapters.
    pub fn number(&self) -> usize {
        Self::all().take_while(|lesson| lesson.id != self.id).count() + 1
    }

    /// Returns the next or the previous lesson, and wraps around at the ends. With no current lesson, it returns the
    /// first or the last.
    pub fn next_to(current: Option<&Self>, forward: bool) -> &'static Self {
        let mut all: Vec<&'static Self> = Self::all().collect();
        if !forward {
            all.reverse();
        }
        let index = all.iter().position(|&lesson| Some(lesson) == current);
        all[index.map_or(0, |index| (index + 1) % all.len())]
    }
}
