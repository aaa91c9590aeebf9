#include "cases/workflows/homework/formula.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <utility>

#include "models/base/cut.hpp"

namespace chipheat {
namespace {

using Text = std::string_view;

struct Function {
  Text name;
  double (*of)(double);
};
constexpr auto functions = std::to_array<Function>({{"sin", [](double x) { return std::sin(x); }},
                                                    {"cos", [](double x) { return std::cos(x); }},
                                                    {"tan", [](double x) { return std::tan(x); }},
                                                    {"atan", [](double x) { return std::atan(x); }},
                                                    {"sqrt", [](double x) { return std::sqrt(x); }}});

/// Splits a formula into words, numbers and single other characters, such as a blank.
std::vector<Text> tokens_of(Text formula) {
  const auto is_in_word = [](unsigned char letter) { return std::isalnum(letter) != 0 || letter == '.'; };
  std::vector<Text> tokens;
  while (!formula.empty()) {
    const auto length = std::ranges::find_if_not(formula, is_in_word) - formula.begin();
    tokens.push_back(formula.substr(0, std::max<std::ptrdiff_t>(length, 1)));
    formula.remove_prefix(tokens.back().size());
  }
  return tokens;
}

bool is_symbol(Text token) {
  return std::isalpha(static_cast<unsigned char>(token.front())) != 0 && token != "pi" && token != "deg" &&
         token != "min" && std::ranges::count(functions, token, &Function::name) == 0;
}

/// Evaluates a formula by recursive descent. The formulas are the program's own, and so are well formed.
class Evaluator {
 public:
  Evaluator(Text formula, std::function<double(Text)> value_of)
      : tokens_(tokens_of(formula)), value_of_(std::move(value_of)) {
    std::erase(tokens_, " ");
  }

  double sum() {
    double value = product();
    while (comes("+") || comes("-")) value += tokens_[next_++] == "+" ? product() : -product();
    return value;
  }

 private:
  [[nodiscard]] bool comes(Text token) const { return next_ < tokens_.size() && tokens_[next_] == token; }

  bool takes(Text token) {
    const bool is_next = comes(token);
    next_ += is_next ? 1 : 0;
    return is_next;
  }

  double product() {
    double value = power();
    while (comes("*") || comes("/")) value *= tokens_[next_++] == "*" ? power() : 1 / power();
    return value;
  }

  double power() {
    const double base = operand();
    return takes("^") ? std::pow(base, operand()) : base;
  }

  double operand() {
    const Text token = tokens_.at(next_++);
    if (is_symbol(token)) return value_of_(token);
    if (token == "pi") return pi;
    if (const auto function = std::ranges::find(functions, token, &Function::name);
        function != functions.end())
      return function->of(operand());
    if (token == "(") {
      const double value = sum();
      takes(")");
      return value;
    }
    double number = 0;
    std::from_chars(token.data(), token.data() + token.size(), number);
    return number * (takes("deg") ? degree : takes("min") ? 60 : 1);
  }

  std::vector<Text> tokens_;
  std::function<double(Text)> value_of_;
  std::size_t next_ = 0;
};

}  // namespace

std::vector<Text> symbols_in(Text formula) {
  std::vector<Text> symbols = tokens_of(formula);
  std::erase_if(symbols, std::not_fn(is_symbol));
  return symbols;
}

double evaluate(Text formula, const std::function<double(Text)>& value_of) {
  return Evaluator(formula, value_of).sum();
}

std::string spell_out(Text formula, const std::function<std::string(Text)>& text_of) {
  const std::vector<Text> tokens = tokens_of(formula);
  std::string text;
  for (std::size_t n = 0; n < tokens.size(); ++n) {
    const std::string part =
        is_symbol(tokens[n]) ? text_of(tokens[n]) : std::string(tokens[n] == "*" ? "x" : tokens[n]);
    // A value with a unit or a sign gets brackets, unless it stands alone.
    const bool is_alone = tokens.size() == 1 ||
                          (n > 0 && n + 1 < tokens.size() && tokens[n - 1] == "(" && tokens[n + 1] == ")");
    const bool needs_brackets =
        is_symbol(tokens[n]) && !is_alone && part.find_first_of(" -") != std::string::npos;
    text += needs_brackets ? "(" + part + ")" : part;
  }
  return text;
}

}  // namespace chipheat
