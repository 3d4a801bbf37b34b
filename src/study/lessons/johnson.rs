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
        Lesson {
            id: "johnson-1",
            title: "A fixed shape can miss a large, near earthquake",
            figure: "After Johnson, Figure 1",
            link: "model=johnson&m=7&d=10&site=deep&ratios=mean&johnson_pga=1&sweep=site\
                   &refs=nh&nh_peaks=typed&nh_pga=1&nh_pgv=122",
            controls: &["m"],
            text: "At ML 7, with mean ratios and a PGA of 1 g, the sites and Newmark and Hall’s fixed shape agree at \
                   short periods. At 1 s, deep alluvium is 1.35 times that shape, and rock 0.7 times. Lower the \
                   magnitude to 6, and the shape is enough there.",
        },
    ],
};
