//! Eight numbers computed side by side.
//!
//! Four independent vectors hide the latency of the oscillator's recurrence. They are spelled out and
//! forced inline because a build for size neither unrolls loops nor inlines `wide`'s own wider types.

use std::ops::{Add, Mul, Sub};

use wide::f64x2;

pub const LANES: usize = 8;

#[derive(Clone, Copy, Default)]
pub struct Lanes([f64x2; LANES / 2]);

macro_rules! each_vector {
    ($index:ident => $value:expr) => {
        Lanes([
            {
                let $index = 0;
                $value
            },
            {
                let $index = 1;
                $value
            },
            {
                let $index = 2;
                $value
            },
            {
                let $index = 3;
                $value
            },
        ])
    };
}

impl Lanes {
    #[inline(always)]
    pub fn splat(value: f64) -> Self {
        // `f64x2::splat` goes through memory in a build for size, which halves the oscillator's speed.
        let vector = f64x2::from([value, value]);
        Self([vector, vector, vector, vector])
    }

    #[inline(always)]
    pub fn get(&self, lane: usize) -> f64 {
        self.0[lane / 2].as_array()[lane % 2]
    }

    pub fn set(&mut self, lane: usize, value: f64) {
        self.0[lane / 2].as_mut_array()[lane % 2] = value;
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        each_vector!(i => self.0[i].abs())
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        each_vector!(i => self.0[i].fast_max(other.0[i]))
    }
}

macro_rules! operator {
    ($name:ident, $method:ident) => {
        impl $name for Lanes {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                each_vector!(i => self.0[i].$method(other.0[i]))
            }
        }
    };
}

operator!(Add, add);
operator!(Sub, sub);
operator!(Mul, mul);
