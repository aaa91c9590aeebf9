#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace chipheat {

/// The contents of a text file, however it was saved.
struct DecodedText {
  std::string utf8;       ///< without a byte-order mark; every line ends in "\n" alone
  std::string code_page;  ///< the one assumed, if the file is not Unicode; otherwise empty
};

/// Decodes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. Anything else is taken for the first
/// common code page in which it spells a unit such as °C or µm, and failing that for Windows-1252.
/// Throws `InputError`, naming `file`, if the bytes are not text.
[[nodiscard]] DecodedText decode_text(std::string_view bytes, const std::string& file);

/// Reads a file or a pipe. Throws `InputError` if it cannot be read or is over `most_bytes`.
[[nodiscard]] std::string read_bytes(const std::filesystem::path& file, std::size_t most_bytes);

/// Both: reads, and decodes.
[[nodiscard]] DecodedText read_text(const std::filesystem::path& file, std::size_t most_bytes = 1 << 20);

}  // namespace chipheat
