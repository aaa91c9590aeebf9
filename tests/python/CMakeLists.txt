if(NOT CHIPHEAT_PYTHON)
  return()
endif()

find_package(Python REQUIRED COMPONENTS Interpreter)

# One test for each file, so that ctest runs them side by side.
file(GLOB files CONFIGURE_DEPENDS test_*.py)
foreach(file IN LISTS files)
  cmake_path(GET file STEM name)
  add_test(NAME Python.${name} COMMAND ${Python_EXECUTABLE} -B -m pytest --quiet ${file})
  set_tests_properties(Python.${name} PROPERTIES LABELS python
    ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;CHIPHEAT_PROGRAM=$<TARGET_FILE:chipheat>")
endforeach()
