# HASSE_SANITIZE=address (which includes UBSan) or thread instruments everything. It needs Clang.

set(HASSE_SANITIZE "" CACHE STRING "Build with a sanitizer: address or thread")
if(HASSE_SANITIZE STREQUAL address)
  # The counters are for libFuzzer.
  set(flags "-fsanitize=address,undefined -fno-sanitize-recover=all -fsanitize-coverage=inline-8bit-counters,pc-table")
  string(APPEND CMAKE_CXX_FLAGS " ${flags} -D_GLIBCXX_ASSERTIONS")
elseif(HASSE_SANITIZE STREQUAL thread)
  string(APPEND CMAKE_CXX_FLAGS " -fsanitize=thread")
elseif(HASSE_SANITIZE)
  message(FATAL_ERROR "HASSE_SANITIZE must be address or thread")
endif()
