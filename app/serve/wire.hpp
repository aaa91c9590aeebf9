#pragma once

#include <string_view>

#include "app/serve/message.hpp"

// Messages on a socket between two copies of this program. Each function is false once the other end is gone.
namespace chipheat::serve {

[[nodiscard]] bool send_bytes(int socket, std::string_view bytes);

[[nodiscard]] bool send(int socket, const Question& question);
[[nodiscard]] bool receive(int socket, Question& question);

[[nodiscard]] bool send(int socket, const Reply& reply);
[[nodiscard]] bool receive(int socket, Reply& reply);

}  // namespace chipheat::serve
