//! Lessons on simulated records: one oscillator, and the energy put into it.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Records and energy",
    lessons: &[
        Lesson {
            id: "oscillator",
            title: "Only the largest swing goes into the spectrum",
            figure: "",
            link: "model=stochastic&m=6.5&d=20&site=deep&refs=&page=records&records_view=oscillator&sim=m:6.5;d:20;seed:1",
            controls: &["t", "damping"],
            text: "A simulated record shakes one building. Of its whole history, the spectrum keeps one number: the \
                   largest swing. Change the period or the damping, and watch that point move.",
        },
        Lesson {
            id: "energy",
            title: "Input energy counts every swing, PSV only one",
            figure: "",
            link: "model=stochastic&m=7.5&d=60&site=deep&refs=&page=records&records_view=energy&sim=m:7.5;d:60;seed:1",
            controls: &["damping"],
            text: "PSV remembers one swing, while the energy’s equivalent velocity EV adds up the whole of the \
                   shaking, so it lies higher. Raise the damping: PSV drops, while from 0.1 to 1 s the energy hardly \
                   moves.",
        },
        Lesson {
            id: "energy-distance",
            title: "Longer shaking puts in more energy for the same PSV",
            figure: "After Chapman & Snoke 1997, Figure 5",
            link: "page=site&panel=energy&t=0.5",
            controls: &["t"],
            text: "Larger and more distant earthquakes shake for longer, so EV/PSV rises. Chapman and Snoke found \
                   this in recordings; these curves are simulated. Try a period of 0.05 s, where the ratio falls at \
                   long distances.",
        },
    ],
};
