# vectors/ is installed, and `hasse kat` finds it from the place of the program, so the prefix can be moved.

set(vectors_parent ${CMAKE_INSTALL_DATADIR}/hasse)
install(DIRECTORY vectors DESTINATION ${vectors_parent} COMPONENT command)
file(RELATIVE_PATH from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/hasse/vectors)
set_property(SOURCE src/cli/kat/run.cpp PROPERTY COMPILE_DEFINITIONS HASSE_VECTORS_FROM_PROGRAM="${from_program}")

if(NOT PROJECT_SOURCE_DIR STREQUAL PROJECT_BINARY_DIR)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/vectors ${PROJECT_BINARY_DIR}/vectors SYMBOLIC)
endif()
