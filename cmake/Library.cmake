# chipheat_library(NAME TYPE SOURCE...): the position-independent library chipheat_NAME.
function(chipheat_library name type)
  add_library(chipheat_${name} ${type} ${ARGN})
  set_target_properties(chipheat_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # Without this, position-independent code may not inline one of its own functions into another.
  target_compile_options(chipheat_${name} PRIVATE -fno-semantic-interposition)
  target_include_directories(chipheat_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  chipheat_compile_by_folder(chipheat_${name})
endfunction()

# chipheat_compile_by_folder(TARGET): compiles the sources of each folder as one unit. They share most of their headers
# and templates, so this takes under half the time. A name in an unnamed namespace must thus be unique in its folder.
function(chipheat_compile_by_folder target)
  if(NOT CHIPHEAT_BY_FOLDER)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  list(FILTER sources INCLUDE REGEX "[.]cpp$")
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# chipheat_sources(VARIABLE FOLDER...): every source in and below the folders, which are named from the project's root.
function(chipheat_sources variable)
  list(TRANSFORM ARGN REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/\\1/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()
