//! Lessons on seismic hazard. They use the example's sources, which are fictional.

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
            text: "At 0.1 s the likeliest cause is a near M 5.7. Its conditional mean touches the uniform hazard there, but gives \
                   only 15% of it at 3 s. Set the period to 3 s: now a far M 7.3 governs, and it falls short at 0.1 s.",
        },
        Lesson {
            id: "sigma-and-hazard",
            title: "At long return periods, σ sets the hazard",
            figure: "",
            link: "page=hazard&model=ngaw2&vs30=400&years=10000&t=1",
            controls: &["truncate", "years"],
            text: "Once in 10,000 years this building feels 0.8 g. The causes are no rare earthquakes, but common ones that \
                   shake 2.3σ above their medians, on average. Set the scatter to medians only, and the level falls to \
                   0.28 g. At 100 years, σ hardly matters.",
        },
        Lesson {
            id: "energy-and-hazard",
            title: "Energy can point to a larger, farther earthquake",
            figure: "",
            link: "page=hazard&hazard_view=energy&model=ngaw2&vs30=400&t=0.2",
            controls: &["t", "years"],
            text: "Long shaking feeds in energy that a peak misses. At 0.2 s, PSV points to the near M 5.7 and energy, EV, to the \
                   far M 7.3: the mean magnitude rises by 0.5. At 3 s it rises by under 0.1. This EV is an \
                   illustration, from our own simulations.",
        },
    ],
};
