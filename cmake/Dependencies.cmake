# The libraries that hasse links. The installed package file includes this too.

find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)

# hasse_import(name header library...): the target hasse::name, for a library with no package file.
# A library written "a|b" may have either name.
function(hasse_import name header)
  if(TARGET hasse::${name})
    return()
  endif()
  add_library(hasse::${name} INTERFACE IMPORTED)
  find_path(HASSE_${name}_INCLUDE ${header} REQUIRED)
  target_include_directories(hasse::${name} INTERFACE ${HASSE_${name}_INCLUDE})
  foreach(library IN LISTS ARGN)
    string(REPLACE "|" ";" names ${library})
    list(GET names 0 first)
    find_library(HASSE_${first}_LIBRARY NAMES ${names} REQUIRED)
    target_link_libraries(hasse::${name} INTERFACE ${HASSE_${first}_LIBRARY})
  endforeach()
endfunction()

hasse_import(gmp gmpxx.h gmpxx gmp)
hasse_import(sodium sodium.h sodium)
if(HASSE_MATH)
  # Arb is a library of its own beside FLINT 2, and part of FLINT 3.
  hasse_import(flint flint/flint.h "flint-arb|arb|flint" flint mpfr)
endif()
