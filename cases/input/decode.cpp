#include "cases/input/decode.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <system_error>

#include "models/base/errors.hpp"

namespace chipheat {
namespace {

using namespace std::string_view_literals;

/// Empty if the bytes are not valid in that encoding.
std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string utf8(3 * bytes.size(), '\0');
  char* in = const_cast<char*>(bytes.data());
  char* out = utf8.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = utf8.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left > 0) return std::nullopt;
  utf8.resize(utf8.size() - out_left);
  return utf8;
}

/// The encoding that a byte-order mark declares, or that the zero bytes of Latin letters and digits betray.
const char* unicode_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::array<std::size_t, 4> zeros{};
  for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 4] += bytes[i] == '\0' ? 1 : 0;
  const auto mostly_zero = [&](int byte) { return zeros[byte] > bytes.size() / 8; };
  if (mostly_zero(1) && mostly_zero(2)) return mostly_zero(3) ? "UTF-32LE" : "UTF-32BE";
  if (mostly_zero(1) && mostly_zero(3)) return "UTF-16LE";
  if (mostly_zero(0) && mostly_zero(2)) return "UTF-16BE";
  return nullptr;
}

bool spells_a_unit(std::string_view text) {
  for (const std::string_view unit : {"°C", "°F", "°]", "°)", "°\"", "℃", "µm", "μm"}) {
    for (auto at = text.find(unit); at != std::string_view::npos; at = text.find(unit, at + 1)) {
      // Inside a word it is more likely a letter of another code page.
      if (at == 0 || std::isalpha(static_cast<unsigned char>(text[at - 1])) == 0) return true;
    }
  }
  return false;
}

/// UTF-8 that was edited in a code page, if most of its letters beyond ASCII are whole.
std::optional<std::string> mend_utf8(std::string_view bytes) {
  std::string utf8;
  std::ptrdiff_t more_whole_than_stray = 0;
  while (!bytes.empty()) {
    const int size = std::countl_one(static_cast<unsigned char>(bytes[0]));
    const std::string_view letter = bytes.substr(0, std::max(size, 1));
    const bool whole = size == 0 || to_utf8(letter, "UTF-8").has_value();
    if (size > 0) more_whole_than_stray += whole ? 1 : -1;
    if (more_whole_than_stray < -100) return std::nullopt;
    utf8 += whole ? std::string(letter) : to_utf8(letter.substr(0, 1), "Windows-1252").value_or("\uFFFD");
    bytes.remove_prefix(whole ? letter.size() : 1);
  }
  return more_whole_than_stray > 0 ? std::optional(utf8) : std::nullopt;
}

DecodedText decode_code_page(std::string_view bytes) {
  if (auto utf8 = mend_utf8(bytes)) return {std::move(*utf8), "Windows-1252"};
  // The other Windows pages of one byte keep the degree and micro signs where 1252 has them.
  for (const char* page : {"Windows-1252", "CP850", "Macintosh", "GBK", "CP932", "CP949"}) {
    if (auto utf8 = to_utf8(bytes, page); utf8 && spells_a_unit(*utf8)) return {std::move(*utf8), page};
  }
  if (auto utf8 = to_utf8(bytes, "Windows-1252")) return {std::move(*utf8), "Windows-1252"};
  return {to_utf8(bytes, "ISO-8859-1").value_or(""), "ISO-8859-1"};
}

void tidy_marks_and_line_ends(std::string& text) {
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view rest = std::string_view(text).substr(i);
    // Files joined end to end have marks in the middle too.
    if (rest.starts_with(mark)) {
      i += mark.size() - 1;
    } else if (!rest.starts_with("\r\n") && !rest.starts_with("\r\r\n") && rest != "\x1A") {
      text[kept++] = text[i] == '\r' ? '\n' : text[i];
    }
  }
  text.resize(kept);
}

void refuse_binary(std::string_view text, const std::string& file) {
  if (text.starts_with("PK\x03\x04")) throw InputError("this is a workbook or an archive, not text", {file});
  if (text.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError("this is an old or encrypted workbook, not text", {file},
                     "save it as CSV, or as .xlsx without a password");
  }
  if (text.starts_with("\x89HDF")) throw InputError("this is an HDF5 file, not text", {file});
}

}  // namespace

DecodedText decode_text(std::string_view bytes, const std::string& file) {
  refuse_binary(bytes, file);
  const char* encoding = unicode_encoding(bytes);
  DecodedText text;
  if (auto utf8 = to_utf8(bytes, encoding != nullptr ? encoding : "UTF-8")) {
    text.utf8 = std::move(*utf8);
  } else if (encoding != nullptr) {
    throw InputError(fmt::format("this is not text, or it is {} cut short or damaged", encoding), {file});
  } else {
    text = decode_code_page(bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0));
  }
  tidy_marks_and_line_ends(text.utf8);
  if (const auto zero = text.utf8.find('\0'); zero != std::string::npos) {
    const auto line = 1 + std::ranges::count(std::string_view(text.utf8).substr(0, zero), '\n');
    throw InputError("this is not text: it holds a zero byte", {file, static_cast<int>(line)});
  }
  return text;
}

std::string read_bytes(const std::filesystem::path& file, std::size_t most_bytes) {
  const auto unreadable = [&] {
    return InputError("cannot be read: " + std::generic_category().message(errno), {file.string()});
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.c_str(), "rb"), std::fclose);
  if (!stream) throw unreadable();
  std::string bytes;
  std::array<char, 1 << 14> block{};
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), stream.get())) {
    bytes.append(block.data(), size);
    if (bytes.size() > most_bytes) {
      const double mebibytes = static_cast<double>(most_bytes) / (1 << 20);
      throw InputError(fmt::format("the file is larger than the limit of {:g} MiB", mebibytes),
                       {file.string()});
    }
  }
  if (std::ferror(stream.get()) != 0) throw unreadable();
  return bytes;
}

DecodedText read_text(const std::filesystem::path& file, std::size_t most_bytes) {
  return decode_text(read_bytes(file, most_bytes), file.string());
}

}  // namespace chipheat
