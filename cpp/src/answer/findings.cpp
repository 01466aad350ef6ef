#include "answer/findings.h"

#include "scene/spacing.h"

namespace progx {

Findings findings_of(const Scene& scene, const Energy& energy, const CompoundModel& compound) {
  Findings findings{scene, energy, {}, compound.labeling().offsets, compound.labeling().labels};
  for (int label = 1; label <= compound.size(); ++label) {
    findings.structures.push_back(compound.instance(label).structure);
  }
  return findings;
}

void defer_loose(Findings& findings) {
  constexpr double kLoose = 10;         // times the sigma ...
  constexpr double kTightShare = 0.25;  // ... within which this share of the explained points lie
  std::vector<double> sigmas;
  for (const int label : findings.labels) {
    if (label > 0) {
      sigmas.push_back(findings.structures[label - 1].sigma);
    }
  }
  if (sigmas.empty()) {
    return;
  }
  const double loose = kLoose * quantile(sigmas, kTightShare);
  std::vector<int> renamed(findings.size() + 1);
  int kept = 0;
  for (int label = 1; label <= findings.size(); ++label) {
    if (findings.structures[label - 1].sigma <= loose) {
      findings.structures[kept] = findings.structures[label - 1];
      renamed[label] = ++kept;
      findings.offsets[kept] = findings.offsets[label];
    }
  }
  findings.structures.resize(kept);
  findings.offsets.resize(kept + 1);
  for (int& label : findings.labels) {
    label = renamed[label];
  }
}

}  // namespace progx
