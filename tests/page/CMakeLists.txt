# These run against `chipheat serve`. `./dev page test` runs them against the one-file page, with test_one_file.py.
foreach(name test_controls test_lecture test_random_use)
  add_test(NAME Page.${name} COMMAND /usr/bin/python3 -B -m pytest --quiet ${CMAKE_CURRENT_SOURCE_DIR}/${name}.py)
  set_tests_properties(Page.${name} PROPERTIES LABELS page
    ENVIRONMENT "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/end_to_end/scripts;CHIPHEAT_PROGRAM=$<TARGET_FILE:chipheat>")
endforeach()
