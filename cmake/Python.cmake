# The Python module. It is importable from BUILD/python, and only pip installs it: see pyproject.toml.

if(NOT HASSE_MATH)
  message(FATAL_ERROR "HASSE_PYTHON needs HASSE_MATH")
endif()
find_package(Python 3.10 QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  list(APPEND hasse_missing "Python 3.10 or later with its headers (python3-dev)")
  hasse_require()
endif()
hasse_package("pybind11 2.10 or later (pybind11-dev)" pybind11 2.10 CONFIG)
hasse_require()

set(package ${PROJECT_BINARY_DIR}/python/hasse)
Python_add_library(hasse_python MODULE WITH_SOABI)
hasse_sources(hasse_python src/bindings/python/core)
# It only passes arguments on, so it is built the cheapest way: unoptimised, and as one unit that reads pybind11 once.
# scripts/lint, which forbids precompiled headers, needs each file on its own.
target_compile_options(hasse_python PRIVATE -O0)
if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
  set_target_properties(hasse_python PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 DISABLE_PRECOMPILE_HEADERS ON)
endif()
target_link_libraries(hasse_python PRIVATE hasse_kat pybind11::headers fmt::fmt Threads::Threads)
target_link_options(hasse_python PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(hasse_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package}
  INSTALL_RPATH_USE_LINK_PATH ON)

if(SKBUILD)
  install(TARGETS hasse_python LIBRARY DESTINATION hasse COMPONENT python)
  install(DIRECTORY vectors DESTINATION hasse COMPONENT python)
else()
  file(GLOB files CONFIGURE_DEPENDS src/bindings/python/hasse/*.py*)
  file(MAKE_DIRECTORY ${package})
  foreach(file ${files} ${PROJECT_SOURCE_DIR}/src/bindings/python/hasse/py.typed ${PROJECT_SOURCE_DIR}/vectors)
    get_filename_component(name ${file} NAME)
    file(CREATE_LINK ${file} ${package}/${name} SYMBOLIC)
  endforeach()
endif()
