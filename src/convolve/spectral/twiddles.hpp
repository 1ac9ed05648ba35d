#pragma once

// The transform behind spectral plans, and the constants that it multiplies by.
//
// A segment of L real samples is a polynomial modulo X^L + 1. Taken modulo X^(L/2) - i it loses
// nothing, and its two halves become the real and the imaginary parts of L/2 coefficients. Each
// pass then splits every node, a remainder modulo X^m - exp(i a), into two or four, until the
// remainders are the values at the odd multiples of pi / L. So real input needs no extra pass, and
// a product of spectra is a convolution that changes sign only where it wraps round.
//
// Down to nodes of 16, a vector holds neighbours within a node. The nodes are then transposed, and
// a vector holds the same element of neighbouring nodes. Every sample sees the same operations at
// any vector width.
namespace jinc::detail {

inline constexpr int leaf_size = 16;

/// Real and imaginary parts of w, w^2 and w^3, for one split into four.
inline constexpr int reals_per_split = 6;

/// Room for the passes before the transposition: a split into two, and 2 + 8 into four.
inline constexpr int shared_twiddles = 64;

/// A leaf is split into four, and so is each of those.
inline constexpr int splits_per_leaf = 5;

/// Writes the factors of the passes before the transposition in the order of their use, and from
/// shared_twiddles on those of the leaves, as [split][real][leaf].
template <class Real>
void write_twiddles(int length, Real* twiddles);

}  // namespace jinc::detail
