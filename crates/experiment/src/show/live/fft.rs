//! The discrete Fourier transform of any length. FFT crates either take powers of two only, or would
//! add a sixth to the size of the page.

use std::f64::consts::PI;

use num_complex::Complex64;

/// e^{iφ}.
pub(super) fn turn(angle: f64) -> Complex64 {
    Complex64::new(libm::cos(angle), libm::sin(angle))
}

/// X_k = Σ x_j e^{−2πijk/N} for one length N.
pub(super) struct Fft {
    roots: Vec<Complex64>,
    /// Bluestein's chirp e^{−πij²/N} and the transform of its conjugate, unless N is a power of two.
    chirp: Option<(Vec<Complex64>, Vec<Complex64>)>,
}

impl Fft {
    pub(super) fn new(length: usize) -> Self {
        let padded = if length.is_power_of_two() { length } else { (2 * length).next_power_of_two() };
        let roots = (0..padded / 2).map(|k| turn(-2.0 * PI * k as f64 / padded as f64)).collect();
        let mut fft = Self { roots, chirp: None };
        if padded != length {
            let phase = |j: u64| (j * j % (2 * length as u64)) as f64 / length as f64;
            let chirp: Vec<_> = (0..length as u64).map(|j| turn(-PI * phase(j))).collect();
            let mut kernel = vec![Complex64::ZERO; padded];
            for (j, value) in chirp.iter().enumerate() {
                kernel[j] = value.conj() / padded as f64;
                kernel[(padded - j) % padded] = kernel[j];
            }
            fft.radix_two(&mut kernel);
            fft.chirp = Some((chirp, kernel));
        }
        fft
    }

    pub(super) fn transform(&self, values: &mut Vec<Complex64>) {
        let Some((chirp, kernel)) = &self.chirp else { return self.radix_two(values) };
        // Since jk = (j² + k² − (k − j)²)/2, the sum is a convolution with the chirp.
        values.iter_mut().zip(chirp).for_each(|(value, chirp)| *value *= chirp);
        values.resize(kernel.len(), Complex64::ZERO);
        self.radix_two(values);
        values.iter_mut().zip(kernel).for_each(|(value, kernel)| *value = (*value * kernel).conj());
        self.radix_two(values);
        values.truncate(chirp.len());
        values.iter_mut().zip(chirp).for_each(|(value, chirp)| *value = value.conj() * chirp);
    }

    fn radix_two(&self, values: &mut [Complex64]) {
        let (length, bits) = (values.len(), values.len().ilog2());
        for index in 1..length {
            let reversed = index.reverse_bits() >> (usize::BITS - bits);
            if index < reversed {
                values.swap(index, reversed);
            }
        }
        for half in (0..bits).map(|stage| 1 << stage) {
            for block in values.chunks_exact_mut(2 * half) {
                let (evens, odds) = block.split_at_mut(half);
                let roots = self.roots.iter().step_by(length / (2 * half));
                for ((even, odd), root) in evens.iter_mut().zip(odds).zip(roots) {
                    let turned = *odd * root;
                    (*even, *odd) = (*even + turned, *even - turned);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equals_the_defining_sum() {
        for length in [1, 2, 7, 16, 24, 129] {
            let input: Vec<_> = (0..length).map(|j| turn((j * j) as f64) * (1.0 + j as f64)).collect();
            let mut output = input.clone();
            Fft::new(length).transform(&mut output);
            for (k, value) in output.iter().enumerate() {
                let term = |j: usize| input[j] * turn(-2.0 * PI * (j * k % length) as f64 / length as f64);
                let sum: Complex64 = (0..length).map(term).sum();
                assert!((value - sum).norm() < 1e-10, "length {length}, k = {k}");
            }
        }
    }
}
