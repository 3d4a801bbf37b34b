//! The quantities that headings name, including those that no reader uses.

use super::words::{Word, is_listed};
use crate::files::table::{Dimension, TableKind};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Quantity {
    #[default]
    Unknown,
    Time,
    Period,
    Frequency,
    /// An acceleration that is not called spectral.
    Acceleration,
    Velocity,
    Displacement,
    Psa,
    /// A spectral acceleration that is not called pseudo-acceleration.
    Sa,
    Psv,
    /// A spectral velocity that is not called pseudo-velocity.
    Sv,
    Sd,
    Pga,
    Pgv,
    Thickness,
    /// A depth that is said to be neither to the top nor to the base.
    Depth,
    Top,
    Bottom,
    Vs,
    Vp,
    Q,
    Qp,
    Damping,
    Density,
    Magnitude,
    Distance,
    /// A rate or a probability of exceedance, or a return period.
    Exceedance,
    /// A standard deviation, or another measure of scatter.
    Scatter,
    RowNumber,
    /// Something else that is known, such as a stress, a ratio or a longitude.
    Other,
}

use Quantity::*;

pub const DAMPING_WORDS: &str = "damp* amort* smorz* dämpf* sönüm* 阻尼 減衰";

/// The words that name each quantity, as [`is_listed`] reads them. Two neighbouring words may be written as one, as
/// `swave` is. The first match counts, so `Vs std` is a scatter and `Base acceleration` is an acceleration.
const NAMES: [(Quantity, &str); 29] = [
    (Scatter, "sigma sig std stdev stddev stdv deviation cov cv variance dispersion error err uncertainty"),
    (
        Other,
        "gyro* rotation* magnet* accuracy pressure temperature kpa mpa pa psf ksf psi tsf stress strain \
         poisson* modulus gmax water cum cumulative tau phi epsilon residual* fourier fas usable useable \
         vs30 ratio arias",
    ),
    (Psa, "psa paa psacc* pseudoacc* pseudospectralacc* pseudoabs*"),
    (Psv, "psv psrv psvel* pseudovel*"),
    (Sa, "sa sae saa sar sve sad spectralacc*"),
    (Sv, "sv spectralvel*"),
    (Sd, "sd sde psd spectraldisp*"),
    (Pga, "pga amax"),
    (Pgv, "pgv vmax"),
    (Acceleration, "acc* acel* accél* beschl* ivme ускор* 加速度"),
    (Vp, "vp pwave* pvel* compression* p波"),
    (Vs, "vs swv swave* svel* shearwave* shearvel* 剪切波速 せん断波速度"),
    (Velocity, "vel veloc* vitesse geschw* speed 速度"),
    (Displacement, "dis disp displ* dsp desp* déplac* sposta* 位移 変位"),
    (Exceedance, "poe afe annual* exceed* probability return"),
    (Period, "period* périod* períod* periyot период* 周期"),
    (Frequency, "freq* fréq* frec* frek* частот* 频率 振動数 周波数"),
    (Thickness, "thick* thk espesor* spessore épaisseur dicke mächtigkeit kalınlık 厚"),
    (Bottom, "bottom bot zbot base"),
    (Top, "top ztop"),
    (Depth, "depth* profond* profund* tiefe derinlik 深"),
    (Damping, DAMPING_WORDS),
    (Qp, "qp qa"),
    (Q, "qs qb qualityfactor"),
    (Density, "dens* rho unitweight unitwt weight wt gamma dichte 密度"),
    (Time, "time* zeit temps tempo tiempo zaman elapsed время 时间 時間 時刻"),
    (Magnitude, "magnitude mag mw ml richter"),
    (Distance, "dist distance rjb rrup repi rhyp rhypo"),
    (
        Other,
        "lon lat longitude latitude altitude elevation temp note* comment* remark* factor amplification count counts \
         pgd pi ocr spt nvalue plasticity",
    ),
];

/// The symbols that name a quantity in one kind of table, when they are the whole name.
const SYMBOLS: [(TableKind, Quantity, &str); 16] = [
    (TableKind::Record, Time, "t"),
    (TableKind::Record, Acceleration, "a ax ay az ag"),
    (TableKind::Record, Displacement, "d dx dy dz"),
    (TableKind::Spectrum, Period, "t tn per"),
    (TableKind::Spectrum, Frequency, "f fn omega"),
    (TableKind::Spectrum, Sa, "se set"),
    (TableKind::Soil, Thickness, "h hl hi dz dh th"),
    (TableKind::Soil, Depth, "z"),
    (TableKind::Soil, Top, "from depthfrom fromdepth"),
    (TableKind::Soil, Bottom, "to depthto todepth"),
    (TableKind::Soil, Vs, "v beta"),
    (TableKind::Soil, Vp, "alpha"),
    (TableKind::Soil, Q, "q"),
    (TableKind::Soil, Other, "n"),
    (TableKind::Soil, Damping, "xi ksi zeta dmin ds"),
    (TableKind::Soil, Density, "dn ro uw"),
];

const ROW_NUMBERS: &str = "index idx no nr num number row step id unnamed layer layerno layernumber sampleno serial";

impl Quantity {
    /// The quantity that the words name, and the indices of the words that name it. `ignored` rules out some
    /// quantities.
    pub(super) fn named_by(words: &[Word], ignored: impl Fn(Self, &str) -> bool) -> Option<(Self, Vec<usize>)> {
        let single = words.iter().enumerate().map(|(index, word)| (word.text.clone(), vec![index]));
        let pairs = words.windows(2).enumerate().filter(|(_, pair)| pair[0].phrase == pair[1].phrase);
        // A pair of short words, such as `s a`, would match by chance.
        let joined = pairs
            .map(|(index, pair)| (format!("{}{}", pair[0].text, pair[1].text), vec![index, index + 1]))
            .filter(|(term, _)| term.len() >= 4);
        let terms: Vec<(String, Vec<usize>)> = single.chain(joined).collect();
        NAMES.iter().find_map(|&(quantity, list)| {
            let (_, indices) = terms.iter().find(|(term, _)| is_listed(term, list) && !ignored(quantity, term))?;
            Some((quantity, indices.clone()))
        })
    }

    /// The quantity that a whole name stands for in a kind of table.
    pub(super) fn of_symbol(symbol: &str, kind: TableKind) -> Option<Self> {
        let found = SYMBOLS.iter().find(|(own_kind, _, list)| *own_kind == kind && is_listed(symbol, list));
        found.map(|&(_, quantity, _)| quantity).or(is_listed(symbol, ROW_NUMBERS).then_some(RowNumber))
    }

    /// The quantity that a unit suggests by itself.
    pub(super) fn of_dimension(dimension: Dimension) -> Self {
        match dimension {
            Dimension::Time => Time,
            Dimension::Frequency => Frequency,
            Dimension::Length => Displacement,
            Dimension::Velocity => Velocity,
            Dimension::Acceleration => Acceleration,
            Dimension::Density => Density,
            Dimension::Ratio => Unknown,
        }
    }

    pub fn dimension(self) -> Option<Dimension> {
        Some(match self {
            Time | Period => Dimension::Time,
            Frequency => Dimension::Frequency,
            Acceleration | Psa | Sa | Pga => Dimension::Acceleration,
            Velocity | Psv | Sv | Pgv | Vs | Vp => Dimension::Velocity,
            Displacement | Sd | Thickness | Depth | Top | Bottom | Distance => Dimension::Length,
            Damping => Dimension::Ratio,
            Density => Dimension::Density,
            Unknown | Q | Qp | Magnitude | Exceedance | Scatter | RowNumber | Other => return None,
        })
    }

    pub fn is_acceleration(self) -> bool {
        matches!(self, Psa | Sa | Acceleration)
    }

    pub fn is_spectral(self) -> bool {
        matches!(self, Psa | Sa | Psv | Sv | Sd)
    }

    /// What a notice calls a column of this quantity when it is left out.
    pub fn noun(self) -> Option<&'static str> {
        Some(match self {
            Velocity | Psv | Sv | Pgv => "velocity",
            Displacement | Sd => "displacement",
            Vp => "P-wave velocity",
            Qp => "the Q of P waves",
            Scatter => "scatter",
            _ => return None,
        })
    }
}
