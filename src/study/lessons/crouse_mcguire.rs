//! Lessons on Crouse and McGuire’s spectra by site class.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Crouse & McGuire 1994",
    lessons: &[
        Lesson {
            id: "cm94-2",
            title: "Near the fault, magnitude hardly changes PGA",
            figure: "Crouse & McGuire 1994, Figure 2",
            link: "model=cm94&m=7&d=10&site=b&refs=&band=off&view=attenuation&measure=pga&sweep=m:6,6.5,7.5",
            controls: &["site"],
            text: "The magnitudes converge on the left, since this equation lets motion saturate near the fault. Far \
                   away, they spread apart. Change the site to class C, and the curves fall more slowly with \
                   distance.",
        },
        Lesson {
            id: "cm94-3",
            title: "Fault type has no consistent effect in these data",
            figure: "Crouse & McGuire 1994, Figure 3",
            link: "model=cm94&m=7&d=20&site=b&mech=rs&refs=&view=ratio&base=ss\
                   &pin=model:cm94;m:7;d:20;site:c;mech:rs;label:class C",
            controls: &["t"],
            text: "Each curve is a reverse fault’s spectrum over a strike-slip one’s. At 1 s it is 12% higher on \
                   class B, but 10% lower on class C. Change the period: they disagree so often that the authors \
                   would not call the effect real.",
        },
        Lesson {
            id: "cm94-5",
            title: "Softer ground lifts the long periods most",
            figure: "Crouse & McGuire 1994, Figure 5",
            link: "model=cm94&m=7&d=10&site=c&refs=&view=psa&x_axis=linear&y_axis=log&band=off&sweep=site",
            controls: &["t"],
            text: "At 0.1 s the four classes nearly agree, but at 1 s soft class D has more than twice the motion of \
                   class A. There, class C dips below the stiffer B, an oddity that the authors point out. At a \
                   period of 2 s they are back in order.",
        },
    ],
};
