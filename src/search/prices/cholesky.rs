//! Solves a small positive definite system. A linear algebra crate would outweigh the whole solver.

/// The lower triangle `L` with `L · Lᵀ` equal to the matrix, row by row.
pub(super) struct Cholesky {
    factor: Vec<f64>,
    size: usize,
}

impl Cholesky {
    /// Where rounding leaves nothing of a pivot, it counts as infinite. Solutions then do not move in
    /// that direction, and are still good in the others.
    pub fn of(mut matrix: Vec<f64>, size: usize) -> Self {
        for row in 0..size {
            for column in 0..=row {
                let known = dot(&matrix[row * size..][..column], &matrix[column * size..]);
                let rest = matrix[row * size + column] - known;
                matrix[row * size + column] = if column < row {
                    rest / matrix[column * size + column]
                } else if rest > 0.0 {
                    rest.sqrt()
                } else {
                    f64::INFINITY
                };
            }
        }
        Self { factor: matrix, size }
    }

    pub fn solve(&self, right: &[f64]) -> Vec<f64> {
        let Self { ref factor, size } = *self;
        let mut x = right.to_vec();
        for row in 0..size {
            x[row] = (x[row] - dot(&factor[row * size..][..row], &x)) / factor[row * size + row];
        }
        for row in (0..size).rev() {
            let known: f64 =
                (row + 1..size).map(|later| factor[later * size + row] * x[later]).sum();
            x[row] = (x[row] - known) / factor[row * size + row];
        }
        x
    }
}

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
