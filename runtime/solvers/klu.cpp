#include <klu.h>

#include <new>

#include "runtime/solvers/sparse_lu.hpp"

namespace stagecraft::runtime {
namespace {

/// KLU reads columns, so it is given the transpose and asked for transposed solves.
template <class Scalar>
class Klu final : public SparseLu<Scalar> {
 public:
  Klu() { klu_defaults(&common_); }
  ~Klu() override {
    klu_free_numeric(&numeric_, &common_);
    klu_free_symbolic(&symbolic_, &common_);
  }

  bool factor(const SparseMatrix<Scalar>& matrix) override {
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): KLU does not write to its input
    auto& input = const_cast<SparseMatrix<Scalar>&>(matrix);
    if (symbolic_ == nullptr)
      symbolic_ = klu_analyze(static_cast<int>(input.rows()), input.outerIndexPtr(),
                              input.innerIndexPtr(), &common_);
    if (symbolic_ == nullptr) throw std::bad_alloc();
    klu_free_numeric(&numeric_, &common_);
    numeric_ = (is_real ? klu_factor : klu_z_factor)(input.outerIndexPtr(), input.innerIndexPtr(),
                                                     reinterpret_cast<double*>(input.valuePtr()),
                                                     symbolic_, &common_);
    if (common_.status < KLU_OK) throw std::bad_alloc();
    return numeric_ != nullptr;
  }

  void solve(std::span<Scalar> r) override {
    const auto size = static_cast<int>(r.size());
    if constexpr (is_real) {
      klu_tsolve(symbolic_, numeric_, size, 1, r.data(), &common_);
    } else {
      klu_z_tsolve(symbolic_, numeric_, size, 1, reinterpret_cast<double*>(r.data()),
                   /*conj_solve=*/0, &common_);
    }
  }

 private:
  static constexpr bool is_real = std::is_same_v<Scalar, double>;
  klu_common common_{};
  klu_symbolic* symbolic_ = nullptr;
  klu_numeric* numeric_ = nullptr;
};

}  // namespace

SparseSolver klu_solver() { return SparseSolver::of<Klu>("KLU"); }

}  // namespace stagecraft::runtime
