#pragma once

#include "app/serve/cuts/sweep.hpp"
#include "app/serve/message.hpp"

namespace chipheat::serve {

/// All that the page asks for beside its own files. It knows nothing of how a question travels, and opens no
/// file.
class Site {
 public:
  /// Returns the text of a file for ParaView.
  using FieldWriter = std::string (*)(const Mesh&, const Field&);

  /// `own` is the user's case, if there is one, and `units` those that the page starts in. Without a
  /// `write_field`, the page offers no file for ParaView. Throws InputError if the case is no whole cut. It
  /// solves nothing yet.
  Site(std::optional<Case> own, UnitSystem units, FieldWriter write_field = nullptr)
      : cuts_(std::move(own)), first_units_(units), write_field_(write_field) {}

  /// What of the user's case is left out.
  [[nodiscard]] const std::vector<Message>& warnings() const { return cuts_.openings().first().warnings; }

  /// It does not throw. An answer is one line of JSON, and then the pixels of each picture.
  [[nodiscard]] Reply reply(const Question& question);

 private:
  struct Asked;

  std::string answer(const Asked& asked);
  std::string download(Product product, const Asked& asked);

  Cuts cuts_;
  SpeedCurves curves_;
  UnitSystem first_units_;
  FieldWriter write_field_;
};

}  // namespace chipheat::serve
