//! Lessons on Boore and Joyner’s spectra for deep soil in eastern North America.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Boore & Joyner 1991",
    lessons: &[
        Lesson {
            id: "bj91-7",
            title: "Motion fades faster beyond 100 km",
            figure: "Boore & Joyner 1991, Figure 7",
            link: "model=bj91&m=7&d=30&site=deep&refs=&view=attenuation&t=0.3&sweep=m:5,6,8",
            controls: &["t"],
            text: "In the east, motion falls as 1/r at first, and then faster as the crust absorbs it. Set the period \
                   to 1 s for the figure’s other half: the curves straighten, and magnitude spreads them further \
                   apart.",
        },
        Lesson {
            id: "bj91-9",
            title: "Values at 0.3 and 1 s miss the eastern peak",
            figure: "Boore & Joyner 1991, Figure 9",
            link: "model=stochastic&m=7&d=32&site=deep&refs=eq11,eq12&view=psa&y_axis=log&t=0.1",
            controls: &["d"],
            text: "Equation 11 builds a code spectrum from those two values, and misses the peak near 0.1 s. Equation \
                   12 uses the largest acceleration and velocity instead. At a distance of 320 km, equation 11 falls \
                   short at long periods.",
        },
        Lesson {
            id: "east-west",
            title: "Eastern earthquakes are richer in short periods",
            figure: "",
            link: "model=bj91&with=jb82&m=6.5&d=50&site=deep&refs=eq12w&view=psa&y_axis=log&band=off&t=0.1",
            controls: &["d"],
            text: "At 0.1 s, soil in the east shakes about 2.5 times as hard as in the west (Joyner-Boore 1982, and \
                   the dashed western summary). The eastern crust and site absorb less. Increase the distance to 100 \
                   km, and the gap is fourfold.",
        },
    ],
};
