#include "postprocess/folder/output_folder.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "models/base/errors.hpp"
#include "postprocess/files/whole_file.hpp"

namespace chipheat {
namespace {

namespace fs = std::filesystem;

/// Most jobs hold a folder for less than a second, which is worth waiting for. Two studies would undo each
/// other.
std::chrono::seconds patience_of(Job job) { return std::chrono::seconds(job == Job::study ? 0 : 5); }

bool is_there(const fs::path& path) {
  std::error_code missing;
  return fs::exists(fs::symlink_status(path, missing));
}

/// The job's other files follow from it.
bool is_store(const std::string& name) { return name.ends_with(".h5"); }

/// Other cases may name a calibrated material, and a `validate` of one topic leaves the others' plots valid.
bool stays_unless_replaced(const std::string& name) {
  return is_store(name) || name.starts_with("fields/") || name == "material.toml" || name == "merchant.svg" ||
         name.starts_with("validation/") || is_name_aside(name);
}

void clear_drafts(const fs::path& folder) {
  for (const fs::path within : {"", "frames", "fields", "validation"}) {
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder / within, ignored)) {
      const auto target = target_of_draft(entry.path().filename().string());
      if (target && is_own_name((within / *target).string())) fs::remove_all(entry, ignored);
    }
  }
}

/// Whatever names another file comes after it: the store first, and the lists of frames last.
std::vector<std::string> in_order_of_need(const fs::path& drafts) {
  std::vector<std::string> names;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(drafts)) {
    if (entry.is_regular_file()) names.push_back(entry.path().lexically_relative(drafts).string());
  }
  std::ranges::sort(names, {}, [](const std::string& name) {
    return std::tuple(!is_store(name), name.ends_with(".pvd"), name);
  });
  return names;
}

[[noreturn]] void refuse(const fs::path& file) {
  throw InputError("this is in the way, and is left as it is, since chipheat did not write it",
                   {file.string()}, "move it, or give another --out");
}

}  // namespace

void expect_room(const fs::path& folder, const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    const fs::path within = fs::path(name).parent_path();
    if (!within.empty() && is_there(folder / within) && !fs::is_directory(folder / within))
      refuse(folder / within);
    if (is_there(folder / name) && !writer_of(folder, name)) refuse(folder / name);
  }
}

OutputFolder::OutputFolder(fs::path path, Job job)
    : path_(std::move(path)),
      drafts_(draft_of(path_ / drafts_name)),
      job_(job),
      lock_(path_, patience_of(job)) {
  clear_drafts(path_);
}

OutputFolder::~OutputFolder() {
  std::error_code ignored;
  fs::remove_all(drafts_, ignored);
}

std::vector<OutputFolder::SetAside> OutputFolder::publish() const {
  const std::vector<std::string> names = in_order_of_need(drafts_);
  expect_room(path_, names);
  std::vector<SetAside> aside;
  for (const std::string& name : names) {
    const auto other = writer_of(path_, name);
    if (!other || other == job_) continue;
    expect_room(path_, {aside.emplace_back(SetAside{*other, name, name_aside(name, *other)}).to});
  }
  for (const auto& [job, from, to] : aside) fs::rename(path_ / from, path_ / to);

  // All that is old goes before anything new comes, so that even `kill -9` leaves the files of one run.
  std::vector<std::string> earlier = files_of(path_, job_);
  std::erase_if(earlier, stays_unless_replaced);
  std::ranges::stable_partition(earlier, [](const std::string& name) { return name.ends_with(".pvd"); });
  std::set<fs::path> folders{path_};
  for (const std::string& name : earlier) {
    fs::remove(path_ / name);
    if (fs::path(name).has_parent_path()) folders.insert((path_ / name).parent_path());
  }
  for (const std::string& name : names) {
    if (const auto [folder, is_new] = folders.insert((path_ / name).parent_path()); is_new)
      fs::create_directories(*folder);
    fs::rename(drafts_ / name, path_ / name);
  }
  for (const fs::path& folder : folders) {
    sync_folder(folder);
    if (!fs::is_symlink(folder) && fs::is_empty(folder)) fs::remove(folder);
  }
  return aside;
}

}  // namespace chipheat
