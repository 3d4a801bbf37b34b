//! Lessons on structures that yield.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Yielding",
    lessons: &[
        Lesson {
            id: "equal-displacement",
            title: "Yielding pays best at long periods",
            figure: "",
            link: "page=records&records_view=yielding&ductility=4&t=1.5&sim=m:7;d:20;seed:4",
            controls: &["ductility", "t"],
            text: "Ry is how many times weaker than elastic a building may be. Beyond 1 s it scatters about the \
                   ductility, 4: it sways as far as an elastic one. From 0.1 to 0.4 s it is nearer 2.6, which stores \
                   equal energy. Change the ductility.",
        },
        Lesson {
            id: "why-r",
            title: "Codes divide by R because buildings may yield",
            figure: "",
            link: "model=ngaw2&m=7&d=10&vs30=310&refs=&band=off&view=psa&ductility=4",
            controls: &["ductility", "t"],
            text: "To stay elastic, a 1 s building needs a strength of 0.4 g. With a ductility of 4 it needs 0.1 g, \
                   and sways no farther. A code’s R is that saving, and overstrength too. Set the period to 0.02 s: \
                   a rigid building saves nothing.",
        },
    ],
};
