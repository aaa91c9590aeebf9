find_package(CLI11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)

chipheat_sources(sources app)
list(FILTER sources EXCLUDE REGEX "/app/one_file/[^/]+$")  # see cmake/OneFilePage.cmake
chipheat_above_core(app OBJECT ${sources})
target_link_libraries(chipheat_app PRIVATE chipheat_cases CLI11::CLI11 PkgConfig::httplib)
chipheat_embed(chipheat_app starter_files ${PROJECT_SOURCE_DIR}/cases/examples/starter.toml)

chipheat_embed_lecture(chipheat_app)

file(GLOB page CONFIGURE_DEPENDS serve/page/*.*)
chipheat_embed(chipheat_app page_files ${page})
# It touches every pixel of the picture.
set_source_files_properties(serve/view/picture.cpp PROPERTIES COMPILE_OPTIONS "${optimise_hot}" SKIP_PRECOMPILE_HEADERS ON)

add_executable(chipheat)
target_link_libraries(chipheat PRIVATE chipheat_app)
set_target_properties(chipheat PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
