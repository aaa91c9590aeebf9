chipheat_tests(end_to_end)
add_dependencies(end_to_end_tests chipheat chipheat_manual)
target_sources(end_to_end_tests PRIVATE ../../app/serve/worker.cpp ../../app/serve/wire.cpp)
set_source_files_properties(viewers_test.cpp PROPERTIES COMPILE_DEFINITIONS UNPACKED_FOLDER="${CHIPHEAT_UNPACKED}")

# All of the core must link into a shared object, as a Python module is one, and leave no symbol undefined.
add_library(core_module MODULE $<TARGET_OBJECTS:chipheat_core> $<TARGET_OBJECTS:chipheat_solver>
                               $<TARGET_OBJECTS:chipheat_models>)
set_target_properties(core_module PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(core_module PRIVATE chipheat::core)
target_link_options(core_module PRIVATE LINKER:--no-undefined)
