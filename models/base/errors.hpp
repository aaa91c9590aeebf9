#pragma once

#include <exception>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "models/base/message.hpp"

namespace chipheat {

/// Where in the input a user wrote something, for use in an error message. Any member may be left unset.
struct Place {
  std::string file;    ///< The file's name, or another origin such as the option "--set".
  int line = 0;        ///< The line number, counted from 1.
  int column = 0;      ///< The column in characters, counted from 1.
  int length = 0;      ///< The number of characters to underline.
  std::string text;    ///< The text of the whole line.
  std::string header;  ///< The header of the column, if the input is a cell of a table.
};

/// An error whose message each front end (terminal, live page or Python) prints in its own wording. `what()`
/// uses the command line's wording.
class UserError : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return report_->what.c_str(); }

  /// The whole error message, with the file and line of the fault if they are known.
  [[nodiscard]] const Message& message() const { return report_->message; }

  /// The error's cause and suggested remedy on one line, without the file and line of the fault.
  [[nodiscard]] const Message& reason() const { return report_->reason; }

 protected:
  UserError(const Message& message, const Message& reason)
      : report_(std::make_shared<const Report>(Report{message, reason, message.text()})) {}

 private:
  struct Report {
    Message message, reason;
    std::string what;
  };
  std::shared_ptr<const Report> report_;  // Shared, because copying an exception must not throw.
};

/// Input that cannot be used (exit code 2). The report says where, what was found and what would work:
///
///     ti64.toml:7: cut.speed needs a speed, but "60 mm" is a length
///       7 | speed = "60 mm"
///         |         ^^^^^^^ try "60 m/min"
class InputError : public UserError {
 public:
  explicit InputError(const Message& cause, const Place& place = {}, const Message& suggestion = {});
};

/// Valid input for which a model or the solver finds no answer (exit code 3).
class NoSolution : public UserError {
 public:
  explicit NoSolution(const Message& cause) : UserError(cause, cause) {}
};

/// The error that the physics throws when it cannot solve a cut. Its message refers to inputs by pointers to
/// struct members (`Member`), so cases/input/ must replace each by the input's name in a case file before a
/// user sees the message.
class PhysicsError : public std::exception {
 public:
  struct Report {
    Message cause, remedy;  ///< What went wrong, and what the user could do about it.
    /// The inputs that may be at fault. The error points at the first of them that the user gave.
    std::vector<Member> suspects;
  };

  [[nodiscard]] const char* what() const noexcept override { return "the physics could not solve a cut"; }
  [[nodiscard]] const Report& report() const { return *report_; }

 protected:
  explicit PhysicsError(Report report) : report_(std::make_shared<const Report>(std::move(report))) {}

 private:
  std::shared_ptr<const Report> report_;  // Shared, because copying an exception must not throw.
};

/// The error for a CutSetup that describes no possible cut. It reaches the user as an InputError.
class SetupError : public PhysicsError {
 public:
  SetupError(std::vector<Member> suspects, Message cause, Message remedy)
      : PhysicsError({std::move(cause), std::move(remedy), std::move(suspects)}) {}
};

/// The error for a valid CutSetup for which a model has no answer. It reaches the user as a NoSolution.
class ModelFailure : public PhysicsError {
 public:
  explicit ModelFailure(Message cause, Message remedy = {})
      : PhysicsError({std::move(cause), std::move(remedy)}) {}
};

/// Joins the cause of an error and its remedy, if it has one, into one line.
[[nodiscard]] Message on_one_line(const Message& cause, const Message& remedy);

/// The entry of `names` that `word` is probably a misspelling of, or an empty string if none is close.
[[nodiscard]] std::string_view nearest_name(std::string_view word, std::span<const std::string_view> names);

/// Advice for an unknown `word`: "did you mean ...?" if one of `names` is close, and otherwise a list of all
/// the names.
[[nodiscard]] std::string suggest_name(std::string_view word, std::span<const std::string_view> names);

/// Lists names as "a, b or c", with `last` as the word before the last name.
[[nodiscard]] std::string join_names(std::span<const std::string_view> names, std::string_view last = "or");

/// Prepares a user's text for a message: puts it in quotes, shortens it if it is long, and replaces control
/// characters by spaces.
[[nodiscard]] std::string in_quotes(std::string_view text);

}  // namespace chipheat
