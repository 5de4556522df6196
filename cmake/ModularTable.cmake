# The table of modular polynomials is assembled into hasse::math, so an installation has no data to find.
# `cmake --build build --target modular_table` computes the file anew, in a few minutes.

set(modular_table ${PROJECT_SOURCE_DIR}/src/math/isogeny/modular_table.bin)
# The digest in the command line keeps a compiler cache from serving the object of another table.
file(SHA256 ${modular_table} modular_table_digest)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${modular_table})
set_property(SOURCE src/math/isogeny/modular_table.cpp PROPERTY COMPILE_DEFINITIONS
  HASSE_MODULAR_TABLE="${modular_table}" HASSE_MODULAR_TABLE_DIGEST=${modular_table_digest})

add_executable(make_modular_table EXCLUDE_FROM_ALL scripts/make_modular_table.cpp)
target_include_directories(make_modular_table PRIVATE src)
target_link_libraries(make_modular_table PRIVATE hasse_math hasse::flint fmt::fmt)
add_custom_target(modular_table COMMAND make_modular_table ${modular_table} USES_TERMINAL)
