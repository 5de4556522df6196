# The leak checks, which docs/security.md describes. Each .cpp file in this folder adds operations to them.

get_target_property(crypto_type hasse_crypto TYPE)
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" OR NOT crypto_type STREQUAL STATIC_LIBRARY
    OR CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  message(WARNING "The leak checks are left out: they need a static x86-64 build without sanitizers")
  return()
endif()

hasse_import(zydis "Zydis (libzydis-dev)" Zydis/Zydis.h Zydis)
hasse_require()
hasse_glob(files leak/*.cpp)
add_executable(test_leak ${files})
target_include_directories(test_leak PRIVATE . ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR})
target_link_libraries(test_leak PRIVATE hasse_crypto hasse::gmp hasse::zydis fmt::fmt ${CMAKE_DL_LIBS})
target_precompile_headers(test_leak PRIVATE ${HASSE_COMMON_HEADERS})
target_compile_definitions(test_leak PRIVATE HASSE_SUPPRESSIONS="${CMAKE_CURRENT_LIST_DIR}/libraries.supp"
  HASSE_CRYPTO_LIBRARY="$<TARGET_FILE:hasse_crypto>")
target_link_options(test_leak PRIVATE LINKER:--wrap=_ZN5hasse4base12best_backendEv)

# hasse_leak_test(check backend label [--slow] [word...]): with words, the operations that have one in their name.
function(hasse_leak_test check backend label)
  string(REPLACE ".quick" "" name leak.${check}.${backend}.${label})
  hasse_add_test(${name} ${label} "HASSE_BACKEND=${backend};LD_BIND_NOW=1" test_leak ${check} ${ARGN})
endfunction()

foreach(backend portable adx)
  hasse_leak_test(memcheck ${backend} quick)
  hasse_leak_test(memcheck ${backend} long --slow)
endforeach()
foreach(backend portable adx ifma)
  hasse_leak_test(residue ${backend} quick)
  hasse_leak_test(residue ${backend} long --slow)
  hasse_leak_test(timing ${backend} long "group P-256" "group x25519")
  set_tests_properties(leak.timing.${backend}.long PROPERTIES RUN_SERIAL ON)
endforeach()
# Valgrind sees all of adx. This keeps the tracer itself tested on processors without AVX-512.
hasse_leak_test(trace adx quick "group P-256")
hasse_leak_test(trace ifma quick --all)

hasse_add_test(leak.flow quick "" test_leak flow)
hasse_add_test(leak.divisions quick "" ${CMAKE_CURRENT_LIST_DIR}/scan-divisions $<TARGET_FILE:hasse_crypto>)
hasse_add_test(leak.instruction_sets quick "" ${CMAKE_CURRENT_LIST_DIR}/scan-instruction-sets
  $<TARGET_FILE:hasse_crypto> $<TARGET_FILE:hasse_math>)

foreach(compiler g++ clang++-16)
  foreach(level O1 O2 O3 Os)
    hasse_add_test(leak.compiler.${compiler}.${level} long "" ${CMAKE_CURRENT_LIST_DIR}/with-compiler
      ${PROJECT_BINARY_DIR}/compilers/${compiler}-${level} ${compiler} -${level})
    set_tests_properties(leak.compiler.${compiler}.${level} PROPERTIES COST 1000)
  endforeach()
endforeach()
