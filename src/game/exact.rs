//! Non-negative rational numbers, read and written without rounding.

use crate::display::quote;
use crate::error::Error;
use num_rational::Ratio;
use std::fmt;

/// A weight or a payoff: a fraction in lowest terms, never rounded. It prints as `2` or `1/3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exact(Ratio<u128>);

/// The hyphen, and the minus sign of typeset text.
const MINUS_SIGNS: [char; 2] = ['-', '−'];

/// Why a text is refused as a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Refusal {
    NotANumber,
    Negative,
    DividesByZero,
    TooLong,
    ZeroWeight,
    FractionalBonus,
    HugeBonus,
}

impl Refusal {
    /// The error for this refusal. `noun` says what `text` was read as: a weight or a bonus.
    fn error(self, noun: &str, text: &str) -> Error {
        let why = match self {
            Self::NotANumber => "is not a number; write it like 2, 0.25 or 1/3",
            Self::Negative => "is negative",
            Self::DividesByZero => "divides by zero",
            Self::TooLong => {
                "is too large or too fine: a numerator or denominator may have 38 digits at most"
            }
            Self::ZeroWeight => "is zero; weights must be positive",
            Self::FractionalBonus => "is not a whole number, as bonuses must be",
            Self::HugeBonus => "is too large: bonuses are below 2^64",
        };
        let cause = format!("the {noun} {} {why}", quote(text));
        match self {
            Self::TooLong | Self::HugeBonus => Error::too_large(cause),
            _ => Error::new(cause),
        }
    }
}

impl Exact {
    pub(crate) const ONE: Self = Self::whole(1);

    pub(crate) const fn whole(value: u128) -> Self {
        Self(Ratio::new_raw(value, 1))
    }

    pub(crate) fn new(numerator: u128, denominator: u128) -> Self {
        if denominator == 1 {
            Self::whole(numerator)
        } else {
            Self(Ratio::new(numerator, denominator))
        }
    }

    /// `p` of `p/q`.
    pub fn numerator(self) -> u128 {
        *self.0.numer()
    }

    /// `q` of `p/q`; 1 for a whole number.
    pub fn denominator(self) -> u128 {
        *self.0.denom()
    }

    /// The sum, unless it has too many digits.
    pub(crate) fn checked_add(self, other: Self) -> Option<Self> {
        if self.denominator() == other.denominator() {
            let numerator = self.numerator().checked_add(other.numerator())?;
            return Some(Self::new(numerator, self.denominator()));
        }
        let denominator = checked_lcm(self.denominator(), other.denominator())?;
        let left = self.checked_scale(denominator)?;
        let right = other.checked_scale(denominator)?;
        Some(Self::new(left.checked_add(right)?, denominator))
    }

    /// The number times `scale`, which must be a multiple of its denominator. `None` on overflow.
    pub(crate) fn checked_scale(self, scale: u128) -> Option<u128> {
        self.numerator().checked_mul(scale / self.denominator())
    }

    /// The number as an `f64`, which may be rounded.
    pub(crate) fn approximate(self) -> f64 {
        self.numerator() as f64 / self.denominator() as f64
    }

    /// Reads an edge's weight: a positive integer, decimal or `p/q`.
    pub(crate) fn weight(text: &str) -> Result<Self, Error> {
        let weight = Self::weight_or_zero(text)?;
        if weight.numerator() == 0 {
            return Err(Refusal::ZeroWeight.error("weight", text));
        }
        Ok(weight)
    }

    /// Like [`Self::weight`], but zero is accepted too.
    pub(crate) fn weight_or_zero(text: &str) -> Result<Self, Error> {
        Self::parse(text).map_err(|refusal| refusal.error("weight", text))
    }

    /// Reads a bonus: a non-negative integer, which may be written like `2.0`.
    pub(crate) fn bonus(text: &str) -> Result<u64, Error> {
        let error = |refusal: Refusal| refusal.error("bonus", text);
        let bonus = Self::parse(text).map_err(error)?;
        if bonus.denominator() != 1 {
            return Err(error(Refusal::FractionalBonus));
        }
        u64::try_from(bonus.numerator()).map_err(|_| error(Refusal::HugeBonus))
    }

    /// Whether `text` is written as a number, whatever its sign and size.
    pub(crate) fn is_numeral(text: &str) -> bool {
        let unsigned = text.trim().trim_start_matches(MINUS_SIGNS);
        Self::parse(unsigned) != Err(Refusal::NotANumber)
    }

    fn parse(text: &str) -> Result<Self, Refusal> {
        let text = text.trim();
        if let Some(rest) = text.strip_prefix(MINUS_SIGNS) {
            if rest.starts_with(|c: char| c.is_ascii_digit()) {
                return Err(Refusal::Negative);
            }
            return Err(Refusal::NotANumber);
        }
        let text = text.strip_prefix('+').unwrap_or(text);
        if let Some((numerator, denominator)) = text.split_once('/') {
            Self::parse_fraction(numerator, denominator)
        } else if text.bytes().all(|byte| byte.is_ascii_digit()) {
            parse_digits(text).map(Self::whole)
        } else {
            Self::parse_decimal(text)
        }
    }

    fn parse_fraction(numerator: &str, denominator: &str) -> Result<Self, Refusal> {
        let numerator = parse_digits(numerator.trim())?;
        let denominator = parse_digits(denominator.trim())?;
        if denominator == 0 {
            return Err(Refusal::DividesByZero);
        }
        Ok(Self::new(numerator, denominator))
    }

    /// Reads `2.50`, `.5` or `25e-2`.
    fn parse_decimal(text: &str) -> Result<Self, Refusal> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let exponent = parse_exponent(exponent)?;
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = format!("{whole}{fraction}");

        // Trailing zeros go into the exponent, so that they do not count towards the 38 digits that
        // a `u128` holds.
        let significant = digits.trim_end_matches('0');
        if significant.is_empty() {
            return parse_digits(&digits).map(Self::whole);
        }
        let value = parse_digits(significant)?;
        let trailing_zeros = digits.len() - significant.len();
        let exponent = exponent.saturating_add(trailing_zeros as i64 - fraction.len() as i64);

        let power = power_of_ten(exponent.unsigned_abs()).ok_or(Refusal::TooLong)?;
        if exponent < 0 {
            Ok(Self::new(value, power))
        } else {
            value
                .checked_mul(power)
                .map(Self::whole)
                .ok_or(Refusal::TooLong)
        }
    }

    /// The decimal form, if there is one that survives a program that reads it as a double and
    /// writes it back.
    pub(crate) fn decimal(self) -> Option<String> {
        let text = self.approximate().to_string();
        (Self::parse(&text) == Ok(self)).then_some(text)
    }
}

/// The least common multiple, unless it overflows.
pub fn checked_lcm(a: u128, b: u128) -> Option<u128> {
    a.checked_mul(b / num_integer::gcd(a, b))
}

fn power_of_ten(exponent: u64) -> Option<u128> {
    10u128.checked_pow(u32::try_from(exponent).ok()?)
}

fn parse_exponent(text: &str) -> Result<i64, Refusal> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let size = i64::try_from(parse_digits(unsigned)?).map_err(|_| Refusal::TooLong)?;
    Ok(if text.starts_with('-') { -size } else { size })
}

fn parse_digits(text: &str) -> Result<u128, Refusal> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Refusal::NotANumber);
    }
    text.parse().map_err(|_| Refusal::TooLong)
}

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator() {
            1 => write!(f, "{}", self.numerator()),
            denominator => write!(f, "{}/{denominator}", self.numerator()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_add_exactly() {
        let weight = |text| Exact::weight(text).unwrap();
        assert_eq!(
            weight("0.1").checked_add(weight("0.2")),
            Some(weight("0.3"))
        );
        for (text, value) in [
            ("2.50", "5/2"),
            ("1e3", "1000"),
            ("25E-2", "1/4"),
            (" 2 / 6 ", "1/3"),
            (".5", "1/2"),
        ] {
            assert_eq!(weight(text).to_string(), value);
        }
        assert_eq!(weight("1/4").decimal().as_deref(), Some("0.25"));
        assert_eq!(weight("1/3").decimal(), None);
    }

    #[test]
    fn bad_numbers_say_why() {
        let cases = [
            ("0.0", "zero"),
            ("-1", "negative"),
            ("1/0", "divides by zero"),
            ("1e999999999", "too large"),
            ("1e-999999999", "too fine"),
            ("", "not a number"),
            (".", "not a number"),
            ("NaN", "not a number"),
        ];
        for (text, cause) in cases {
            assert!(
                Exact::weight(text).unwrap_err().to_string().contains(cause),
                "{text}"
            );
        }
        assert!(
            Exact::bonus("1.5")
                .unwrap_err()
                .to_string()
                .contains("whole")
        );
        assert_eq!(Exact::bonus("2.0"), Ok(2));
    }
}
