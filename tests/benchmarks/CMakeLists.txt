file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmarks EXCLUDE_FROM_ALL ${sources} ../end_to_end/served.cpp)
target_link_libraries(benchmarks PRIVATE chipheat_cases chipheat_test_support)
add_dependencies(benchmarks chipheat)
# Eigen's SparseLU is compiled here, and gets what the solver gets.
target_compile_options(benchmarks PRIVATE ${optimise_solver})
