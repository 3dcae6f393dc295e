//! Finding the point at which a question's answer turns from no to yes.

use crate::base::budget::Limit;

/// The least number in `no + 1..=yes` at which `holds`. It is not asked about either end.
pub(crate) fn bisect(
    mut no: i128,
    mut yes: i128,
    mut holds: impl FnMut(i128) -> Result<bool, Limit>,
) -> Result<i128, Limit> {
    while no + 1 < yes {
        let middle = no.midpoint(yes);
        *(if holds(middle)? { &mut yes } else { &mut no }) = middle;
    }
    Ok(yes)
}

/// The same, with few questions when the answer is near `no`.
pub(crate) fn gallop(
    mut no: i128,
    yes: i128,
    mut holds: impl FnMut(i128) -> Result<bool, Limit>,
) -> Result<i128, Limit> {
    let mut stride = 1;
    while stride < yes - no && !holds(no + stride)? {
        (no, stride) = (no + stride, stride + stride);
    }
    bisect(no, yes.min(no + stride), holds)
}

/// As [`bisect`], where each yes comes with a number, no larger, that holds too. That one is often
/// the least, so every second question is whether one less holds.
pub(crate) fn descend(
    mut no: i128,
    mut yes: i128,
    holds: &mut dyn FnMut(i128) -> Result<Option<i128>, Limit>,
) -> Result<i128, Limit> {
    let mut is_next = true;
    while no + 1 < yes {
        let probe = if is_next { yes - 1 } else { no.midpoint(yes) };
        match holds(probe)? {
            Some(better) => yes = better,
            None => no = probe,
        }
        is_next = !is_next;
    }
    Ok(yes)
}
