#pragma once
#include <sys/mman.h>

#include <cstddef>
#include <memory>
#include <new>

namespace stagecraft::runtime {

/// Zeros, in huge pages where the system has them: touching small ones for the first time would
/// cost as much as the factorization.
class Pages {
 public:
  explicit Pages(std::size_t count) : bytes_((count + 64) * sizeof(double)) {
    if (bytes_ > huge / 2) bytes_ += 2 * huge;
    start_ = mmap(nullptr, bytes_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start_ == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
    void* aligned = start_;
    if (std::size_t room = bytes_; bytes_ > huge) {
      std::align(huge, 1, aligned, room);
#ifdef MADV_HUGEPAGE
      madvise(aligned, room, MADV_HUGEPAGE);
#endif
    }
    data_ = static_cast<double*>(aligned);
  }
  Pages(const Pages&) = delete;
  Pages& operator=(const Pages&) = delete;
  ~Pages() { munmap(start_, bytes_); }

  [[nodiscard]] double* data() const { return data_; }

 private:
  static constexpr std::size_t huge = std::size_t{2} << 20;
  std::size_t bytes_;
  void* start_ = nullptr;
  double* data_ = nullptr;
};

}  // namespace stagecraft::runtime
