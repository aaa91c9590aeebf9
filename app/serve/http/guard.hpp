#pragma once

#include <optional>

#include "app/serve/message.hpp"

namespace httplib {
struct Request;
}

namespace chipheat::serve {

/// Why a request to this port is not served, if it is not. Binding to loopback keeps other machines out, but
/// not the sites that are open in the user's own browser.
[[nodiscard]] std::optional<Reply> refusal(const httplib::Request& request, int port);

}  // namespace chipheat::serve
