#include "app/serve/http/turns.hpp"

#include <memory>

namespace chipheat::serve {

Reply Turns::wait_and_run(const Job& job) {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return !is_busy_; });
  return run(lock, job);
}

std::optional<Reply> Turns::run_unless_overtaken(const Job& job) {
  std::unique_lock lock(mutex_);
  const std::uint64_t ticket = ++newest_;
  changed_.notify_all();
  changed_.wait(lock, [&] { return !is_busy_ || ticket != newest_; });
  if (ticket != newest_) return std::nullopt;
  return run(lock, job);
}

Reply Turns::run(std::unique_lock<std::mutex>& lock, const Job& job) {
  const auto give_way = [](Turns* turns) {
    const std::scoped_lock again(turns->mutex_);
    turns->is_busy_ = false;
    turns->changed_.notify_all();
  };
  is_busy_ = true;
  lock.unlock();
  const std::unique_ptr<Turns, decltype(give_way)> on_the_way_out(this);
  return job();
}

}  // namespace chipheat::serve
