#pragma once

#include <Eigen/Core>
#include <vector>

#include "solver/linear/sparse_matrix.hpp"
#include "solver/numerics/stencil.hpp"

namespace chipheat {

/// The heat equation by finite volumes, on a domain that must outlive it:
///
///     dH/dt + u . grad H = div(k grad T) + q
///
/// H is the enthalpy per volume, u the velocity, k the conductivity and q the sources. Integrated over the
/// control volume of a node, it is the balance
///
///     storage_rate x heat held + heat conducted, carried and lost = supply
///
/// A steady problem has no storage and its sources as the supply; an implicit time step sets both.
class HeatEquation {
 public:
  explicit HeatEquation(const Domain& domain);

  [[nodiscard]] const Domain& domain() const { return *domain_; }

  double storage_rate = 0;  ///< [1/s]
  Eigen::VectorXd supply;   ///< [W/m]

  /// Writes each node's left side less its right side [W/m]. All that follows refers to these rises.
  void evaluate(const Eigen::VectorXd& rise, Eigen::VectorXd& residual);

  /// The derivative of the residual, and a good order in which to eliminate it.
  [[nodiscard]] SparseMatrix jacobian() const;
  [[nodiscard]] Dissection dissection() const;

  /// Equations that agree in this have the same dissection, and Jacobians that differ only in their values.
  [[nodiscard]] std::vector<int> pattern() const;

  /// The heat that each node holds [J/m].
  [[nodiscard]] Eigen::VectorXd stored_heat() const;

  /// The same at other rises, to which all that follows then refers.
  [[nodiscard]] Eigen::VectorXd heat_at(const Eigen::VectorXd& rise);

  /// All the heat that leaves the domain, through boundaries and with the flow [W/m].
  [[nodiscard]] double total_loss(const Eigen::VectorXd& rise) const;

  /// What the flow carries out of a block [W/m].
  [[nodiscard]] double carried_out(int block) const { return stencils_[first_stencil_[block]].carried_out(); }

 private:
  /// One of the terms of a node's balance: a place in a stencil, or the end of a contact.
  struct Term {
    static constexpr int none = -1;
    static constexpr int contact = -2;
    int stencil = none;
    int index = 0;  ///< the local number, or the contact's
    int next = none;
  };
  void add_term(Node node, int stencil, int index);
  void list_neighbours(Node node, Neighbours& neighbours) const;
  void write_couplings(std::span<const Node> nodes, Couplings& couplings) const;

  const Domain* domain_;
  std::vector<Stencil> stencils_;
  std::vector<int> first_stencil_;           // of each block
  std::vector<Term> terms_;                  // the first of every node, then the further ones
  std::vector<float> boundary_conductance_;  // only for the Jacobian
};

}  // namespace chipheat
