#include "app/serve/wire.hpp"

#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <span>

namespace chipheat::serve {
namespace {

bool receive_bytes(int socket, std::span<char> bytes) {
  while (!bytes.empty()) {
    const ssize_t count = TEMP_FAILURE_RETRY(recv(socket, bytes.data(), bytes.size(), 0));
    if (count <= 0) return false;
    bytes = bytes.subspan(count);
  }
  return true;
}

template <class Plain>
bool put(int socket, const Plain& value) {
  return send_bytes(socket, {reinterpret_cast<const char*>(&value), sizeof value});
}

template <class Plain>
bool get(int socket, Plain& value) {
  return receive_bytes(socket, {reinterpret_cast<char*>(&value), sizeof value});
}

bool put(int socket, const std::string& text) { return put(socket, text.size()) && send_bytes(socket, text); }

bool get(int socket, std::string& text) {
  std::size_t size = 0;
  if (!get(socket, size)) return false;
  text.resize(size);
  return receive_bytes(socket, text);
}

}  // namespace

bool send_bytes(int socket, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = TEMP_FAILURE_RETRY(::send(socket, bytes.data(), bytes.size(), MSG_NOSIGNAL));
    if (count <= 0) return false;
    bytes.remove_prefix(count);
  }
  return true;
}

bool send(int socket, const Question& question) {
  const auto put_choice = [&](const auto& choice) {
    return put(socket, choice.first) && put(socket, choice.second);
  };
  return put(socket, question.product) && put(socket, question.choices.size()) &&
         std::ranges::all_of(question.choices, put_choice);
}

bool receive(int socket, Question& question) {
  std::size_t count = 0;
  if (!get(socket, question.product) || !get(socket, count)) return false;
  question.choices.clear();
  for (std::string name; count > 0; --count) {
    if (!get(socket, name) || !get(socket, question.choices[name])) return false;
  }
  return true;
}

bool send(int socket, const Reply& reply) {
  return put(socket, reply.status) && put(socket, reply.body) && put(socket, reply.control);
}

bool receive(int socket, Reply& reply) {
  return get(socket, reply.status) && get(socket, reply.body) && get(socket, reply.control);
}

}  // namespace chipheat::serve
