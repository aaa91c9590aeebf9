#pragma once

#include <Eigen/Core>
#include <vector>

#include "solver/numerics/domain.hpp"

namespace chipheat {

/// A flux limiter for fronts of heat that are too steep for their cells.
///
/// Two terms of the second-order scheme move heat from a colder node to a warmer one: the negative
/// conductances of skewed cells, and the slope that advection adds to the upstream value. At the foot of a
/// front they would take more than a node has. So there they give way, and the scheme is monotone and of
/// first order. The limiter only changes the fluxes between nodes, and so conserves energy. On a finer grid a
/// front spans more cells, and the limiter retreats toward its cold end.
class FrontLimiter {
 public:
  /// Limits no more than `rise` needs.
  void follow(const Domain& domain, const Eigen::VectorXd& rise);

  /// Limits more, after a solve that undershot with `rise`: the cells at the nodes that did, and all cells
  /// and faces within `reach` lines of those.
  void widen(const Domain& domain, const Eigen::VectorXd& rise, int reach);

  /// Sets `Block::limiter` and `Block::upwinding`, in a domain with as many lines as the one followed.
  void apply(Domain& domain) const;

 private:
  struct Shares {
    std::vector<double> cells, faces;
  };
  struct Cell {
    std::size_t block;
    int i, j;
  };

  void add(const Domain& domain, const Eigen::VectorXd& rise);

  std::vector<Shares> blocks_;
  std::vector<Cell> undershot_;
};

}  // namespace chipheat
