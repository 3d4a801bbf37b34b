//! Lessons on the simulations and soil columns behind Boore and Joyner 1991.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Site and source",
    lessons: &[
        Lesson {
            id: "bj91-3",
            title: "Soil amplifies low frequencies and absorbs high ones",
            figure: "Boore & Joyner 1991, Figure 3",
            link: "page=site&panel=filters&m=6.5&d=30",
            controls: &["kappa"],
            text: "Thick soil starts to amplify at lower frequencies than thin soil, and absorbs more of the high \
                   ones. The paper’s filter seldom falls far below either. Change κ₀ to see where the site stops \
                   amplifying.",
        },
        Lesson {
            id: "bj91-6",
            title: "The equations miss most for small, distant events",
            figure: "Boore & Joyner 1991, Figure 6",
            link: "page=site&panel=misfit&m=6.5&d=30&t=0.1",
            controls: &["t"],
            text: "The equations give every magnitude one attenuation curve, which the simulations at 0.1 s do not \
                   share. The authors put the misfit where it does least harm. Set the period to 1 s, and the worst \
                   misfit is a third as large.",
        },
        Lesson {
            id: "bj91-8",
            title: "Deep soil doubles the motion of rock",
            figure: "Boore & Joyner 1991, Figure 8",
            link: "page=site&panel=response&m=6.5&d=20",
            controls: &["soil"],
            text: "Soil at least doubles the motion from 0.15 to 3 s, and cuts it only below about 0.03 s. (Against its own \
                   rock equations, the paper finds 1.4 to 2.) Keep only the upper 60 m of the soil column, and long \
                   periods fall back toward rock.",
        },
        Lesson {
            id: "bj91-a2",
            title: "Echoes in the soil build its resonances",
            figure: "Boore & Joyner 1991, Figure A2",
            link: "page=site&panel=reverberations&soil=table1&m=6.5&d=30",
            controls: &[],
            text: "The direct wave alone gives a smooth curve. Each echo from the base of the soil sharpens the \
                   resonances. The quarter-wavelength method runs through their middle.",
        },
        Lesson {
            id: "bj91-a3",
            title: "Without a step to hard rock, soil does not resonate",
            figure: "Boore & Joyner 1991, Figure A3",
            link: "page=site&panel=amplification&soil=nostep&m=6.5&d=30",
            controls: &["soil"],
            text: "With nothing to reflect from, the resonances vanish. The quarter-wavelength method now falls up to \
                   11% short (the paper finds about 25%). Choose the soil column of Table 1, which ends on rock, and \
                   they return.",
        },
    ],
};
