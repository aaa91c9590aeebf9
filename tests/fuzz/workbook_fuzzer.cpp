#include <zip.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "cases/input/workbook/read_table.hpp"

namespace {

constexpr auto part_names =
    std::to_array({"xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml",
                   "xl/_rels/workbook.xml.rels", "_rels/.rels", "xl/worksheets/sheet2.xml"});

/// Takes from `input` the text up to the next form feed.
std::string_view take_part(std::string_view& input) {
  const std::string_view part = input.substr(0, input.find('\f'));
  input.remove_prefix(std::min(part.size() + 1, input.size()));
  return part;
}

/// Zips the parts that form feeds separate in `input`. Random bytes would never pass the archive's checksums.
std::string zipped(std::string_view& input) {
  zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
  zip_source_keep(memory);
  for (const char* name : part_names) {
    const std::string_view part = take_part(input);
    const zip_int64_t index =
        zip_file_add(archive, name, zip_source_buffer(archive, part.data(), part.size(), 0), 0);
    zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
  }
  zip_close(archive);
  zip_stat_t facts;
  zip_source_stat(memory, &facts);
  std::string bytes(facts.size, '\0');
  zip_source_open(memory);
  zip_source_read(memory, bytes.data(), bytes.size());
  zip_source_close(memory);
  zip_source_free(memory);
  return bytes;
}

}  // namespace

// Any workbook is refused as input, or gives a table with a cell for each column. What follows the last part
// damages the archive itself: two bytes give a place, and a third its new value.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace chipheat;
  std::string_view input(reinterpret_cast<const char*>(bytes), size);
  std::string archive = zipped(input);
  for (; input.size() >= 3; input.remove_prefix(3))
    archive[(256U * static_cast<std::uint8_t>(input[0]) + static_cast<std::uint8_t>(input[1])) %
            archive.size()] = input[2];
  try {
    const CsvTable table = table_in_workbook(archive, "file");
    for (std::size_t index = 0; index < table.size(); ++index) {
      if (table.row(index).cells.size() != table.header().cells.size()) std::abort();
    }
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
