//! Lessons on Johnson’s near-source spectral shapes.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Johnson",
    lessons: &[
        Lesson {
            id: "johnson-magnitude",
            title: "The same PGA can hide a sixfold range of velocity",
            figure: "",
            link: "model=johnson&m=6.5&d=10&site=rock&johnson_pga=1&refs=&sweep=m:4.8,5.5,7",
            controls: &["m"],
            text: "All these spectra have a PGA of 1 g, yet their velocity plateaus differ sixfold. Lower the \
                   magnitude: a small earthquake is a sharp peak with little behind it. The curve for ML 7 continues \
                   the tables’ trend, which is our assumption.",
        },
        Lesson {
            id: "johnson-site",
            title: "At the same PGA, sites differ only at long periods",
            figure: "",
            link: "model=johnson&m=5.7&d=10&site=deep&johnson_pga=1&refs=&sweep=site",
            controls: &["m"],
            text: "The three sites share nearly one acceleration plateau, and then part ways. Deep alluvium reaches \
                   1.4 times the velocity of rock. Raise the magnitude to 6.5, and that grows to 1.8 times.",
        },
    ],
};
