#pragma once

#include "jinc/detail/math.hpp"

// The planner's loops use raw pointers and few statements, because Clang gives a constant
// expression about a million steps and counts every statement, also those of operator[].
namespace jinc::detail {

/// Hands out the caller's scratch. What is taken from a copy is free again when the copy goes.
struct Arena {
  double* next;

  constexpr double* take(int count) {
    next += count;
    return next - count;
  }
};

constexpr double sum_of(const double* values, int count) {
  double sum = 0;
  for (int i = 0; i < count; ++i) sum += values[i];
  return sum;
}

constexpr double magnitude_of(const double* values, int count) {
  double sum = 0;
  for (int i = 0; i < count; ++i) sum += values[i] < 0 ? -values[i] : values[i];
  return sum;
}

constexpr double peak_of(const double* values, int count) {
  double peak = 0;
  for (int i = 0; i < count; ++i)
    peak = values[i] > peak ? values[i] : -values[i] > peak ? -values[i] : peak;
  return peak;
}

constexpr double dot(const double* a, const double* b, int count) {
  double sum = 0;
  for (int i = 0; i < count; ++i) sum += a[i] * b[i];
  return sum;
}

constexpr void fill(double* to, int count, double value) {
  for (int i = 0; i < count; ++i) to[i] = value;
}

constexpr void copy_scaled(double* to, const double* from, int count, double factor) {
  for (int i = 0; i < count; ++i) to[i] = from[i] * factor;
}

constexpr void add_scaled(double* to, const double* from, int count, double factor) {
  for (int i = 0; i < count; ++i) to[i] += from[i] * factor;
}

}  // namespace jinc::detail
