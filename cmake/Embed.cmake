# chipheat_embed(TARGET FUNCTION FILE...): compiles the files into TARGET, behind
#   std::span<const EmbeddedFile> chipheat::FUNCTION();
# which lists them by file name in the order given (see models/base/embedded_file.hpp).
if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(chipheat_embed target function)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
    add_custom_command(
      OUTPUT ${output}
      COMMAND ${CMAKE_COMMAND} -Dfunction=${function} -Doutput=${output} "-Dfiles=${ARGN}"
              -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      DEPENDS ${ARGN} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
      VERBATIM)
    target_sources(${target} PRIVATE ${output})
    set_source_files_properties(${output} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                                                     SKIP_PRECOMPILE_HEADERS ON)
  endfunction()

  # chipheat_embed_lecture(TARGET): compiles into TARGET the cuts of the lecture, from which the live page can start.
  function(chipheat_embed_lecture target)
    file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/app/serve/cuts/examples/*.toml)
    chipheat_embed(${target} lecture_files ${examples} ${PROJECT_SOURCE_DIR}/cases/validation/data/measured/4140_trigger.csv)
  endfunction()
  return()
endif()

set(rows "")
foreach(file IN LISTS files)
  cmake_path(GET file FILENAME name)
  file(SIZE ${file} size)
  file(READ ${file} bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND rows "      {\"${name}\", {\"${bytes}\", ${size}}},\n")
endforeach()
file(WRITE ${output} "#include <span>

#include \"models/base/embedded_file.hpp\"
namespace chipheat {
std::span<const EmbeddedFile> ${function}() {
  static constexpr EmbeddedFile files[] = {
${rows}  };
  return files;
}
}
")
