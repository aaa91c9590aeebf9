#include "app/serve/http/listener.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <strings.h>

#include <array>

#include "app/serve/wire.hpp"

namespace chipheat::serve {
namespace {

using namespace std::chrono_literals;

// A request holds any files that were dropped on the page, and the cookies of all else that runs on this
// machine.
constexpr std::size_t longest_request = 64 << 10;
constexpr auto patience = 5s;  // with a client that neither finishes its request nor reads the reply
constexpr auto patience_in_a_crowd = 100ms;
// Two browsers may each hold six connections open.
constexpr std::size_t connections_at_once = 16;

/// Up to the blank line that ends a request's headers, or what has come when size or time runs out. Time
/// runs out far sooner while other `connections` wait for a thread.
std::string read_head(int socket, const std::atomic<socket_t>& listening,
                      const std::atomic<std::size_t>& connections) {
  constexpr int look_up_every = 50;  // [ms], to see whether the server is stopping
  const auto start = std::chrono::steady_clock::now();
  const auto has_time = [&] {
    return std::chrono::steady_clock::now() <
           start + (connections > connections_at_once ? patience_in_a_crowd : patience);
  };
  std::string head;
  while (head.find("\r\n\r\n") == std::string::npos && head.size() < longest_request &&
         listening != INVALID_SOCKET && has_time()) {
    if (pollfd wanted{socket, POLLIN}; poll(&wanted, 1, look_up_every) <= 0) continue;
    std::array<char, 4096> bytes{};
    const ssize_t count =
        recv(socket, bytes.data(), std::min(bytes.size(), longest_request - head.size()), 0);
    if (count <= 0) break;
    head.append(bytes.data(), count);
  }
  return head;
}

/// The page has no cookies, and the library refuses a header line of over 8 kB.
std::string without_cookies(std::string head) {
  constexpr std::string_view start = "\r\ncookie:";
  for (std::size_t at = head.find("\r\n"); at < head.find("\r\n\r\n");) {
    const std::size_t end = head.find("\r\n", at + 2);
    if (end != std::string::npos && strncasecmp(&head[at], start.data(), start.size()) == 0) {
      head.erase(at, end - at);
    } else {
      at = end;
    }
  }
  return head;
}

/// Removes the query from a request's first line, and returns it. The library refuses a line of over 8 kB.
std::string take_query(std::string& head) {
  const std::size_t start = head.find('?'), end = head.find(' ', start);
  if (end >= head.find("\r\n")) return "";
  std::string query = head.substr(start + 1, end - start - 1);
  head.erase(start, end - start);
  return query;
}

/// The library reads a request's head from this, and never a body.
class Exchange : public httplib::Stream {
 public:
  Exchange(int socket, std::string_view head) : socket_(socket), unread_(head) {}

  [[nodiscard]] bool is_readable() const override { return true; }
  [[nodiscard]] bool is_writable() const override { return true; }
  [[nodiscard]] socket_t socket() const override { return socket_; }
  void get_remote_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
  void get_local_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}

  [[nodiscard]] bool is_read_out() const { return unread_.empty(); }

  ssize_t read(char* bytes, std::size_t size) override {
    const std::size_t count = unread_.copy(bytes, size);
    unread_.remove_prefix(count);
    return static_cast<ssize_t>(count);
  }

  ssize_t write(const char* bytes, std::size_t size) override {
    return send_bytes(socket_, {bytes, size}) ? static_cast<ssize_t>(size) : -1;
  }

 private:
  int socket_;
  std::string_view unread_;
};

/// The threads that serve connections. It counts each connection that comes in.
class CountingPool : public httplib::ThreadPool {
 public:
  explicit CountingPool(std::atomic<std::size_t>& connections)
      : ThreadPool(connections_at_once), connections_(connections) {}

  void enqueue(std::function<void()> connection) override {
    ++connections_;
    ThreadPool::enqueue(std::move(connection));
  }

 private:
  std::atomic<std::size_t>& connections_;
};

/// Every reply goes out whole and plain. Compressing takes longer than loopback does, and a list of ranges
/// could ask for the same bytes a thousand times.
void ask_for_no_extras(httplib::Request& request) {
  request.headers.erase("Accept-Encoding");
  request.ranges.clear();
}

}  // namespace

Listener::Listener(int port) : port_(port) {
  new_task_queue = [this] { return new CountingPool(connections_); };
  set_tcp_nodelay(true);
  set_write_timeout(patience);
  // The library's own choice, SO_REUSEPORT, would let two servers share a port without a word.
  set_socket_options([](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
  });
  if (port == 0) port_ = bind_to_any_port(loopback);
  if (port == 0 ? port_ < 0 : !bind_to_port(loopback, port)) {
    const std::string cause =
        errno == EADDRINUSE ? "is in use" : "cannot be opened: " + std::generic_category().message(errno);
    throw std::runtime_error(
        fmt::format("port {} {}; choose another with --port, or a free one with --port 0", port, cause));
  }
  // With the library's backlog of five, a burst of connections would wait a second to be tried again.
  ::listen(svr_sock_, SOMAXCONN);
}

bool Listener::process_and_close_socket(socket_t socket) {
  for (bool stays_open = true; stays_open;) {
    std::string head = without_cookies(read_head(socket, svr_sock_, connections_));
    const std::string query = take_query(head);
    Exchange exchange(socket, head);
    bool is_bare = false, is_closed = false;
    const bool is_answered = process_request(exchange, false, is_closed, [&](httplib::Request& request) {
      httplib::detail::parse_query_text(query, request.params);
      ask_for_no_extras(request);
      is_bare = !request.has_header("Content-Length") && !request.has_header("Transfer-Encoding");
    });
    // A body is never read, and must not pass for the next request: any site can have a browser send one.
    stays_open = is_answered && is_bare && !is_closed && exchange.is_read_out();
  }
  --connections_;
  shutdown(socket, SHUT_RDWR);
  return close(socket) == 0;
}

}  // namespace chipheat::serve
