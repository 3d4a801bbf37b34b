//! Lessons on Joyner and Boore’s western spectra, and the design shapes that they tested.

use super::{Chapter, Lesson};

pub(super) const CHAPTER: Chapter = Chapter {
    title: "Joyner & Boore 1982",
    lessons: &[
        Lesson {
            id: "jb82-8",
            title: "Magnitude counts for more at long periods",
            figure: "Joyner & Boore 1982, Figure 8",
            link: "view=coefficients&refs=",
            controls: &["parameter"],
            text: "Each dot is a regression at one period, and the line is the authors’ smoothing. The magnitude \
                   slope β climbs from 0.21 to above 0.5, so shape depends on magnitude. Choose the coefficient c to \
                   see soil begin to matter near 0.5 s.",
        },
        Lesson {
            id: "jb82-9",
            title: "Soil doubles the motion at long periods",
            figure: "Joyner & Boore 1982, Figure 9",
            link: "m=6.5&d=0&refs=&band=off&t=2&sweep=m:5.5,6.5,7.5&pin=m:5.5;d:0;site:rock;label:rock 5.5\
                   &pin=m:6.5;d:0;site:rock;label:rock 6.5&pin=m:7.5;d:0;site:rock;label:rock 7.5",
            controls: &["site"],
            text: "At each magnitude, soil and rock agree at short periods, but at 2 s soil moves twice as much. \
                   Hollow lines lie outside the data. Change the site to rock, and the soil curves drop onto the rock \
                   ones.",
        },
        Lesson {
            id: "jb82-10",
            title: "Distance changes the shape most near the fault",
            figure: "Joyner & Boore 1982, Figure 10",
            link: "m=7.5&d=40&refs=&band=off&sweep=d",
            controls: &["d"],
            text: "From 0 to 10 km, motion at 2 s falls by 60%, but at 0.1 s by only 30%. From 10 to 40 km the whole \
                   spectrum sinks together. Move the distance through both stretches.",
        },
        Lesson {
            id: "jb82-11",
            title: "At M 6.5, Reg Guide 1.60 fails near the fault",
            figure: "Joyner & Boore 1982, Figure 11",
            link: "m=6.5&d=0&refs=rg160&band=off&sweep=d:10,40&sweep_refs=on",
            controls: &["d"],
            text: "The guide’s fixed shape is anchored to each spectrum at 0.1 s. Of these three, only 0 km rises \
                   above it, and the guide excludes such close sites. Increase the distance: the shading is gone by 7 \
                   km, and is back by 80 km.",
        },
        Lesson {
            id: "jb82-12",
            title: "At M 7.5, Reg Guide 1.60 fails at long periods",
            figure: "Joyner & Boore 1982, Figure 12",
            link: "m=7.5&d=40&refs=rg160&band=off&sweep=d:0,10&sweep_refs=on",
            controls: &["m"],
            text: "The same anchored shape is now exceeded at all three distances: at 40 km, from 0.5 s on. A fixed \
                   shape cannot follow the growth of long periods with magnitude. Lower the magnitude to find where \
                   it is enough again.",
        },
        Lesson {
            id: "jb82-13",
            title: "M 6.5 exceeds ATC-3 only near the fault",
            figure: "Joyner & Boore 1982, Figure 13",
            link: "m=6.5&d=5&refs=atc3&band=off&view=psa&x_axis=linear&sweep=d:0,10,20,40",
            controls: &["d"],
            text: "ATC-3 for the highest seismic zone has one level, whatever the earthquake. The paper finds that M \
                   6.5 exceeds it only within about 5 km. Increase the distance: the shading is gone just past 6 km.",
        },
        Lesson {
            id: "jb82-14",
            title: "M 7.5 exceeds ATC-3 out to 20 km",
            figure: "Joyner & Boore 1982, Figure 14",
            link: "m=7.5&d=10&refs=atc3&band=off&view=psa&x_axis=linear&sweep=d:0,5,20,40",
            controls: &["d"],
            text: "At 10 km the motion at 1 s is more than twice the code’s. The lines are hollow where no record \
                   came from so large and so near an earthquake. Increase the distance until the shading goes.",
        },
        Lesson {
            id: "scaling",
            title: "One shape scaled by PGA cannot fit all magnitudes",
            figure: "",
            link: "m=7.5&d=25&refs=rg160&anchor=pga&view=shape&y_axis=log&t=2&sweep=m:6.5",
            controls: &["m"],
            text: "Every curve is divided by its PGA, so Reg Guide 1.60 is one line for all earthquakes. At 2 s, M \
                   7.5 is 1.3 times the guide, and M 6.5 only 0.6 times. Change the magnitude: the model moves, and \
                   the guide does not.",
        },
    ],
};
