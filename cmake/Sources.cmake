# How sources become targets.

set(HASSE_adx_FLAGS -mavx2 -mfma -mbmi -mbmi2 -madx -mpopcnt -mpclmul)
set(HASSE_ifma_FLAGS ${HASSE_adx_FLAGS} -mavx512f -mavx512vl -mavx512bw -mavx512dq -mavx512ifma
  -mavx512vbmi -mavx512vbmi2 -mavx512vpopcntdq -mgfni -mvpclmulqdq)

# Parsing these is most of the time that a small file takes to compile, so they are precompiled.
set(HASSE_COMMON_HEADERS <algorithm> <array> <chrono> <functional> <map> <memory> <mutex> <numeric> <optional>
  <set> <span> <stop_token> <string> <variant> <vector> <gmpxx.h> <fmt/format.h>)

# hasse_glob(variable pattern...): the matching sources. Only *_adx.cpp and *_ifma.cpp may use the
# instructions of their back end, and they are left out on processors other than x86-64.
function(hasse_glob variable)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
  foreach(backend adx ifma)
    set(special ${files})
    list(FILTER special INCLUDE REGEX "_${backend}\\.cpp$")
    if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
      list(FILTER files EXCLUDE REGEX "_${backend}\\.cpp$")
    elseif(special)
      set_property(SOURCE ${special} PROPERTY COMPILE_OPTIONS ${HASSE_${backend}_FLAGS})
      set_property(SOURCE ${special} PROPERTY SKIP_PRECOMPILE_HEADERS ON)
    endif()
  endforeach()
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

# hasse_unite(target): compiles the files of each folder as one unit, which halves the time. So the names that are local to
# a file must differ within its folder. A file with flags of its own stays apart.
function(hasse_unite target)
  get_target_property(files ${target} SOURCES)
  foreach(file IN LISTS files)
    file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${file})
    get_filename_component(folder ${path} DIRECTORY)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_property(SOURCE ${file} PROPERTY UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${HASSE_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# hasse_sources(target folder... [EXCEPT folder]): builds the target from every source in the folders.
function(hasse_sources target)
  cmake_parse_arguments(folders "" EXCEPT "" ${ARGN})
  list(TRANSFORM folders_UNPARSED_ARGUMENTS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  hasse_glob(files ${patterns})
  if(folders_EXCEPT)
    list(FILTER files EXCLUDE REGEX /${folders_EXCEPT}/)
  endif()
  target_sources(${target} PRIVATE ${files})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_precompile_headers(${target} PRIVATE ${HASSE_COMMON_HEADERS})
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR})
  # Designated initialisers leave fields at their defaults on purpose.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-missing-field-initializers
    $<$<CXX_COMPILER_ID:Clang>:-Wno-sign-conversion> $<$<BOOL:${HASSE_WERROR}>:-Werror>
    # GCC 12 sees overlapping copies in every "literal" + std::string (GCC bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  set_property(TARGET ${target} PROPERTY POSITION_INDEPENDENT_CODE ON)
  # The public headers restore the default for what they declare.
  set_target_properties(${target} PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
endfunction()
