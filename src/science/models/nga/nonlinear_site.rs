//! The site term of Walling, Silva & Abrahamson (2008), by which soft soil amplifies strong motion less.

/// ln amplification = a ln x + b ln[(A + c xⁿ)/(A + c)], where x is Vs30 over the velocity above which the ground is
/// linear, and A is a motion on rock.
#[derive(Clone, Copy)]
pub struct NonlinearSite {
    pub a: f64,
    pub b: f64,
    pub c: f64,
    pub n: f64,
}

impl NonlinearSite {
    pub fn linear(self, x: f64) -> f64 {
        (self.a + self.b * self.n) * x.ln()
    }

    pub fn term(self, x: f64, rock: f64) -> f64 {
        let Self { a, b, c, n } = self;
        if x >= 1.0 { self.linear(x) } else { a * x.ln() + b * ((rock + c * x.powf(n)) / (rock + c)).ln() }
    }

    /// The term's derivative by ln A, through which the rock's scatter reaches the surface.
    pub fn slope(self, x: f64, rock: f64) -> f64 {
        let Self { b, c, n, .. } = self;
        if x >= 1.0 { 0.0 } else { b * rock * (1.0 / (rock + c * x.powf(n)) - 1.0 / (rock + c)) }
    }
}
