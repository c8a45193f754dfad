//! Putting the items of a row or a column in order.

/// Sorts items by the coordinate that each would like to have. Fractions of a unit are dropped, so
/// that items which differ only by rounding error keep their order.
pub fn sort_by_coordinate(items: &mut [usize], coordinate: impl Fn(usize) -> f64) {
    // Adding zero turns a negative zero, which would sort first, into a plain one.
    let mut keyed: Vec<(f64, usize)> = items
        .iter()
        .map(|&item| (coordinate(item).trunc() + 0.0, item))
        .collect();
    keyed.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    for (slot, (_, item)) in items.iter_mut().zip(keyed) {
        *slot = item;
    }
}
