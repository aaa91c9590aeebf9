#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace chipheat {

/// The text of each of a user's material files, by its path or by its bare name.
using MaterialFiles = std::map<std::string, std::string>;

/// Where the material files that a case names are sought.
struct MaterialFolder {
  MaterialFolder() = default;
  MaterialFolder(std::filesystem::path folder, const MaterialFiles* files = nullptr)
      : path(std::move(folder)), in_hand(files) {}

  std::filesystem::path path;  ///< The folder from which a relative path is taken.
  /// If this is set, a file is taken from here and never from the disk.
  const MaterialFiles* in_hand = nullptr;
};

}  // namespace chipheat
