#pragma once

#include <httplib.h>

namespace chipheat::serve {

inline constexpr const char* loopback = "127.0.0.1";

/// cpp-httplib's server on loopback, with a bound on the size and the time of each request. By itself the
/// library would read a header line of any length, for as long as its sender liked.
class Listener : public httplib::Server {
 public:
  /// Port 0 picks a free one. Throws std::runtime_error if the port cannot be had.
  explicit Listener(int port);

  [[nodiscard]] int port() const { return port_; }

 private:
  bool process_and_close_socket(socket_t socket) override;

  int port_;
  std::atomic<std::size_t> connections_ = 0;  // Those being served, and those that wait for a thread.
};

}  // namespace chipheat::serve
