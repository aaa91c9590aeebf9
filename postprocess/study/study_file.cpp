#include "postprocess/study/study_file.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include "postprocess/results/by_process.hpp"
#include "postprocess/transformed.hpp"

namespace chipheat {
namespace {

constexpr Hdf5Format study_format{"study", 1};
constexpr std::size_t block_rows = 500;
constexpr double no_number = std::numeric_limits<double>::quiet_NaN();
constexpr std::array<std::string_view, 3> sampling_names{"grid", "latin-hypercube", "table"};

/// A user's header could hold anything, so those that are passed through go by their place.
std::string dataset_of(const StudyHead& head, std::size_t column) {
  return head.columns[column].key.empty() ? "passed/" + std::to_string(column)
                                          : "inputs/" + head.columns[column].name;
}

std::string dataset_of(Result result) { return "results/" + result.name(); }

constexpr std::pair<const char*, StoredText StudyRow::*> message_columns[] = {
    {"status", &StudyRow::status}, {"warnings", &StudyRow::warnings}};

void write_head(Hdf5Writer& file, const StudyHead& head) {
  file.text("title", head.title);
  file.text("case", head.case_text);
  file.text("resolved_case", head.resolved_case);
  file.text("process", head.process);
  file.text("study/fingerprint", head.fingerprint);
  file.text("study/sampling", std::string(to_string(head.sampling)));
  file.number("study/cuts", static_cast<double>(head.cuts), "");
  file.number("study/shard", static_cast<double>(head.shard.index), "");
  file.number("study/shards", static_cast<double>(head.shard.count), "");
  file.texts("study/columns", transformed(head.columns, &StudyColumn::name));
  file.texts("study/keys", transformed(head.columns, &StudyColumn::key));
  file.messages("study/warnings", head.warnings);

  file.make_numbers("cut", head.size(), "");
  for (const auto& [name, member] : message_columns) {
    file.make_texts(name, head.size());
    file.make_texts(std::string(name) + in_us_units, head.size());
  }
  for (std::size_t i = 0; i < head.columns.size(); ++i) {
    if (head.columns[i].numeric) {
      file.make_numbers(dataset_of(head, i), head.size(), head.columns[i].unit);
    } else {
      file.make_texts(dataset_of(head, i), head.size());
    }
  }
  for (const Result result : head.results)
    file.make_numbers(dataset_of(result), head.size(), result.symbol());
}

void write_block(Hdf5Writer& file, const StudyHead& head, const std::vector<StudyRow>& rows) {
  const std::size_t first = rows.front().cut - head.shard.begin(head.cuts);
  file.put("cut", first,
           transformed(rows, [](const StudyRow& row) { return static_cast<double>(row.cut + 1); }));
  for (const auto& [name, member] : message_columns) {
    const std::vector<StoredText> texts = transformed(rows, member);
    file.put(name, first, transformed(texts, &StoredText::si));
    file.put(std::string(name) + in_us_units, first, transformed(texts, &StoredText::us));
  }
  for (std::size_t i = 0; i < head.columns.size(); ++i) {
    if (head.columns[i].numeric) {
      file.put(dataset_of(head, i), first,
               transformed(rows, [i](const StudyRow& row) { return std::get<double>(row.cells.at(i)); }));
    } else {
      file.put(dataset_of(head, i), first, transformed(rows, [i](const StudyRow& row) {
                 return std::get<std::string>(row.cells.at(i));
               }));
    }
  }
  for (const Result result : head.results) {
    file.put(dataset_of(result), first, transformed(rows, [&](const StudyRow& row) { return row[result]; }));
  }
}

std::size_t read_count(const Hdf5Reader& file, const std::string& name, std::size_t most) {
  const double count = file.number(name);
  if (!(count >= 1 && count <= static_cast<double>(most))) file.refuse(name + " is out of range");
  return static_cast<std::size_t>(count);
}

StudyHead read_head(const Hdf5Reader& file) {
  StudyHead head{file.text("title"), file.text("case"), file.text("resolved_case"),
                 file.text("study/fingerprint")};
  const auto sampling = std::ranges::find(sampling_names, file.text("study/sampling"));
  if (sampling == sampling_names.end()) file.refuse("its sampling is unknown");
  head.sampling = static_cast<Sampling>(sampling - sampling_names.begin());
  head.cuts = read_count(file, "study/cuts", most_cuts);
  head.shard.count = read_count(file, "study/shards", most_cuts);
  head.shard.index = read_count(file, "study/shard", head.shard.count);
  for (const StoredText& warning : file.messages("study/warnings")) head.warnings.emplace_back(warning);

  const std::vector<std::string> names = file.texts("study/columns");
  const std::vector<std::string> keys = file.texts("study/keys");
  if (keys.size() != names.size()) file.refuse("its columns and keys differ in number");
  std::vector<std::string> datasets{"status", "warnings"};
  for (std::size_t i = 0; i < names.size(); ++i) {
    StudyColumn& column = head.columns.emplace_back(StudyColumn{names[i], keys[i]});
    datasets.push_back(dataset_of(head, i));
    column.numeric = !file.is_text(datasets.back());
    column.unit = file.unit(datasets.back());
  }
  for (const Result result : all_results()) {
    if (!file.has("results") || !file.has(dataset_of(result))) continue;
    head.results.push_back(result);
    datasets.push_back(dataset_of(result));
  }
  head.process = file.has("process") ? file.text("process") : process_with_results(head.results);
  for (const std::string& name : datasets) {
    if (file.size(name) != head.size()) file.refuse(name + " does not have one value for each cut");
  }
  return head;
}

}  // namespace

std::string_view to_string(Sampling sampling) {
  return sampling_names.at(static_cast<std::size_t>(sampling));
}

void write_study_file(const std::filesystem::path& path, const StudyHead& head, const RowSource& row_of) {
  Hdf5Writer file(path, study_format);
  write_head(file, head);
  std::vector<StudyRow> block;
  const std::size_t end = head.shard.end(head.cuts);
  for (std::size_t cut = head.shard.begin(head.cuts); cut < end; ++cut) {
    block.push_back(row_of(cut));
    if (block.size() < block_rows && cut + 1 < end) continue;
    write_block(file, head, block);
    block.clear();
  }
  file.commit();
}

StudyFile::StudyFile(const std::filesystem::path& path)
    : file_(path, study_format), head_(read_head(file_)) {}

void StudyFile::mark_column(std::string_view key, StudyColumn::Role role) {
  const auto column = std::ranges::find(head_.columns, key, &StudyColumn::key);
  if (column != head_.columns.end()) column->role = role;
}

const StudyRow& StudyFile::row(std::size_t cut) {
  if (block_.empty() || cut < block_.front().cut || cut > block_.back().cut) read_block(cut);
  return block_.at(cut - block_.front().cut);
}

std::vector<double> StudyFile::values(Result result) const {
  if (std::ranges::count(head_.results, result) > 0) return file_.numbers(dataset_of(result));
  return std::vector(head_.size(), no_number);
}

void StudyFile::read_block(std::size_t first) {
  const std::size_t count = std::min(block_rows, head_.shard.end(head_.cuts) - first);
  const Hdf5Slice slice{first - head_.shard.begin(head_.cuts), count};
  const auto deal = [&](auto values, auto place) {
    for (std::size_t i = 0; i < count; ++i) std::invoke(place, block_[i]) = std::move(values.at(i));
  };
  block_.assign(count, {.cells = std::vector<Cell>(head_.columns.size()),
                        .results = std::vector(result_count, no_number)});
  for (std::size_t i = 0; i < count; ++i) block_[i].cut = first + i;
  for (const auto& [name, member] : message_columns) deal(file_.messages(name, slice), member);
  for (std::size_t i = 0; i < head_.columns.size(); ++i) {
    const auto cell = [i](StudyRow& row) -> Cell& { return row.cells[i]; };
    head_.columns[i].numeric ? deal(file_.numbers(dataset_of(head_, i), slice), cell)
                             : deal(file_.texts(dataset_of(head_, i), slice), cell);
  }
  for (const Result result : head_.results) {
    deal(file_.numbers(dataset_of(result), slice),
         [&](StudyRow& row) -> double& { return row.results[result.index()]; });
  }
}

}  // namespace chipheat
