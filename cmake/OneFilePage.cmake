# The live page as one file, chipheat.html, with the solver compiled to WebAssembly. `./dev page` configures this
# with Emscripten.
find_package(Python REQUIRED COMPONENTS Interpreter)

# These libraries are all headers, so the system's copies serve. They are linked into a folder of their own,
# since the system's C library lies beside them and must stay out of sight.
set(borrowed ${PROJECT_BINARY_DIR}/borrowed)
file(MAKE_DIRECTORY ${borrowed})
foreach(library boost Eigen fmt nlohmann toml++)
  string(MAKE_C_IDENTIFIER CHIPHEAT_${library}_HEADERS headers)
  find_file(${headers} ${library} PATHS /usr/local/include /usr/include PATH_SUFFIXES eigen3
            NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${${headers}} ${borrowed}/${library} SYMBOLIC)
endforeach()
include_directories(SYSTEM ${borrowed} app/one_file/without_threads)
add_compile_definitions(FMT_HEADER_ONLY)
add_compile_options(-fwasm-exceptions -msimd128 -Wno-unknown-pragmas -Wno-unused-command-line-argument)

# The solver and the physics are compiled for speed, and the rest for size.
chipheat_sources(sources solver models)
chipheat_library(physics OBJECT ${sources})
target_compile_options(chipheat_physics PRIVATE -O3 -fno-math-errno)
file(GLOB material_files CONFIGURE_DEPENDS models/materials/*.toml)
chipheat_embed(chipheat_physics material_files ${material_files})

chipheat_sources(sources app/one_file app/serve/cuts app/serve/view cases/cut cases/input cases/workflows/life
                 postprocess/results)
list(FILTER sources EXCLUDE REGEX "/workbook/[^/]+$")
foreach(name app/serve/site cases/workflows/parallel cases/workflows/search/bounds cases/workflows/search/limit
             cases/workflows/search/predictor postprocess/summary_output postprocess/text_table
             postprocess/files/csv_writer postprocess/files/json postprocess/files/profile_csv
             postprocess/pictures/colours postprocess/pictures/contours postprocess/pictures/field_map
             postprocess/pictures/merchant_drawing postprocess/pictures/raster postprocess/pictures/ticks)
  list(APPEND sources ${PROJECT_SOURCE_DIR}/${name}.cpp)
endforeach()
chipheat_library(site OBJECT ${sources})
target_compile_options(chipheat_site PRIVATE -Os)
chipheat_embed_lecture(chipheat_site)
chipheat_stamp(chipheat_site)

# Above -O1, the link would need a newer wasm-opt than conda-forge's Emscripten has.
add_executable(solver $<TARGET_OBJECTS:chipheat_physics> $<TARGET_OBJECTS:chipheat_site>)
target_link_options(solver PRIVATE -O1 -fwasm-exceptions -lembind --no-entry -sENVIRONMENT=worker -sMODULARIZE
                    -sEXPORT_NAME=loadSolver -sSINGLE_FILE -sDYNAMIC_EXECUTION=0 -sASSERTIONS=0 -sSTACK_SIZE=4MB
                    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1GB)

file(GLOB parts CONFIGURE_DEPENDS app/serve/page/*.* app/one_file/*.js app/one_file/*.txt)
add_custom_command(OUTPUT chipheat.html
  COMMAND ${Python_EXECUTABLE} ${PROJECT_SOURCE_DIR}/app/one_file/bundle.py $<TARGET_FILE:solver> chipheat.html
  DEPENDS solver ${parts} app/one_file/bundle.py VERBATIM)
add_custom_target(page ALL DEPENDS chipheat.html)
