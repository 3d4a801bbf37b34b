//! The text and the link of every lesson.

use super::{Chapter, Lesson};

pub static CHAPTERS: &[Chapter] = &[
    Chapter {
        title: "First steps",
        lessons: &[
            Lesson {
                id: "paper",
                title: "How to read tripartite paper",
                link: "refs=nh&band=off&t=1",
                text: "One point gives three numbers: read velocity across, acceleration along the rising diagonals \
                       and displacement along the falling ones. The guides show this at 1 s. Move the cursor along \
                       Newmark-Hall, and watch acceleration, then velocity, then displacement hold still.",
            },
            Lesson {
                id: "damping",
                title: "What damping does",
                link: "model=bssa14&vs30=310&refs=&band=off&sweep=damping",
                text: "Damping matters most at middle periods, where many cycles can build up a resonance. A very \
                       stiff structure just rides with the ground, so the curves merge on the left. Raise the \
                       magnitude: longer shaking spreads the long-period curves further.",
            },
            Lesson {
                id: "magnitude",
                title: "Why magnitude changes the shape",
                link: "m=6.5&d=25&refs=&band=off&view=shape&norm=0.1s&y_axis=log&sweep=m:5.5,7.5",
                text: "Each spectrum is divided by its value at 0.1 s, so only its shape is left. A larger rupture \
                       lasts longer and adds far more long-period than short-period motion. Drag the magnitude and \
                       watch the right-hand side swing.",
            },
        ],
    },
    Chapter {
        title: "Joyner & Boore 1982",
        lessons: &[
            Lesson {
                id: "jb82-8",
                title: "Figure 8: the coefficients",
                link: "view=coefficients&refs=",
                text: "Each dot is a separate regression at one period, and the line is the authors’ smoothing. The \
                       magnitude slope β climbs from 0.21 to above 0.5, which is why shape depends on magnitude. \
                       Choose c to see soil begin to matter near 0.5 s.",
            },
            Lesson {
                id: "jb82-9",
                title: "Figure 9: magnitude and site",
                link: "m=6.5&d=0&refs=&band=off&sweep=m:5.5,6.5,7.5&pin=m:5.5;d:0;site:rock;label:rock 5.5\
                       &pin=m:6.5;d:0;site:rock;label:rock 6.5&pin=m:7.5;d:0;site:rock;label:rock 7.5",
                text: "The curves for three magnitudes fan out toward long periods, where soil doubles the response; \
                       hollow lines lie outside the data. The rock curves are pinned at 0 km. Move the site slider to \
                       rock, and the soil curves drop onto them.",
            },
            Lesson {
                id: "jb82-10",
                title: "Figure 10: distance",
                link: "m=7.5&d=40&refs=&band=off&sweep=d",
                text: "From 0 to 10 km the shape changes, because the depth term h is about twice as large at short \
                       periods as at long ones. From 10 to 40 km the spectrum mostly just sinks. Drag the distance \
                       through both stretches.",
            },
            Lesson {
                id: "jb82-11",
                title: "Figure 11: Reg Guide 1.60 at M 6.5",
                link: "m=6.5&d=0&refs=rg160&band=off&sweep=d:10,40&sweep_refs=on",
                text: "The guide’s fixed shape is anchored to each spectrum at 0.1 s. Of these three, only the one \
                       for 0 km rises above it, and the guide excludes such close sites. Move away: the shading \
                       vanishes near 7 km, and returns beyond about 70 km as the short periods fade.",
            },
            Lesson {
                id: "jb82-12",
                title: "Figure 12: Reg Guide 1.60 at M 7.5",
                link: "m=7.5&d=40&refs=rg160&band=off&sweep=d:0,10&sweep_refs=on",
                text: "At M 7.5 the same anchored shape is exceeded at every distance, from about half a second on. \
                       A fixed shape cannot follow the growth of long periods with magnitude. Lower the magnitude to \
                       find where it is enough again.",
            },
            Lesson {
                id: "jb82-13",
                title: "Figure 13: ATC-3 at M 6.5",
                link: "m=6.5&d=5&refs=atc3&band=off&view=psa&x_axis=linear&sweep=d:0,10,20,40",
                text: "ATC-3 for the highest seismic zone has a level of its own, which no slider moves. An M 6.5 \
                       earthquake exceeds it only near the fault: the paper says within about 5 km. Drag the \
                       distance to find the exact limit.",
            },
            Lesson {
                id: "jb82-14",
                title: "Figure 14: ATC-3 at M 7.5",
                link: "m=7.5&d=10&refs=atc3&band=off&view=psa&x_axis=linear&sweep=d:0,5,20,40",
                text: "At M 7.5 the code is exceeded out to about 20 km, most of all from 0.5 to 2 s. No record in \
                       the data came from so large and so near an earthquake, hence the hollow lines. Try rock in \
                       place of soil, with ATC-3’s soil type set to S1.",
            },
            Lesson {
                id: "scaling",
                title: "Why scaling one shape by PGA fails",
                link: "m=7.5&d=25&refs=rg160,nh&anchor=pga&view=shape&y_axis=log&t=2&sweep=m:6.5&sweep_refs=on",
                text: "Every curve is divided by its PGA, so the guide’s fixed shape is one line for all magnitudes. \
                       At 2 s the M 7.5 spectrum is twice the M 6.5 one, so a shape made for M 6.5 errs by two. \
                       Newmark-Hall also uses PGV: drag the magnitude, and it follows the model.",
            },
        ],
    },
    Chapter {
        title: "Boore & Joyner 1991",
        lessons: &[
            Lesson {
                id: "bj91-7",
                title: "Figure 7: attenuation in the east",
                link: "model=bj91&m=7&d=30&site=deep&refs=&view=attenuation&t=0.3&sweep=m:5,6,8",
                text: "Motion falls as 1/r at first, and faster beyond 100 km as the crust absorbs it. Type a period \
                       of 1 s for the figure’s other half: the curves straighten, and magnitude spreads them further \
                       apart.",
            },
            Lesson {
                id: "bj91-9",
                title: "Figure 9: two numbers for a code",
                link: "model=stochastic&m=7&d=32&site=deep&refs=eq11,eq12&view=psa&y_axis=log&t=0.1",
                text: "Equation 11 builds a spectrum from the values at 0.3 and 1 s, and misses the eastern peak \
                       near 0.1 s. Equation 12 uses the largest acceleration and velocity, wherever they fall. Go to \
                       320 km, where equation 11 falls short at long periods instead.",
            },
            Lesson {
                id: "east-west",
                title: "East against west",
                link: "model=bj91&with=jb82&m=6.5&d=50&site=deep&refs=eq12w&view=psa&y_axis=log&band=off&t=0.1",
                text: "On soil, the same earthquake is much richer in short periods in the east, where the crust and \
                       the site absorb less. Move out to 100 km and the gap widens. The dashed line is the paper’s \
                       own western summary, for the same random component as its eastern curve.",
            },
        ],
    },
    Chapter {
        title: "Site and source",
        lessons: &[
            Lesson {
                id: "bj91-3",
                title: "Figure 3: the site filter",
                link: "page=site&panel=filters&m=6.5&d=30",
                text: "Thick soil amplifies low frequencies and absorbs high ones, and thin soil does less of both. \
                       The paper’s filter joins thick soil’s amplification to nearly thin soil’s attenuation, so that \
                       it seldom falls far below either. Move κ₀ to see where the site stops amplifying.",
            },
            Lesson {
                id: "bj91-6",
                title: "Figure 6: what the equations miss",
                link: "page=site&panel=misfit&m=6.5&d=30&t=0.1",
                text: "Table 4 gives every magnitude one attenuation curve, which the simulations at 0.1 s do not \
                       share. The authors put the misfit where it does least harm, at small and distant earthquakes. \
                       Type a period of 1 or 4 s, and most of it goes, except near M 5.",
            },
            Lesson {
                id: "bj91-8",
                title: "Figure 8: soil against rock",
                link: "page=site&panel=response&m=6.5&d=20",
                text: "Deep soil more than doubles the motion from 0.15 to 3 s, and cuts it only below about 0.03 s. \
                       The rock here is this model without its soil; against the rock equations that it plots, the \
                       paper finds 1.4 to 2. Choose the upper 60 m, and the long periods fall back toward rock.",
            },
            Lesson {
                id: "bj91-a2",
                title: "Figure A2: reverberations",
                link: "page=site&panel=reverberations&soil=table1&m=6.5&d=30",
                text: "The direct wave alone gives a smooth curve, and each echo from the base of the soil sharpens \
                       the resonances. The quarter-wavelength method runs through their middle. Look at the impulse \
                       response to see how small the echoes are that do this.",
            },
            Lesson {
                id: "bj91-a3",
                title: "Figure A3: no step, no resonance",
                link: "page=site&panel=amplification&soil=nostep&m=6.5&d=30",
                text: "With no hard rock beneath it, the column has nothing to reflect from, and the resonances \
                       vanish. The simple method now falls up to 11% short (the paper finds about 25%). Give the last \
                       row of the column 3500 m/s, and resonances return.",
            },
        ],
    },
    Chapter {
        title: "Records and energy",
        lessons: &[
            Lesson {
                id: "oscillator",
                title: "Where one point comes from",
                link: "model=stochastic&m=6.5&d=20&site=deep&refs=&view=oscillator&sim=m:6.5;d:20;seed:1",
                text: "A simulated record shakes one oscillator, and only its largest swing goes into the spectrum. \
                       Press Play to watch it. Then move the cursor to another period, or change the damping.",
            },
            Lesson {
                id: "energy",
                title: "Energy against PSV",
                link: "model=stochastic&m=7.5&d=60&site=deep&refs=&view=energy&sim=m:7.5;d:60;seed:1",
                text: "PSV remembers one swing, while input energy adds up the whole of the shaking, so EV lies above \
                       it. Vea levels off at the ground’s peak velocity on the left; Ver does so beyond the \
                       right-hand edge. Raise the damping: PSV drops, while from 0.1 to 1 s the energy hardly moves.",
            },
            Lesson {
                id: "energy-distance",
                title: "Energy, magnitude and distance",
                link: "page=site&panel=energy&t=0.5",
                text: "Larger and more distant earthquakes shake for longer, so they put in more energy for the same \
                       PSV. Chapman and Snoke found this in recordings from 0.25 to 1 s; these curves are simulated, \
                       not their regression. Try 0.05 s, where the ratio falls at long distances, as theirs does at \
                       high frequencies.",
            },
        ],
    },
    Chapter {
        title: "Crouse & McGuire 1994",
        lessons: &[
            Lesson {
                id: "cm94-2",
                title: "Figure 2: attenuation and saturation",
                link: "model=cm94&m=7&d=10&site=b&refs=&band=off&view=attenuation&measure=pga&sweep=m:6,6.5,7.5",
                text: "Near the fault the magnitudes converge, since this equation lets motion saturate there. Move \
                       to class C and the curves fall more slowly. Then plot PSV at 1 s, which falls more slowly \
                       still.",
            },
            Lesson {
                id: "cm94-3",
                title: "Figure 3: reverse against strike-slip",
                link: "model=cm94&m=7&d=20&site=b&mech=rs&refs=&view=ratio&base=ss\
                       &pin=model:cm94;m:7;d:20;site:c;mech:rs;label:class C",
                text: "Each curve is a reverse fault’s spectrum over a strike-slip one’s, for class B and for class \
                       C. They disagree on the size of the effect and often on its sign, so the authors would not \
                       call it real. No slider but the site changes it.",
            },
            Lesson {
                id: "cm94-5",
                title: "Figure 5: four site classes",
                link: "model=cm94&m=7&d=10&site=c&refs=&view=psa&x_axis=linear&band=off&sweep=site",
                text: "Softer ground lifts the long periods most. At 1 s class C dips below the stiffer class B, an \
                       oddity that the authors point out and that carries into their Fv. Open the site factors view \
                       to see it there.",
            },
        ],
    },
    Chapter {
        title: "Johnson",
        lessons: &[
            Lesson {
                id: "johnson-magnitude",
                title: "Near-source shapes by magnitude",
                link: "model=johnson&m=6.5&d=10&site=rock&johnson_pga=1&refs=&sweep=m:4.8,5.5,7",
                text: "All these spectra have a PGA of 1 g, yet their velocity plateaus differ sixfold. A small \
                       earthquake can deliver a sharp peak with little behind it. The curve for ML 7 continues the \
                       tables’ trend, which is our assumption.",
            },
            Lesson {
                id: "johnson-site",
                title: "Near-source shapes by site",
                link: "model=johnson&m=5.7&d=10&site=deep&johnson_pga=1&refs=&sweep=site",
                text: "At the same PGA, the sites share nearly one acceleration plateau and part ways at longer \
                       periods. Raise the magnitude to 6.5, and deep alluvium pulls well clear of rock.",
            },
        ],
    },
];
