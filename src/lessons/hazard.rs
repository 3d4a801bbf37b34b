//! Lessons on hazard, from the made-up example's sources.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Hazard, and Chapman & Snoke’s question",
    lessons: &[
        Lesson {
            id: "uniform-hazard",
            title: "A uniform hazard spectrum is no single earthquake",
            figure: "",
            link: "page=hazard&hazard_view=spectrum&model=ngaw2&vs30=400&years=2475&t=0.1",
            controls: &["t", "years"],
            text: "",
        },
        Lesson {
            id: "sigma-and-hazard",
            title: "At long return periods, σ sets the hazard",
            figure: "",
            link: "page=hazard&model=ngaw2&vs30=400&years=10000&t=1",
            controls: &["truncate", "years"],
            text: "",
        },
        Lesson {
            id: "energy-and-hazard",
            title: "Energy points to a larger, farther earthquake",
            figure: "",
            link: "page=hazard&hazard_view=energy&model=ngaw2&vs30=400&t=0.5",
            controls: &["t", "years"],
            text: "",
        },
    ],
};
