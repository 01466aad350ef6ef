#pragma once

#include <cstdint>
#include <vector>

#include "answer/classifier.h"
#include "answer/findings.h"
#include "regions/fitter.h"
#include "scene/row_keys.h"

namespace progx {

// The instances found so far, and the label of every input row.
class Answer {
 public:
  Answer(const Problem& problem, const RowKeys& keys);

  int size() const { return static_cast<int>(structures_.size()); }

  bool continues(int predecessor) const;

  // Per row, whether a later search should leave it out; empty until a search has been added.
  const std::vector<std::uint8_t>& explained() const { return explained_; }

  // For a search whose scene holds every distinct row: rows take their point's label.
  void add_whole(Findings findings);

  // For a search whose scene is a sample: it labels the rows that are still outliers. With
  // `with_refit`, its structures are first refitted to a larger sample.
  void add_sampled(Findings findings, bool with_refit);

  // For the regions of a survey, in an answer that has nothing yet: rows take their point's label.
  void add_regions(const Fitter& fitter, const Regions& regions);

  // Instances beyond the user's limits are left out. `unseen_support` is in rows.
  Result report(Termination termination, double unseen_support) &&;

 private:
  void label_outliers(const Classifier& classifier, int base);
  void record(const Findings& findings, const Points& points, const std::vector<int>& labels);
  void fill_in(Result& result);
  std::vector<int> ranking(const std::vector<int>& supports) const;
  void measure(const std::vector<int>& kept, bool outliers_only, Result& result) const;

  // Calls visit(rows, points) on every usable row that `wanted` accepts, in blocks and in parallel.
  template <class Wanted, class Visit>
  void for_each_block(Wanted wanted, Visit visit) const;

  const Problem& problem_;
  const RowKeys& keys_;
  std::vector<Structure> structures_;
  std::vector<Instance> instances_;  // their descriptions, still without support
  std::vector<std::int32_t> labels_;
  std::vector<std::uint8_t> explained_;
  std::vector<double> residuals_;  // measured on the way, against all instances
  bool outliers_measured_ = false;
};

}  // namespace progx
