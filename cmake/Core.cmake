# chipheat::core reads a case and solves it, alone or in a study, a search or a life. It is the two lowest floors, the
# results with their tables as text, and most of cases/, in one archive. It writes no files, and so needs no HDF5, VTK
# or Cairo.
chipheat_sources(core_sources cases postprocess/results)
foreach(name csv_writer profile_csv)
  list(APPEND core_sources ${PROJECT_SOURCE_DIR}/postprocess/files/${name}.cpp)
endforeach()
list(APPEND core_sources ${PROJECT_SOURCE_DIR}/postprocess/pictures/contours.cpp)  # for Python's plots

chipheat_sources(outer_cases cases/workflows/fit cases/validation cases/input/workbook)
foreach(name folder journal merge run_study)  # a study on disk
  list(APPEND outer_cases ${PROJECT_SOURCE_DIR}/cases/workflows/study/${name}.cpp)
endforeach()
chipheat_sources(optimiser_sources cases/workflows/optimise)  # see Optimiser.cmake
list(REMOVE_ITEM core_sources ${outer_cases} ${optimiser_sources})

chipheat_library(core STATIC ${core_sources} $<TARGET_OBJECTS:chipheat_solver> $<TARGET_OBJECTS:chipheat_models>)
set_target_properties(chipheat_core PROPERTIES OUTPUT_NAME chipheat EXPORT_NAME core)
target_compile_features(chipheat_core INTERFACE cxx_std_17)
target_link_libraries(chipheat_core PRIVATE fmt::fmt OpenMP::OpenMP_CXX tomlplusplus::tomlplusplus
                                            $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:Eigen3::Eigen>)
target_link_options(chipheat_core INTERFACE ${sanitizers})
# Without fmt: at -O0 it sets a pragma that outlives a precompiled header under ccache, and breaks Eigen.
target_precompile_headers(chipheat_core PRIVATE ${common_headers} <filesystem>)
chipheat_stamp(chipheat_core)

# A project that adds this one as a subdirectory finds the header under its installed name.
file(CONFIGURE OUTPUT include/chipheat/chipheat.hpp CONTENT "#include \"cases/api/chipheat.hpp\"\n")
target_include_directories(chipheat_core INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)

# chipheat::chipheat is another name for it.
add_library(chipheat_api INTERFACE)
set_target_properties(chipheat_api PROPERTIES EXPORT_NAME chipheat)
target_link_libraries(chipheat_api INTERFACE chipheat_core)

add_library(chipheat::core ALIAS chipheat_core)
add_library(chipheat::chipheat ALIAS chipheat_api)

# chipheat_above_core(NAME TYPE SOURCE...): a library that is compiled as the core is, and shares its precompiled header.
function(chipheat_above_core name type)
  chipheat_library(${name} ${type} ${ARGN})
  target_link_libraries(chipheat_${name} PUBLIC chipheat_core Eigen3::Eigen fmt::fmt OpenMP::OpenMP_CXX
                                         PRIVATE Boost::headers tomlplusplus::tomlplusplus)
  target_precompile_headers(chipheat_${name} REUSE_FROM chipheat_core)
endfunction()
