#pragma once

#include <map>
#include <string>

// What passes between the server and the process that solves.
namespace chipheat::serve {

/// The query of an address: the text of each control, by the control's name.
using Choices = std::map<std::string, std::string, std::less<>>;

enum class Product { answer, case_file, field_file };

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
