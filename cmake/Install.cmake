# Install rules and the package file. Every path is relative, so the prefix can be moved.

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/hasse)

set_property(TARGET hasse_crypto PROPERTY EXPORT_NAME crypto)
install(TARGETS hasse_crypto EXPORT hasse-targets)
if(HASSE_MATH)
  set_property(TARGET hasse_math PROPERTY EXPORT_NAME math)
  install(TARGETS hasse_math EXPORT hasse-targets)
  install(TARGETS hasse)
endif()
install(DIRECTORY include/hasse TYPE INCLUDE)
install(EXPORT hasse-targets NAMESPACE hasse:: DESTINATION ${package_dir})

configure_file(cmake/hasse-config.cmake.in hasse-config.cmake @ONLY)
write_basic_package_version_file(hasse-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/Dependencies.cmake ${PROJECT_BINARY_DIR}/hasse-config.cmake
  ${PROJECT_BINARY_DIR}/hasse-config-version.cmake DESTINATION ${package_dir})
