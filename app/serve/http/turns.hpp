#pragma once

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>

#include "app/serve/message.hpp"

namespace chipheat::serve {

/// Lets one request at a time at the solver, and keeps a drag from piling up behind it.
class Turns {
 public:
  using Job = std::function<Reply()>;

  /// Runs the job once no other is running.
  Reply wait_and_run(const Job& job);

  /// The same, but it gives up as soon as a newer call of this function has come.
  std::optional<Reply> run_unless_overtaken(const Job& job);

 private:
  Reply run(std::unique_lock<std::mutex>& lock, const Job& job);

  std::mutex mutex_;
  std::condition_variable changed_;
  bool is_busy_ = false;
  std::uint64_t newest_ = 0;
};

}  // namespace chipheat::serve
