#include "answer/pieces.h"

#include <algorithm>

#include "graph/connected_pieces.h"

namespace progx {
namespace {

// Largest first. There are at least two members.
std::vector<std::vector<int>> pieces_of(const Problem& problem, const Scene& scene,
                                        const std::vector<int>& members) {
  std::vector<float> positions;
  for (const int point : members) {
    positions.insert(positions.end(), scene.position(point),
                     scene.position(point) + scene.position_dimension);
  }
  return connected_pieces(members, positions, kSpacingNeighbor, problem.workers);
}

}  // namespace

void separate_pieces(const Problem& problem, Findings& findings) {
  const std::vector<std::vector<int>> groups = group_by_label(findings.labels, findings.size());
  Findings separated{findings.scene, findings.energy, {}, {findings.offsets[0]}, {}};
  separated.labels.resize(findings.labels.size());
  for (int label = 1; label <= findings.size(); ++label) {
    Structure structure = findings.structures[label - 1];
    const std::vector<std::vector<int>> pieces = pieces_of(problem, findings.scene, groups[label]);
    const double least = std::max(kLeastPieceShare * static_cast<double>(pieces[0].size()),
                                  1.0 * problem.required_support(findings.scene, structure.spec));
    for (const std::vector<int>& piece : pieces) {
      if (static_cast<double>(piece.size()) < least) {
        break;
      }
      separated.structures.push_back(structure);
      separated.offsets.push_back(findings.offsets[label]);
      structure.predecessor = 0;
      for (const int point : piece) {
        separated.labels[point] = separated.size();
      }
    }
  }
  findings.structures = std::move(separated.structures);
  findings.offsets = std::move(separated.offsets);
  findings.labels = std::move(separated.labels);
}

}  // namespace progx
