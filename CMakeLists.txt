cmake_minimum_required(VERSION 3.22)
project(hasse VERSION 0.2.0 LANGUAGES C CXX
  DESCRIPTION "Elliptic curves: generation with proofs, and constant-time cryptography on them")

option(HASSE_MATH "Build hasse::math, hasse::kat and the hasse command (needs FLINT and Arb)" ON)
option(HASSE_PYTHON "Build the Python module (needs pybind11)" OFF)
option(HASSE_TESTS "Build the tests" OFF)
option(HASSE_BENCH "Build the benchmarks" OFF)
option(HASSE_UNITY "Compile each folder outside hasse::crypto as one unit" ON)
option(HASSE_WERROR "Treat warnings in the sources as errors" OFF)

# A release build, and one of no type, is the one that is timed and checked for leaks, also inside another project.
# Flags that a user gives in place of CMake's own are kept.
if(CMAKE_CXX_FLAGS_RELEASE STREQUAL "-O3 -DNDEBUG")
  set(CMAKE_CXX_FLAGS_RELEASE -O2)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
elseif(NOT CMAKE_CXX_FLAGS MATCHES "-O")
  add_compile_options($<$<CONFIG:>:-O2>)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(GNUInstallDirs)
include(cmake/Requirements.cmake)
include(cmake/Sanitizers.cmake)
include(cmake/Sources.cmake)

# The project's own programs link these static targets, since they use functions that no shared library exports.
# cmake/Shared.cmake gives users their names, such as hasse::crypto.
add_library(hasse_crypto STATIC)
hasse_sources(hasse_crypto src/base src/crypto protocols src/bindings/c)
target_link_libraries(hasse_crypto PRIVATE OpenSSL::Crypto hasse::sodium hasse::gmp fmt::fmt Threads::Threads)
# Lazy binding would save the registers, which may hold secrets, on the stack. So whatever links this binds at once.
target_link_options(hasse_crypto INTERFACE LINKER:-z,now)
target_include_directories(hasse_crypto SYSTEM PRIVATE ${HASSE_json_INCLUDE})
# A vector load of words that were just stored one by one stalls, so carry chains stay in scalar registers.
file(GLOB word_kernels src/crypto/group/*/*_kernel.cpp src/crypto/group/*/*_kernel_adx.cpp)
set_property(SOURCE src/crypto/field/field.cpp src/crypto/field/field_adx.cpp ${word_kernels}
  APPEND PROPERTY COMPILE_OPTIONS -fno-tree-slp-vectorize)
set_property(SOURCE src/base/version.cpp PROPERTY COMPILE_DEFINITIONS HASSE_VERSION="${PROJECT_VERSION}")

if(HASSE_MATH)
  add_library(hasse_math STATIC)
  hasse_sources(hasse_math src/math)
  hasse_unite(hasse_math)
  target_link_libraries(hasse_math PUBLIC hasse_crypto hasse::gmp PRIVATE hasse::flint fmt::fmt Threads::Threads)

  add_library(hasse_kat STATIC)
  hasse_sources(hasse_kat src/kat)
  hasse_unite(hasse_kat)
  target_link_libraries(hasse_kat PUBLIC hasse_math PRIVATE OpenSSL::Crypto fmt::fmt Threads::Threads)

  add_executable(hasse)
  hasse_sources(hasse src/cli EXCEPT src/cli/mpi)
  hasse_unite(hasse)
  target_include_directories(hasse SYSTEM PRIVATE ${HASSE_cli11_INCLUDE})
  # The loader searches libraries in this order for each of FLINT's thousands of symbols, at every start.
  target_link_libraries(hasse PRIVATE hasse::flint hasse_kat fmt::fmt Threads::Threads)

  include(cmake/Vectors.cmake)
  include(cmake/ModularTable.cmake OPTIONAL)
  include(cmake/Mpi.cmake OPTIONAL)
endif()

if(HASSE_PYTHON)
  include(cmake/Python.cmake)
endif()
include(cmake/Shared.cmake)
include(cmake/Install.cmake)
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Package.cmake)
endif()

if(HASSE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(HASSE_BENCH)
  add_subdirectory(bench)
endif()
