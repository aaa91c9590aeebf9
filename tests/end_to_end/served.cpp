#include "tests/end_to_end/served.hpp"

#include <arpa/inet.h>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <stdexcept>
#include <utility>

namespace chipheat::test {

Served::Served(const std::filesystem::path& folder, std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {build_path("chipheat"), "serve", "--port", "0", "--quiet"});
  std::vector<char*> words(arguments.size() + 1);
  std::ranges::transform(arguments, words.begin(), [](std::string& word) { return word.data(); });
  std::array<int, 2> output{};
  process_ = pipe2(output.data(), O_CLOEXEC) == 0 ? fork() : -1;
  if (process_ < 0) throw std::runtime_error("cannot start a server");
  if (process_ == 0) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);  // so that a test that crashes leaves no server behind
    dup2(output[1], STDOUT_FILENO);
    if (chdir(folder.c_str()) == 0) execv(words.front(), words.data());
    _exit(1);
  }
  close(output[1]);
  for (char letter = 0; read(output[0], &letter, 1) == 1 && letter != '\n';) address_ += letter;
  close(output[0]);
  constexpr std::string_view start = "http://127.0.0.1:";
  if (!address_.starts_with(start))
    throw std::runtime_error("no address, but exit code " + std::to_string(stop()) + " and: " + address_);
  port_ = std::stoi(address_.substr(start.size()));
}

Served::~Served() {
  if (process_ != 0) stop();
}

Response Served::get(const std::string& target, const std::string& headers) const {
  return exchange("GET " + target + " HTTP/1.1\r\nHost: " + host() + "\r\nConnection: close\r\n" + headers +
                  "\r\n");
}

int Served::begin_exchange(const std::string& request) const {
  const int line = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  const sockaddr_in server{AF_INET, htons(port_), {htonl(INADDR_LOOPBACK)}};
  if (connect(line, reinterpret_cast<const sockaddr*>(&server), sizeof server) == 0)
    send(line, request.data(), request.size(), MSG_NOSIGNAL);
  return line;
}

Response Served::exchange(const std::string& request) const {
  const int line = begin_exchange(request);
  std::string reply;
  std::array<char, 1 << 16> bytes{};
  for (ssize_t count = 0; (count = recv(line, bytes.data(), bytes.size(), 0)) > 0;)
    reply.append(bytes.data(), count);
  close(line);
  const std::size_t end = reply.find("\r\n\r\n");
  if (end == std::string::npos) return {};
  return {std::stoi(reply.substr(reply.find(' '), 4)), reply.substr(0, end + 2), reply.substr(end + 4)};
}

pid_t Served::solver() const {
  for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
    pid_t id = 0, parent = 0;
    std::string name, state;
    if (std::ifstream(entry.path() / "stat") >> id >> name >> state >> parent && parent == process_)
      return id;
  }
  return 0;
}

int Served::stop(int signal) {
  kill(process_, signal);
  int status = 0;
  waitpid(std::exchange(process_, 0), &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

}  // namespace chipheat::test
