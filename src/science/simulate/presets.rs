//! The soil columns that Boore and Joyner (1991) discuss.

use super::{Column, Layer};

/// Table 1 gives every layer the same density.
const fn layer(thickness_m: f64, vs_m_s: f64, q: f64) -> Layer {
    Layer { thickness_m, vs_m_s, q, density_g_cm3: 2.0 }
}

const TABLE_1: [Layer; 30] = [
    layer(0.9, 285.0, 10.0),
    layer(1.7, 320.0, 10.0),
    layer(3.2, 384.0, 10.0),
    layer(2.9, 427.0, 10.0),
    layer(3.8, 463.0, 10.0),
    layer(4.4, 500.0, 10.0),
    layer(4.1, 524.0, 10.0),
    layer(4.9, 555.0, 10.0),
    layer(4.6, 570.0, 10.0),
    layer(4.9, 590.0, 10.0),
    layer(5.8, 607.0, 10.0),
    layer(5.2, 628.0, 10.0),
    layer(5.5, 643.0, 10.0),
    layer(5.2, 661.0, 10.0),
    layer(5.5, 674.0, 10.0),
    layer(6.1, 689.0, 10.0),
    layer(6.1, 707.0, 10.0),
    layer(6.1, 719.0, 10.0),
    layer(6.1, 732.0, 20.0),
    layer(6.1, 744.0, 20.0),
    layer(7.0, 759.0, 20.0),
    layer(6.1, 771.0, 20.0),
    layer(6.7, 783.0, 20.0),
    layer(6.7, 792.0, 20.0),
    layer(6.6, 808.0, 20.0),
    layer(7.2, 820.0, 20.0),
    layer(7.0, 832.0, 50.0),
    layer(7.0, 838.0, 50.0),
    layer(502.9, 853.0, 50.0),
    layer(f64::INFINITY, 3500.0, 9999.0),
];

const THIN_DEPTH_M: f64 = 60.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    /// The column of Table 1, which is 650 m of soil on rock.
    Table1,
    /// The thin section of Figure 3.
    Upper60m,
    /// The column of Figure A3, in which the deepest soil is the half-space.
    NoStep,
    BareRock,
}

impl Preset {
    pub fn column(self) -> Column {
        let deep = Column::from_valid(TABLE_1.to_vec());
        let rows = match self {
            Self::Table1 => return deep,
            Self::Upper60m => {
                // The cut layer keeps the table's precision, so that it reads well in an editor.
                let rounded = |layer: Layer| Layer { thickness_m: (layer.thickness_m * 10.0).round() / 10.0, ..layer };
                deep.down_to(THIN_DEPTH_M).map(rounded).chain([deep.half_space()]).collect()
            }
            Self::NoStep => deep.layers().to_vec(),
            Self::BareRock => vec![deep.half_space()],
        };
        Column::from_valid(rows)
    }
}
