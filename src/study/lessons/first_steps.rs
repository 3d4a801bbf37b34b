//! Lessons on what a response spectrum is, and how to read one.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "First steps",
    lessons: &[
        Lesson {
            id: "buildings",
            title: "A spectrum is the peak sway of many buildings",
            figure: "",
            link: "model=stochastic&m=6.5&d=20&site=deep&refs=&page=records&records_view=buildings&sim=m:6.5;d:20;seed:3",
            controls: &["damping"],
            text: "One earthquake shakes six buildings, and each sways at its own period. Plot each one’s largest \
                   sway against its period, and you have the response spectrum. Lower the damping, and most peaks rise.",
        },
        Lesson {
            id: "paper",
            title: "One point on tripartite paper gives three numbers",
            figure: "",
            link: "refs=nh&band=off&t=1",
            controls: &["t"],
            text: "Read velocity on the left, and acceleration and displacement on the two diagonal scales. Lengthen \
                   the period from 0.2 s: on the dashed Newmark-Hall spectrum, first acceleration, then velocity, \
                   then displacement holds still.",
        },
        Lesson {
            id: "damping",
            title: "Damping matters most at middle periods",
            figure: "",
            link: "model=bssa14&vs30=310&refs=&band=off&sweep=damping&t=0.3",
            controls: &["damping", "t"],
            text: "At 0.3 s, a building with 0.5% damping sways nearly three times as far as one with 20%. A very \
                   stiff one just rides with the ground, so the curves merge on the left. Change the damping, then \
                   try a period of 0.02 s.",
        },
        Lesson {
            id: "magnitude",
            title: "Larger earthquakes add long-period motion",
            figure: "",
            link: "m=6.5&d=25&refs=&band=off&view=shape&norm=0.1s&y_axis=log&sweep=m:5.5,7.5",
            controls: &["m"],
            text: "Each spectrum is divided by its value at 0.1 s, so only its shape is left. At 1 s, M 7.5 stands \
                   four times as high as M 5.5. Change the magnitude, and watch the right-hand side swing.",
        },
    ],
};
