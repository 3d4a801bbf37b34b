//! Lessons that compare the older papers with today’s ground-motion models.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Since the papers",
    lessons: &[
        Lesson {
            id: "since-1982",
            title: "1982 holds where it had data, and not beyond",
            figure: "",
            link: "model=ngaw2&with=jb82&m=6.5&d=10&vs30=310&refs=&t=1",
            controls: &["m", "d"],
            text: "At 1 s the old equation is only 1.2 times today’s average, and it gives the larger component. Raise \
                   the magnitude to 7.5, where it had no near records, and it is 2.6 times as high. Later data showed \
                   that motion saturates.",
        },
        Lesson {
            id: "since-1991",
            title: "Eastern motion now fades more slowly than in 1991",
            figure: "",
            link: "model=sp16&with=bj91&m=7&d=20&vs30=310&refs=&band=off&view=attenuation&t=0.1",
            controls: &["t", "m"],
            text: "At 20 km, the 1991 equation, with its linear soil, is 1.9 times the 2016 model. At 150 km it is only \
                   0.7 times, since the newer model flattens from 60 to 120 km, where waves reflected from the base \
                   of the crust arrive.",
        },
        Lesson {
            id: "hanging-wall",
            title: "Ground above a dipping fault shakes harder",
            figure: "",
            link: "model=ngaw2&m=7&d=0&vs30=760&mech=rs&refs=&band=off&view=psa&t=0.2\
                   &pin=model:ngaw2;m:7;d:11.4;vs30:760;mech:rs;wall:foot;label:Footwall, same Rrup",
            controls: &["dip", "d"],
            text: "Both sites are 11.5 km from the rupture. The one above it, on the hanging wall, feels twice as much \
                   at 0.2 s, because more of the fault lies near it. Change the dip or the distance, and watch \
                   Rrup in the cross-section.",
        },
    ],
};
