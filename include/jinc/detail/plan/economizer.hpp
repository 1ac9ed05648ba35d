#pragma once

#include "jinc/detail/plan/table_writer.hpp"

namespace jinc::detail {

/// Spends what a low-rank plan leaves of the budget on fewer terms, and then on fewer taps. It
/// keeps the tile of the plan that was found, so the workspace only shrinks.
class Economizer {
 public:
  /// The writer's table holds the plan that `header` and `error` describe. All three are updated.
  constexpr Economizer(const TableWriter& writer, Decomposition& terms, TableHeader& header,
                       int refinements, double& error)
      : writer_(writer), terms_(terms), header_(header), refinements_(refinements), error_(error) {}

  constexpr void run() {
    // Larger kernels have the spectral algorithm, and would take Clang too many steps.
    if (std::max(header_.x.length(), header_.y.length()) > largest_constant_size) return;
    // A refit gains up to a quarter, so a larger miss is not worth one.
    for (int terms = header_.rank - refinements_ - 1;
         terms > 0 && header_.spare_terms() < 3 &&
         input_swing(header_) * terms_.remainder_at(terms, writer_.arena) < 1.3 * writer_.budget;
         --terms) {
      // The terms no longer match the table if this fails.
      if (!drop_term(terms)) return;
    }
    trim_edges();
  }

 private:
  constexpr bool drop_term(int terms) {
    terms_.truncate(terms);
    for (int sweep = 0; sweep < 3; ++sweep) terms_.refit(writer_.arena);
    TableHeader fewer = header_;
    --fewer.rank;
    fewer.variant += Variant::spare_term;
    return adopt(fewer);
  }

  constexpr void trim_edges() {
    TableHeader cut = header_;
    if (!is_centred(cut.x) || !is_centred(cut.y)) return;
    double room = writer_.budget - error_;
    // A small tile needs its whole radius.
    for (int inset = 0; std::min(cut.x.last, cut.y.last) > max_folded_radius; ++inset) {
      // An edge costs its own magnitude, and a little more to restore the gain.
      room -= 1.3 * input_swing(cut) * writer_.weights.edge_magnitude(inset);
      if (room < 0) break;
      cut.x = {cut.x.first + 1, cut.x.last - 1, 1};
      cut.y = {cut.y.first + 1, cut.y.last - 1, 1};
    }
    if (cut.x.last != header_.x.last) adopt(cut);
  }

  /// Tries a header behind the plan that is in the table, and replaces that only on success.
  constexpr bool adopt(TableHeader cheaper) {
    cheaper.words = table_words(cheaper);
    if (header_.words + cheaper.words > writer_.capacity) return false;
    std::uint32_t* spare = writer_.table + header_.words;
    const double error = writer_.write(cheaper, refinements_, spare);
    if (error > writer_.budget) return false;
    for (int i = 0; i < cheaper.words; ++i) writer_.table[i] = spare[i];
    header_ = cheaper;
    error_ = error;
    return true;
  }

  const TableWriter& writer_;
  Decomposition& terms_;
  TableHeader& header_;
  int refinements_;
  double& error_;
};

}  // namespace jinc::detail
