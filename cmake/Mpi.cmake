# MPI goes into a module that the command loads under a launcher, so that no other run pays for it.

option(HASSE_MPI "Build the module for searches under MPI, where MPI is installed" ON)
if(HASSE_MPI)
  find_package(MPI QUIET COMPONENTS C)
endif()
if(NOT HASSE_MPI OR NOT MPI_C_FOUND)
  message(STATUS "hasse: built without MPI")
  return()
endif()

add_library(hasse_mpi MODULE)
hasse_sources(hasse_mpi src/cli/mpi)
target_link_libraries(hasse_mpi PRIVATE MPI::MPI_C)
target_compile_definitions(hasse_mpi PRIVATE OMPI_SKIP_MPICXX MPICH_SKIP_MPICXX)
target_link_options(hasse_mpi PRIVATE LINKER:-z,now)
set_target_properties(hasse_mpi PROPERTIES PREFIX "" OUTPUT_NAME hasse-mpi)
install(TARGETS hasse_mpi LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/hasse COMPONENT mpi)

# The command looks beside itself, and then here.
file(RELATIVE_PATH module_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/hasse)
set_property(SOURCE src/cli/curve/launcher.cpp PROPERTY COMPILE_DEFINITIONS HASSE_MODULE_FOLDER="${module_folder}")
target_link_libraries(hasse PRIVATE ${CMAKE_DL_LIBS})
add_dependencies(hasse hasse_mpi)
