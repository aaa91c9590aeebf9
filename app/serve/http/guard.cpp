#include "app/serve/http/guard.hpp"

#include "app/serve/http/listener.hpp"

namespace chipheat::serve {
namespace {

/// A site can point a name of its own at loopback, but the browser then sends that name.
bool names_this_server(const std::string& host, int port) {
  constexpr int implied_port = 80;
  return std::ranges::any_of(std::array{loopback, "localhost"}, [&](const std::string& name) {
    return host == name + ":" + std::to_string(port) || (host == name && port == implied_port);
  });
}

bool comes_from_another_site(const httplib::Request& request) {
  if (request.has_header("Origin") &&
      request.get_header_value("Origin") != "http://" + request.get_header_value("Host"))
    return true;
  // The request for a picture or a script has no Origin, but has this. A link to the page itself is welcome.
  const std::string site = request.get_header_value("Sec-Fetch-Site");
  return (site == "cross-site" || site == "same-site") && request.path != "/";
}

}  // namespace

std::optional<Reply> refusal(const httplib::Request& request, int port) {
  if (request.get_header_value_count("Host") != 1 ||
      !names_this_server(request.get_header_value("Host"), port))
    return Reply{Status::forbidden, "open the address that chipheat serve has printed"};
  if (comes_from_another_site(request)) return Reply{Status::forbidden, "only the server's own page may ask"};
  if (request.method != "GET" && request.method != "HEAD")
    return Reply{Status::method_not_allowed, "only GET and HEAD are served"};
  return std::nullopt;
}

}  // namespace chipheat::serve
