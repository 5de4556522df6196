# Install rules, and the files for find_package and pkg-config. Every path is relative, so the prefix can move.
# Each rule belongs to a component, which Package.cmake makes a package: runtime, development, command, mpi or manual.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/hasse)

# hasse_install(half library [ALSO_CALLED name] [REQUIRES modules] [STATIC_REQUIRES modules] [STATIC_FLAGS flags]):
# the library, and hasse-library.pc. BUILD_SHARED_LIBS leaves out the static form, and what only that needs.
function(hasse_install half library)
  cmake_parse_arguments(pc "" "ALSO_CALLED;REQUIRES;STATIC_REQUIRES;STATIC_FLAGS" "" ${ARGN})
  set(names ${library}_shared)
  if(BUILD_SHARED_LIBS)
    set(pc_STATIC_REQUIRES "")
    set(pc_STATIC_FLAGS "")
  else()
    list(APPEND names ${library})
  endif()
  foreach(name IN LISTS names)
    set_property(TARGET hasse_${name} PROPERTY EXPORT_NAME ${name})
    install(TARGETS hasse_${name} EXPORT hasse-${half}-targets
      LIBRARY COMPONENT runtime NAMELINK_COMPONENT development ARCHIVE COMPONENT development)
  endforeach()

  file(RELATIVE_PATH pc_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
  string(REGEX REPLACE "/$" "" pc_prefix ${pc_prefix})
  file(RELATIVE_PATH pc_includedir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  file(RELATIVE_PATH pc_libdir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_LIBDIR})
  foreach(pc_name hasse-${library} ${pc_ALSO_CALLED})
    configure_file(cmake/hasse.pc.in ${pc_name}.pc @ONLY)
    install(FILES ${PROJECT_BINARY_DIR}/${pc_name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig
      COMPONENT development)
  endforeach()
endfunction()

hasse_install(crypto crypto STATIC_REQUIRES "libcrypto libsodium gmpxx fmt" STATIC_FLAGS "-lstdc++ -pthread -Wl,-z,now")
install(EXPORT hasse-crypto-targets NAMESPACE hasse:: DESTINATION ${package_dir} COMPONENT development)
install(DIRECTORY include/hasse TYPE INCLUDE COMPONENT development)
install(DIRECTORY docs/ TYPE DOC COMPONENT manual)

if(HASSE_MATH)
  # FLINT 2 has no pkg-config file, and its Arb has one of two names.
  string(REGEX REPLACE "^.*/lib([^/.]+)[^/]*$" "-l\\1 " arb_flag "${HASSE_flint-arb_LIBRARY}")
  hasse_install(math math REQUIRES "hasse-crypto gmpxx" STATIC_FLAGS "${arb_flag}-lflint -lmpfr")
  hasse_install(math kat ALSO_CALLED hasse REQUIRES hasse-math)
  install(EXPORT hasse-math-targets NAMESPACE hasse:: DESTINATION ${package_dir} COMPONENT development)
  install(TARGETS hasse COMPONENT command)
  if(NOT CMAKE_CROSSCOMPILING)
    add_custom_command(TARGET hasse POST_BUILD BYPRODUCTS hasse.1 hasse.bash
      COMMAND hasse help --format man -o hasse.1 COMMAND hasse help --format bash -o hasse.bash)
    install(FILES ${PROJECT_BINARY_DIR}/hasse.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT command)
    install(FILES ${PROJECT_BINARY_DIR}/hasse.bash RENAME hasse
      DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions COMPONENT command)
  endif()
endif()

configure_file(cmake/hasse-config.cmake.in hasse-config.cmake @ONLY)
write_basic_package_version_file(hasse-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/Dependencies.cmake ${PROJECT_BINARY_DIR}/hasse-config.cmake
  ${PROJECT_BINARY_DIR}/hasse-config-version.cmake DESTINATION ${package_dir} COMPONENT development)
