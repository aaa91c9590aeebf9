#include <cstring>

#include "models/base/errors.hpp"
#include "postprocess/version.hpp"
#include "python/bindings/bindings.hpp"
#include "python/bindings/threads.hpp"

namespace chipheat::python {
namespace {

/// Raises one of the classes of chipheat._errors.
void raise_as(const char* name, const char* message) {
  const nb::module_ errors = nb::module_::import_("chipheat._errors");
  // A message may quote a file's name, which need not be UTF-8.
  const nb::object text = nb::bytes(message, std::strlen(message)).attr("decode")("utf-8", "replace");
  PyErr_SetObject(errors.attr(name).ptr(), errors.attr("reworded")(text).ptr());
}

void translate_error(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    raise_as("BadInput", error.what());
  } catch (const NoSolution& error) {
    raise_as("NoAnswer", error.what());
  }
}

}  // namespace
}  // namespace chipheat::python

NB_MODULE(_core, module) {
  using namespace chipheat::python;
  nb::register_exception_translator(translate_error);
  prepare_threads();
  module.attr("version") = chipheat::version();
  bind_case(module);
  bind_results(module);
  bind_workflows(module);
}
