#pragma once

#include <vector>

#include "answer/answer.h"
#include "search/progressive_x.h"

namespace progx {

// Coarse to fine. A small input is one scene. Of a large one, a sample is searched, all rows are
// labelled, and a sample of those left is searched in turn: there a small structure stands out.
class CoarseToFine {
 public:
  // The number of rows in the first sample.
  static int first_size(const Options& options);

  // That in a later one, of the rows that are left.
  static int later_size(std::int64_t left, std::int64_t rows);

  CoarseToFine(const Problem& problem, const RowKeys& keys, Observer* observer);

  Result run(RowSample sample, const std::vector<Instance>& start) &&;

  // Searches this sample alone.
  Result run_once(const RowSample& sample, const std::vector<Instance>& start) &&;

 private:
  enum class Pass { kOnly, kFirst, kLater };

  void search(const RowSample& sample, Pass pass, const std::vector<Instance>& start);
  std::vector<Structure> restore(const std::vector<Instance>& start) const;

  Termination termination() const;

  const Problem& problem_;
  const RowKeys& keys_;
  Observer* observer_;
  Answer answer_;
  double unseen_support_;  // in rows
  bool enough_points_ = false;
  bool solved_ = false;
};

}  // namespace progx
