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

  CoarseToFine(const Problem& problem, const RowKeys& keys, Observer* observer);

  Result run(RowSample sample, const std::vector<Instance>& start) &&;

 private:
  void search(const RowSample& sample, bool first, const std::vector<Instance>& start);
  std::vector<Structure> restore(const std::vector<Instance>& start) const;
  Result report(Answer answer, Termination termination) const;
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
