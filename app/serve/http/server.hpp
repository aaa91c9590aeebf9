#pragma once

#include <memory>
#include <string>

#include "app/serve/worker.hpp"

namespace chipheat::serve {

/// Serves the page's files, and the worker's replies, on threads of its own for as long as it lives.
class Server {
 public:
  /// Port 0 picks a free one. Throws std::runtime_error if the port cannot be had.
  Server(int port, Worker& worker);
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;

  /// Dismisses the worker, so as not to wait for a cut.
  ~Server();

  /// "http://127.0.0.1:8642/"
  [[nodiscard]] std::string address() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace chipheat::serve
