//! Sums and products of fractions, in lowest terms.
//!
//! The operators of `BigRational` give the same, but find common factors one bit at a time, which
//! was most of the time that a table of values took.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

/// The denominator is above 0.
pub(super) fn ratio(numerator: i64, denominator: i64) -> BigRational {
    reduced(numerator.into(), denominator.into())
}

pub(super) fn sum(a: &BigRational, b: &BigRational) -> BigRational {
    if b.is_zero() {
        return a.clone();
    }
    reduced(a.numer() * b.denom() + b.numer() * a.denom(), a.denom() * b.denom())
}

pub(super) fn product(a: &BigRational, b: &BigRational) -> BigRational {
    if a.is_zero() {
        return BigRational::zero();
    }
    reduced(a.numer() * b.numer(), a.denom() * b.denom())
}

/// The length of the numerator or the denominator, whichever is longer.
pub(super) fn bits(value: &BigRational) -> u64 {
    value.numer().bits().max(value.denom().bits())
}

/// The denominator is above 0.
pub(super) fn reduced(numerator: BigInt, denominator: BigInt) -> BigRational {
    let common = BigInt::from(gcd(numerator.magnitude().clone(), denominator.magnitude().clone()));
    if common.bits() == 1 {
        return BigRational::new_raw(numerator, denominator);
    }
    BigRational::new_raw(numerator / &common, denominator / &common)
}

fn gcd(mut a: BigUint, mut b: BigUint) -> BigUint {
    while !b.is_zero() {
        if let (Some(mut a), Some(mut b)) = (a.to_u64(), b.to_u64()) {
            while b != 0 {
                (a, b) = (b, a % b);
            }
            return a.into();
        }
        let rest = a % &b;
        (a, b) = (b, rest);
    }
    a
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_are_those_of_the_operators() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut whole = |lowest| {
            let factors = 0..random.u8(0..40);
            factors.fold(BigInt::from(random.i8(lowest..4)), |all, _| all * random.u8(1..))
        };
        for _ in 0..500 {
            let [a, b] = [(); 2].map(|()| BigRational::new(whole(-3), whole(1)));
            assert_eq!(sum(&a, &b).into_raw(), (&a + &b).into_raw(), "{a} + {b}");
            assert_eq!(product(&a, &b).into_raw(), (&a * &b).into_raw(), "{a} * {b}");
        }
    }
}
