//! Non-negative rational numbers, read and written without rounding.

use num_rational::Ratio;
use std::fmt;

/// A weight or a payoff: a fraction in lowest terms, never rounded. It prints as `2` or `1/3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exact(Ratio<u128>);

const NOT_A_NUMBER: &str = "is not a number; write it like 2, 0.25 or 1/3";
const TOO_LONG: &str =
    "is too large or too fine: a numerator or denominator may have 38 digits at most";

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

    pub(crate) fn checked_add(self, other: Self) -> Option<Self> {
        if self.denominator() == other.denominator() {
            return Some(Self::new(
                self.numerator().checked_add(other.numerator())?,
                self.denominator(),
            ));
        }
        let shared = num_integer::gcd(self.denominator(), other.denominator());
        let mine = other.denominator() / shared;
        let theirs = self.denominator() / shared;
        let sum = self
            .numerator()
            .checked_mul(mine)?
            .checked_add(other.numerator().checked_mul(theirs)?)?;
        Some(Self::new(sum, self.denominator().checked_mul(mine)?))
    }

    /// Reads an edge's weight: a positive integer, decimal or `p/q`.
    pub(crate) fn weight(text: &str) -> Result<Self, String> {
        match Self::weight_or_zero(text)? {
            weight if weight.numerator() == 0 => Err(format!(
                "the weight {} is zero; weights must be positive",
                crate::display::quote(text)
            )),
            weight => Ok(weight),
        }
    }

    pub(crate) fn weight_or_zero(text: &str) -> Result<Self, String> {
        Self::parse(text)
            .map_err(|cause| format!("the weight {} {cause}", crate::display::quote(text)))
    }

    /// The nearest double, or one next to it.
    pub(crate) fn approximate(self) -> f64 {
        self.numerator() as f64 / self.denominator() as f64
    }

    /// Reads a bonus: a non-negative integer, which may be written like `2.0`.
    pub(crate) fn bonus(text: &str) -> Result<u64, String> {
        Self::parse(text)
            .and_then(|bonus| match bonus.denominator() {
                1 => u64::try_from(bonus.numerator())
                    .map_err(|_| "is too large: bonuses are below 2^64"),
                _ => Err("is not a whole number, as bonuses must be"),
            })
            .map_err(|cause| format!("the bonus {} {cause}", crate::display::quote(text)))
    }

    /// Whether `text` is written as a number, whatever its sign and size.
    pub(crate) fn is_numeral(text: &str) -> bool {
        Self::parse(text.trim().trim_start_matches(['-', '−'])) != Err(NOT_A_NUMBER)
    }

    fn parse(text: &str) -> Result<Self, &'static str> {
        let text = text.trim();
        if let Some(rest) = text.strip_prefix(['-', '−']) {
            return Err(if rest.starts_with(|c: char| c.is_ascii_digit()) {
                "is negative"
            } else {
                NOT_A_NUMBER
            });
        }
        let text = text.strip_prefix('+').unwrap_or(text);
        if let Some((numerator, denominator)) = text.split_once('/') {
            return match (digits(numerator.trim())?, digits(denominator.trim())?) {
                (_, 0) => Err("divides by zero"),
                (numerator, denominator) => Ok(Self::new(numerator, denominator)),
            };
        }
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            return digits(text).map(Self::whole);
        }
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let size = i64::try_from(digits(
            exponent.strip_prefix(['+', '-']).unwrap_or(exponent),
        )?)
        .or(Err(TOO_LONG))?;
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let all = format!("{whole}{fraction}");
        let significant = all.trim_end_matches('0');
        if significant.is_empty() {
            return digits(&all).map(Self::whole);
        }
        let value = digits(significant)?;
        let shift = (all.len() - significant.len()) as i64 - fraction.len() as i64;
        let exponent = if exponent.starts_with('-') {
            -size
        } else {
            size
        }
        .saturating_add(shift);
        let power = u32::try_from(exponent.unsigned_abs())
            .ok()
            .and_then(|e| 10u128.checked_pow(e))
            .ok_or(TOO_LONG)?;
        if exponent < 0 {
            Ok(Self::new(value, power))
        } else {
            value.checked_mul(power).map(Self::whole).ok_or(TOO_LONG)
        }
    }

    /// The decimal form, if there is one that survives a program that reads it as a double and
    /// writes it back.
    pub(crate) fn decimal(self) -> Option<String> {
        let text = self.approximate().to_string();
        (Self::parse(&text) == Ok(self)).then_some(text)
    }
}

fn digits(text: &str) -> Result<u128, &'static str> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(NOT_A_NUMBER);
    }
    text.parse().or(Err(TOO_LONG))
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
            assert!(Exact::weight(text).unwrap_err().contains(cause), "{text}");
        }
        assert!(Exact::bonus("1.5").unwrap_err().contains("whole"));
        assert_eq!(Exact::bonus("2.0"), Ok(2));
    }
}
