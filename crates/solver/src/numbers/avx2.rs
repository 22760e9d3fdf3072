//! Four lanes on AVX2. `wide` fixes its instructions at compile time; this is chosen at run time.
//!
//! Safety: only `vectorised!` names [`Avx2`], and only after it has detected AVX2.

use super::lanes::Real;
use std::arch::x86_64::*;
use std::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Sub};

#[derive(Clone, Copy)]
pub struct Avx2(__m256d);

#[target_feature(enable = "avx2")]
pub fn enabled<S, T>(subject: &mut S, kernel: impl FnOnce(&mut S) -> T) -> T {
    // Only a frame that holds an aligned value spills its lanes to aligned slots. Other slots can
    // straddle two pages, which slows a kernel by half in some runs.
    std::hint::black_box(&mut Avx2::splat(0.0));
    kernel(subject)
}

macro_rules! operators {
    ($($operator:ident $method:ident $instruction:ident),*) => {$(
        impl $operator for Avx2 {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(unsafe { $instruction(self.0, other.0) })
            }
        }
        impl $operator<f64> for Avx2 {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(Self::splat(other))
            }
        }
    )*};
}
operators!(
    Add add _mm256_add_pd, Sub sub _mm256_sub_pd, Mul mul _mm256_mul_pd, Div div _mm256_div_pd,
    BitAnd bitand _mm256_and_pd, BitOr bitor _mm256_or_pd
);

impl Neg for Avx2 {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self(unsafe { _mm256_xor_pd(self.0, _mm256_set1_pd(-0.0)) })
    }
}

impl Not for Avx2 {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(unsafe { _mm256_xor_pd(self.0, _mm256_castsi256_pd(_mm256_set1_epi64x(-1))) })
    }
}

impl Real for Avx2 {
    const LANES: usize = 4;
    type Mask = Self;

    #[inline(always)]
    fn apart<T>(work: impl FnOnce() -> T) -> T {
        unsafe {
            enabled(
                &mut (),
                #[inline(always)]
                |_| work(),
            )
        }
    }
    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(unsafe { _mm256_set1_pd(value) })
    }
    #[inline(always)]
    fn load(values: &[f64]) -> Self {
        Self(unsafe { _mm256_loadu_pd(values[..4].as_ptr()) })
    }
    #[inline(always)]
    fn store(self, values: &mut [f64]) {
        unsafe { _mm256_storeu_pd(values[..4].as_mut_ptr(), self.0) }
    }
    #[inline(always)]
    fn sqrt(self) -> Self {
        Self(unsafe { _mm256_sqrt_pd(self.0) })
    }
    #[inline(always)]
    fn abs(self) -> Self {
        Self(unsafe { _mm256_andnot_pd(_mm256_set1_pd(-0.0), self.0) })
    }
    // The operands are swapped so that ties and NaN resolve as in wasm's pmin and pmax.
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        Self(unsafe { _mm256_min_pd(other.0, self.0) })
    }
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        Self(unsafe { _mm256_max_pd(other.0, self.0) })
    }
    #[inline(always)]
    fn lt(self, other: Self) -> Self {
        Self(unsafe { _mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0) })
    }
    #[inline(always)]
    fn le(self, other: Self) -> Self {
        Self(unsafe { _mm256_cmp_pd::<_CMP_LE_OQ>(self.0, other.0) })
    }
    #[inline(always)]
    fn select(mask: Self, if_true: Self, if_false: Self) -> Self {
        Self(unsafe { _mm256_blendv_pd(if_false.0, if_true.0, mask.0) })
    }
    #[inline(always)]
    fn all(mask: Self) -> bool {
        unsafe { _mm256_movemask_pd(mask.0) == 0b1111 }
    }
}
