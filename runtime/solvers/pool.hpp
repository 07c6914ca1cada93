#pragma once
#include <memory>
#include <mutex>
#include <vector>

namespace stagecraft::runtime {

/// Work space that is lent for the length of a call, so that there is one for each thread and not
/// one for each shift.
template <class T>
class Pool {
 public:
  /// Calls job(item). make() gives a new one, as a unique_ptr.
  template <class Make, class Job>
  void lend(Make make, Job job) {
    std::unique_lock lock(mutex_);
    if (free_.empty()) free_.push_back(make());
    std::unique_ptr<T> item = std::move(free_.back());
    free_.pop_back();
    lock.unlock();
    job(*item);
    lock.lock();
    free_.push_back(std::move(item));
  }

 private:
  std::mutex mutex_;
  std::vector<std::unique_ptr<T>> free_;
};

}  // namespace stagecraft::runtime
