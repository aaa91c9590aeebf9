#pragma once

#include <sys/types.h>

#include <csignal>
#include <string>
#include <vector>

#include "tests/support/program.hpp"

namespace chipheat::test {

struct Response {
  int status = 0;    ///< zero if the server hung up without one
  std::string head;  ///< the status line and the headers
  std::string body;  ///< and all that came after it

  /// The first line of an answer.
  [[nodiscard]] JsonValue json() const { return JsonValue(body.substr(0, body.find('\n'))); }
};

/// `chipheat serve` on a free port, for as long as this lives. Requests go to that port and nowhere else.
class Served {
 public:
  /// Throws unless the first line of output is an address.
  explicit Served(const std::filesystem::path& folder, std::vector<std::string> arguments = {});
  Served(const Served&) = delete;
  Served& operator=(const Served&) = delete;
  ~Served();

  [[nodiscard]] const std::string& address() const { return address_; }
  [[nodiscard]] int port() const { return port_; }
  [[nodiscard]] std::string host() const { return "127.0.0.1:" + std::to_string(port_); }

  /// Each of `headers` ends its line.
  [[nodiscard]] Response get(const std::string& target, const std::string& headers = {}) const;

  /// Sends these bytes, as many as the server takes, and reads until it hangs up.
  [[nodiscard]] Response exchange(const std::string& request) const;

  /// Sends these bytes, and returns the open socket for the caller to close.
  [[nodiscard]] int begin_exchange(const std::string& request) const;

  /// The child process that solves, or zero.
  [[nodiscard]] pid_t solver() const;

  /// Returns the exit code, as in `Outcome`.
  int stop(int signal = SIGTERM);

 private:
  pid_t process_ = 0;
  std::string address_;
  int port_ = 0;
};

}  // namespace chipheat::test
