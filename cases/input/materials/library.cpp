#include "cases/input/materials/library.hpp"

#include <map>
#include <mutex>

#include "cases/input/csv/records.hpp"
#include "cases/input/decode.hpp"
#include "cases/input/materials/material_file.hpp"
#include "cases/input/materials/names.hpp"

namespace chipheat {
namespace {

constexpr std::string_view extension = ".toml";

std::string_view name_of(const EmbeddedFile& file) {
  return file.name.substr(0, file.name.size() - extension.size());
}

bool is_file(std::string_view name) { return in_lower_case(name).ends_with(extension); }

std::string absolute_path(const std::filesystem::path& file) {
  return std::filesystem::absolute(file).lexically_normal().string();
}

/// Returns null if the file is not among those in hand. A case from Windows parts its folders by backslashes.
const std::string* held_text(const std::filesystem::path& file, const MaterialFiles& in_hand) {
  const std::string path = absolute_path(file);
  auto found = in_hand.find(path);
  if (found == in_hand.end()) found = in_hand.find(path.substr(path.find_last_of("/\\") + 1));
  return found != in_hand.end() ? &found->second : nullptr;
}

std::string text_of_file(const std::filesystem::path& file, const MaterialFiles* in_hand) {
  if (in_hand == nullptr) return read_text(file).utf8;
  if (const std::string* text = held_text(file, *in_hand)) return *text;
  throw InputError("is not among the files that came with the case", {}, "open them all at once");
}

std::shared_ptr<const Material> own_material(const std::filesystem::path& file,
                                             const MaterialFiles* in_hand) {
  // A grade's file names its coatings, so this calls itself.
  constexpr int deepest = 4;
  thread_local int depth = 0;
  if (depth == deepest)
    throw InputError("this material is a coating of itself", {file.string()}, "take it out of its coatings");
  ++depth;
  const std::unique_ptr<int, decltype([](int* level) { --*level; })> on_the_way_out(&depth);
  std::string text = text_of_file(file, in_hand);
  Material material = parse_material(text, file.string(), in_hand);
  material.file = absolute_path(file);
  material.file_text = std::move(text);
  return std::make_shared<const Material>(std::move(material));
}

std::shared_ptr<const Material> parsed(const EmbeddedFile& file) {
  static std::recursive_mutex mutex;
  static std::map<std::string_view, std::shared_ptr<const Material>> known;
  const std::scoped_lock lock(mutex);
  auto& material = known[file.name];
  if (!material)
    material =
        std::make_shared<const Material>(parse_material(file.contents, "library/" + std::string(file.name)));
  return material;
}

bool serves_as(const Material& material, std::optional<MaterialKind> kind) {
  return !kind || material.kind == kind || (kind == MaterialKind::coating && material.service.rake_only);
}

}  // namespace

bool is_at_hand(std::string_view file, const MaterialFolder& folder) {
  std::error_code ignored;
  const std::filesystem::path path = folder.path / file;
  return folder.in_hand != nullptr ? held_text(path, *folder.in_hand) != nullptr
                                   : std::filesystem::exists(path, ignored);
}

std::vector<std::string_view> material_names() {
  std::vector<std::string_view> names;
  for (const EmbeddedFile& file : material_files()) names.push_back(name_of(file));
  return names;
}

std::shared_ptr<const Material> find_material(std::string_view name, const MaterialFolder& folder,
                                              std::optional<MaterialKind> kind) {
  if (is_file(name)) return own_material(folder.path / name, folder.in_hand);
  for (const EmbeddedFile& file : material_files()) {
    if (name_of(file) == name) return parsed(file);
  }
  std::vector<const Material*> of_kind;
  for (const EmbeddedFile& file : material_files()) {
    auto material = parsed(file);
    if (answers_to(*material, name)) return material;
    if (serves_as(*material, kind)) of_kind.push_back(material.get());
  }
  throw InputError("the library has no material " + in_quotes(name), {}, suggest_material(name, of_kind));
}

}  // namespace chipheat
