//! The site term of Walling, Silva & Abrahamson (2008), by which soft soil amplifies strong motion less.

/// The coefficients of ln amplification = a ln x + b ln[(A + c xⁿ)/(A + c)].
///
/// x is Vs30 divided by the velocity above which the ground is linear. A is a motion on rock.
#[derive(Clone, Copy)]
pub struct NonlinearSite {
    pub a: f64,
    pub b: f64,
    pub c: f64,
    pub n: f64,
}

impl NonlinearSite {
    /// The site term where the ground is linear.
    pub fn linear(self, x: f64) -> f64 {
        (self.a + self.b * self.n) * x.ln()
    }

    /// The site term for the rock motion `rock`. It is linear where x is at least 1.
    pub fn term(self, x: f64, rock: f64) -> f64 {
        let Self { a, b, c, n } = self;
        if x >= 1.0 { self.linear(x) } else { a * x.ln() + b * ((rock + c * x.powf(n)) / (rock + c)).ln() }
    }

    /// The site term's derivative with respect to ln A. It carries the scatter of the rock motion to the surface.
    pub fn slope(self, x: f64, rock: f64) -> f64 {
        let Self { b, c, n, .. } = self;
        if x >= 1.0 { 0.0 } else { b * rock * (1.0 / (rock + c * x.powf(n)) - 1.0 / (rock + c)) }
    }
}
