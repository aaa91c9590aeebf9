// What worker.js calls in the WebAssembly module: the same Site as behind `chipheat serve`.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>

#include "app/serve/site.hpp"

namespace chipheat::serve {
namespace {

using emscripten::val;

/// Replies to a request for `file`, with `choices` as an array of pairs of name and text. The reply's body is
/// a view of the module's memory, which holds until the next call.
val ask(const std::string& file, const val& choices) {
  static Site site(std::nullopt, UnitSystem::si);
  static Reply reply;
  Question question;
  for (const val& choice : emscripten::vecFromJSArray<val>(choices))
    question.choices.emplace(choice[0].as<std::string>(), choice[1].as<std::string>());
  if (const auto route = std::ranges::find(routes, file, &Route::file); route != routes.end()) {
    question.product = route->product;
    reply = site.reply(question);
  } else {
    reply = {Status::not_found, "there is no such file"};
  }
  val sent = val::object();
  sent.set("status", static_cast<int>(reply.status));
  sent.set("control", reply.control);
  sent.set("body", emscripten::typed_memory_view(reply.body.size(),
                                                 reinterpret_cast<const unsigned char*>(reply.body.data())));
  return sent;
}

}  // namespace

EMSCRIPTEN_BINDINGS(chipheat) { emscripten::function("ask", &ask); }

}  // namespace chipheat::serve
