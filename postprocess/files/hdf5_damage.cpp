// Reads all of an HDF5 file once, to find damage before anything is believed.
#include <hdf5.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "postprocess/files/hdf5.hpp"
#include "postprocess/files/trial.hpp"

namespace chipheat {
namespace {

constexpr hsize_t rows_per_step = 1 << 13;
constexpr hsize_t most_columns = 16;

void expect(bool holds) {
  if (!holds) throw std::runtime_error("unreadable");
}

bool has_attribute(hid_t owner, const char* name) {
  const htri_t exists = H5Aexists(owner, name);
  expect(exists >= 0);
  return exists > 0;
}

/// Empty if it is missing, or is no single text.
std::string sound_text_attribute(hid_t owner, const char* name) {
  if (!has_attribute(owner, name)) return {};
  const Hdf5Handle attribute(H5Aopen(owner, name, H5P_DEFAULT));
  const Hdf5Handle type(H5Aget_type(attribute));
  if (H5Tis_variable_str(type) <= 0 || H5Sget_simple_extent_npoints(Hdf5Handle(H5Aget_space(attribute))) != 1)
    return {};
  char* letters = nullptr;
  expect(H5Aread(attribute, type, static_cast<void*>(&letters)) >= 0);
  std::string text = letters == nullptr ? "" : letters;
  H5free_memory(letters);
  return text;
}

void add_values(Checksum& sum, hid_t dataset, hid_t selection, hsize_t count) {
  const Hdf5Handle type(H5Dget_type(dataset));
  const Hdf5Handle row(H5Screate_simple(1, &count, nullptr));
  if (H5Tis_variable_str(type) > 0) {
    std::vector<char*> texts(count);
    expect(H5Dread(dataset, type, row, selection, H5P_DEFAULT, static_cast<void*>(texts.data())) >= 0);
    for (char* text : texts) {
      sum.add_text(text == nullptr ? "" : text);
      H5free_memory(text);
    }
  } else if (H5Tget_class(type) == H5T_FLOAT || H5Tget_class(type) == H5T_INTEGER) {
    std::vector<std::byte> bytes(count * H5Tget_size(type));
    expect(H5Dread(dataset, type, row, selection, H5P_DEFAULT, bytes.data()) >= 0);
    sum.add_bytes(bytes);
  }
}

/// Returns whether the values could be read.
bool add_all_values(Checksum& sum, hid_t dataset, void (*step_done)()) try {
  const Hdf5Handle space(H5Dget_space(dataset));
  const int rank = H5Sget_simple_extent_ndims(space);
  if (rank == 0) add_values(sum, dataset, space, 1);
  std::array<hsize_t, 2> shape{0, 1};
  if (rank == 1 || rank == 2) H5Sget_simple_extent_dims(space, shape.data(), nullptr);
  // What has another shape is a user's own addition, or is refused when it is asked for.
  if (shape[1] > most_columns || shape[0] > most_hdf5_values || H5Dget_storage_size(dataset) == 0)
    return true;
  for (std::array<hsize_t, 2> first{}; first[0] < shape[0]; first[0] += rows_per_step) {
    const std::array<hsize_t, 2> block{std::min(rows_per_step, shape[0] - first[0]), shape[1]};
    expect(H5Sselect_hyperslab(space, H5S_SELECT_SET, first.data(), nullptr, block.data(), nullptr) >= 0);
    add_values(sum, dataset, space, block[0] * block[1]);
    step_done();
  }
  return true;
} catch (const std::runtime_error&) {
  return false;
}

/// A dataset without a checksum is of the first release, or a user's own addition, which may need a filter
/// that is not at hand. It is only tried, in case it crashes the library: whatever needs it will refuse it.
bool is_as_written(hid_t dataset, void (*step_done)()) {
  const bool has_checksum = has_attribute(dataset, Checksum::attribute);
  Checksum sum(sound_text_attribute(dataset, "unit"));
  const bool is_readable = add_all_values(sum, dataset, step_done);
  if (!has_checksum) return true;
  expect(is_readable);
  const Hdf5Handle attribute(H5Aopen(dataset, Checksum::attribute, H5P_DEFAULT));
  std::uint32_t stored = 0;
  expect(H5Sget_simple_extent_npoints(Hdf5Handle(H5Aget_space(attribute))) == 1 &&
         H5Aread(attribute, H5T_NATIVE_UINT32, &stored) >= 0);
  return stored == sum.value();
}

std::vector<std::string> all_names(hid_t file, void (*step_done)()) {
  struct Listing {
    std::vector<std::string> names;
    void (*step_done)();
  } listing{{}, step_done};
  const H5L_iterate_t note = [](hid_t, const char* name, const H5L_info_t* link, void* list) {
    if (link->type == H5L_TYPE_HARD) static_cast<Listing*>(list)->names.emplace_back(name);
    static_cast<Listing*>(list)->step_done();
    return 0;
  };
  expect(H5Lvisit(file, H5_INDEX_NAME, H5_ITER_NATIVE, note, &listing) >= 0);
  return listing.names;
}

std::string read_everything(const std::filesystem::path& path, void (*step_done)()) {
  const hid_t id = open_hdf5(path);
  if (id < 0) return "it is truncated, or its start is spoilt";
  const Hdf5Handle file(id);
  std::string name = "its table of contents";
  try {
    for (const char* attribute : {"kind", "program_version", "program_commit"})
      sound_text_attribute(file, attribute);
    for (const std::string& next : all_names(file, step_done)) {
      name = next;
      const hid_t opened = H5Oopen(file, name.c_str(), H5P_DEFAULT);
      if (opened < 0) continue;  // A newer HDF5 library wrote it, or whatever needs it will refuse it.
      const Hdf5Handle object(opened);
      if (H5Iget_type(object) == H5I_DATASET && !is_as_written(object, step_done))
        return name + " fails its checksum";
      step_done();
    }
  } catch (const std::runtime_error&) {
    return name + " cannot be read, or fails its checksum";
  }
  return {};
}

}  // namespace

std::int64_t open_hdf5(const std::filesystem::path& path) {
  tame_hdf5();
  const Hdf5Handle unlocked(H5Pcreate(H5P_FILE_ACCESS));
  H5Pset_file_locking(unlocked, false, true);
  return H5Fopen(path.c_str(), H5F_ACC_RDONLY, unlocked);
}

std::string hdf5_damage(const std::filesystem::path& path) {
  return try_in_child([&](void (*step_done)()) { return read_everything(path, step_done); })
      .value_or("the HDF5 library cannot get through it");
}

}  // namespace chipheat
