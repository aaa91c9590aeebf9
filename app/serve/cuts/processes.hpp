#pragma once

#include <span>

#include "app/serve/cuts/shop.hpp"
#include "app/serve/cuts/slider.hpp"
#include "models/results/result.hpp"

namespace chipheat::serve {

/// A way to cut that the page offers. A new one is a row in processes.cpp.
struct PageProcess {
  std::string_view name;  ///< in the address
  std::string_view label;
  std::string_view section;     ///< which slice of the process the picture shows
  std::vector<Slider> sliders;  ///< of the cut's size; the first sets a key of the process's own table
  std::vector<Result> forces;   ///< the first is a headline
  void (*set_up)(Case&,
                 const ShopCut&);  ///< gives a case the sliders' keys, and any other that the process needs
  /// One line on the tool that no control shows, or null if there is nothing to tell.
  Message (*describe_cutter)(const Case&, const Plan&) = nullptr;
};

/// The orthogonal cut comes first.
[[nodiscard]] std::span<const PageProcess> processes();

/// All sliders that the page shows for a process: its own, and those that every process has.
[[nodiscard]] std::vector<Slider> sliders_of(const PageProcess& process);

/// The row of a process that the page offers.
[[nodiscard]] const PageProcess& process_named(std::string_view name);

/// Erases every key of the table that holds `member`, and says whether there was any.
bool erase_table(Case& given, Member member);

/// Takes out all that describes the case's process, so that another can be set up.
void erase_process(Case& given);

}  // namespace chipheat::serve
