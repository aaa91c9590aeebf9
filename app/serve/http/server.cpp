#include "app/serve/http/server.hpp"

#include <fmt/core.h>

#include <future>
#include <span>

#include "app/serve/http/guard.hpp"
#include "app/serve/http/listener.hpp"
#include "app/serve/http/turns.hpp"
#include "models/base/embedded_file.hpp"

namespace chipheat {

std::span<const EmbeddedFile> page_files();

namespace serve {
namespace {

httplib::Headers headers_of_every_reply() {
  return {
      {"Content-Security-Policy",
       "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
       "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"},
      {"X-Content-Type-Options", "nosniff"},
      {"Cross-Origin-Resource-Policy", "same-origin"},
      {"Referrer-Policy", "no-referrer"},
      {"Cache-Control", "no-store"}};
}

/// A path is only ever compared with the names of what is built in.
std::optional<EmbeddedFile> built_in(std::string_view path) {
  if (path == "/") path = "/index.html";
  if (!path.starts_with('/')) return std::nullopt;
  const auto file = std::ranges::find(page_files(), path.substr(1), &EmbeddedFile::name);
  return file != page_files().end() ? std::optional(*file) : std::nullopt;
}

const char* type_of(std::string_view name) {
  if (name.ends_with(".js")) return "text/javascript; charset=utf-8";
  if (name.ends_with(".css")) return "text/css; charset=utf-8";
  return name.ends_with(".svg") ? "image/svg+xml" : "text/html; charset=utf-8";
}

void respond(httplib::Response& response, Reply reply, const char* type = nullptr) {
  response.status = static_cast<int>(reply.status);
  response.body = std::move(reply.body);
  response.set_header("Content-Type", reply.status == Status::ok ? type : "text/plain; charset=utf-8");
  // The name may be a stray one from the request, so it is escaped.
  if (!reply.control.empty())
    response.set_header("Chipheat-Control", httplib::detail::encode_query_param(reply.control));
}

}  // namespace

struct Server::State {
  void handle(const httplib::Request& request, httplib::Response& response) {
    if (const auto refused = refusal(request, listener.port())) return respond(response, *refused);
    if (const auto file = built_in(request.path))
      return respond(response, {.body = std::string(file->contents)}, type_of(file->name));
    const auto route = std::ranges::find(routes, request.path,
                                         [](const Route& each) { return "/" + std::string(each.file); });
    if (route == routes.end()) return respond(response, {Status::not_found, "there is no such page"});
    respond(response, ask({route->product, {request.params.begin(), request.params.end()}}),
            route->media_type);
  }

  Reply ask(const Question& question) {
    const auto job = [&] { return worker.ask(question); };
    if (question.product != Product::answer) return turns.wait_and_run(job);
    auto reply = turns.run_unless_overtaken(job);
    return reply ? std::move(*reply) : Reply{Status::overtaken, "a newer request took the place of this one"};
  }

  Listener listener;
  Worker& worker;
  Turns turns;
  std::future<bool> listening;
};

Server::Server(int port, Worker& worker) : state_(new State{Listener(port), worker}) {
  Listener& listener = state_->listener;
  listener.set_default_headers(headers_of_every_reply());
  listener.set_pre_routing_handler([this](const httplib::Request& request, httplib::Response& response) {
    state_->handle(request, response);
    return Listener::HandlerResponse::Handled;
  });
  state_->listening = std::async(std::launch::async, [&listener] { return listener.listen_after_bind(); });
}

Server::~Server() {
  state_->worker.dismiss();
  // A stop is lost on a listener that has yet to start.
  const auto has_ended = [&] {
    return state_->listening.wait_for(std::chrono::milliseconds(1)) == std::future_status::ready;
  };
  while (!state_->listener.is_running() && !has_ended()) continue;
  state_->listener.stop();
  state_->listening.wait();
}

std::string Server::address() const {
  return fmt::format("http://{}:{}/", loopback, state_->listener.port());
}

}  // namespace serve
}  // namespace chipheat
