#pragma once

#include <array>
#include <map>
#include <string>

// What passes between the page and whatever solves for it: a child process of the server, or a worker of the
// browser.
namespace chipheat::serve {

/// The query of an address: the text of each control, by the control's name.
using Choices = std::map<std::string, std::string, std::less<>>;

enum class Product { answer, case_file, field_file, profiles, summary };

/// The name by which the page asks for a product.
struct Route {
  std::string_view file;
  Product product;
  const char* media_type;
  std::string_view label;  ///< The words of the link that downloads it, if one does.
};

inline constexpr auto routes = std::to_array<Route>({
    {"answer", Product::answer, "application/octet-stream"},
    {"cut.toml", Product::case_file, "application/toml", "case"},
    {"profiles.csv", Product::profiles, "text/csv", "profiles"},
    {"summary.json", Product::summary, "application/json", "results"},
    {"field.vtu", Product::field_file, "application/octet-stream", "ParaView file"},
});

struct Question {
  Product product = Product::answer;
  Choices choices;
};

/// As HTTP numbers them.
enum class Status {
  ok = 200,
  bad_request = 400,
  forbidden = 403,
  not_found = 404,
  method_not_allowed = 405,
  overtaken = 409,
  no_answer = 422,
  failed = 500,
};

struct Reply {
  Status status = Status::ok;
  std::string body;     ///< unless the status is `ok`, a sentence for the user
  std::string control;  ///< the one at fault, if that is known
};

}  // namespace chipheat::serve
