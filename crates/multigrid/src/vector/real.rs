//! The two floating-point types that the tuned kernels are compiled for, and their SIMD vectors.

use core::array::from_fn;
use core::fmt::Debug;
use core::ops::{Add, Div, Mul, Sub};
use core::panic::{RefUnwindSafe, UnwindSafe};

use num_traits::{NumAssign, Signed};
use wide::{f32x4, f64x2};

/// What the lanes of a vector do side by side.
pub trait Arithmetic:
    Copy + Default + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
}

impl Arithmetic for f64x2 {}
impl Arithmetic for f32x4 {}

/// `f64`, with two values in a vector, or `f32`, with four.
pub trait Real:
    Copy + Default + Debug + NumAssign + Signed + Into<f64> + Send + Sync + UnwindSafe + RefUnwindSafe + 'static
{
    /// A vector of 128 bits.
    type Lanes: Arithmetic;
    /// Its values.
    const WIDTH: usize;

    /// The nearest value.
    fn of(value: f64) -> Self;
    /// The nearest value in every lane.
    fn splat(value: f64) -> Self::Lanes;
    /// The value in one lane.
    fn lane(lanes: Self::Lanes, index: usize) -> Self;
    /// Up to [`Self::WIDTH`] values, and zeros after them.
    fn load(values: &[Self]) -> Self::Lanes;
    /// Fills up to [`Self::WIDTH`] values.
    fn store(lanes: Self::Lanes, values: &mut [Self]);
    /// Turns two vectors from west to east into one of even columns and one of odd columns.
    fn split(vectors: [Self::Lanes; 2]) -> [Self::Lanes; 2];
    /// The inverse of [`Self::split`].
    fn interleave(vectors: [Self::Lanes; 2]) -> [Self::Lanes; 2];
    /// Stretch number `index` of a row, in stretches of [`UNROLLED`] vectors.
    fn block<E>(row: &[E], index: usize) -> &[E];
    /// The same, to be changed.
    fn block_mut<E>(row: &mut [E], index: usize) -> &mut [E];
}

/// The vector of a type.
pub(crate) type Lanes<T> = <T as Real>::Lanes;

/// The vectors in one turn of a loop. Browsers check the stack and advance every pointer at each turn.
pub(crate) const UNROLLED: usize = 8;

macro_rules! real {
    ($real:ty, $lanes:ty, $width:literal) => {
        impl Real for $real {
            type Lanes = $lanes;
            const WIDTH: usize = $width;

            #[inline(always)]
            fn of(value: f64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn splat(value: f64) -> $lanes {
                <$lanes>::splat(Self::of(value))
            }

            #[inline(always)]
            fn lane(lanes: $lanes, index: usize) -> Self {
                lanes.to_array()[index]
            }

            #[inline(always)]
            fn load(values: &[Self]) -> $lanes {
                let mut all = [0.0; $width];
                all[..values.len()].copy_from_slice(values);
                all.into()
            }

            #[inline(always)]
            fn store(lanes: $lanes, values: &mut [Self]) {
                values.copy_from_slice(&lanes.to_array()[..values.len()]);
            }

            #[inline(always)]
            fn split([first, second]: [$lanes; 2]) -> [$lanes; 2] {
                let all = [first.to_array(), second.to_array()];
                let half = |parity: usize| -> [Self; $width] {
                    from_fn(|lane| all.as_flattened()[2 * lane + parity])
                };
                [<$lanes>::from(half(0)), <$lanes>::from(half(1))]
            }

            #[inline(always)]
            fn interleave([even, odd]: [$lanes; 2]) -> [$lanes; 2] {
                let all = [even.to_array(), odd.to_array()];
                let half =
                    |first: usize| -> [Self; $width] { from_fn(|lane| all[lane % 2][first + lane / 2]) };
                [<$lanes>::from(half(0)), <$lanes>::from(half($width / 2))]
            }

            #[inline(always)]
            fn block<E>(row: &[E], index: usize) -> &[E] {
                &row.as_chunks::<{ UNROLLED * $width }>().0[index]
            }

            #[inline(always)]
            fn block_mut<E>(row: &mut [E], index: usize) -> &mut [E] {
                &mut row.as_chunks_mut::<{ UNROLLED * $width }>().0[index]
            }
        }
    };
}

real!(f64, f64x2, 2);
real!(f32, f32x4, 4);

/// Conversions of two values. Taking a vector apart for them would make the compiler split the whole loop.
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub(crate) mod pair {
    use core::arch::wasm32::{f32x4_demote_f64x2_zero, f64x2_promote_low_f32x4, u64x2, u64x2_extract_lane};

    use bytemuck::cast;

    #[inline(always)]
    pub fn rounded(lanes: wide::f64x2) -> [f32; 2] {
        cast(u64x2_extract_lane::<0>(f32x4_demote_f64x2_zero(cast(lanes))))
    }

    #[inline(always)]
    pub fn widened(values: [f32; 2]) -> wide::f64x2 {
        cast(f64x2_promote_low_f32x4(u64x2(cast(values), 0)))
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub(crate) mod pair {
    #[inline(always)]
    pub fn rounded(lanes: wide::f64x2) -> [f32; 2] {
        lanes.to_array().map(|value| value as f32)
    }

    #[inline(always)]
    pub fn widened(values: [f32; 2]) -> wide::f64x2 {
        values.map(f64::from).into()
    }
}
