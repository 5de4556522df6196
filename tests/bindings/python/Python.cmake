# The tests of the Python module.

set(here ${CMAKE_CURRENT_LIST_DIR})
set(environment PYTHONPATH=${PROJECT_BINARY_DIR}/python PYTHONDONTWRITEBYTECODE=1 PYTEST_DISABLE_PLUGIN_AUTOLOAD=1
  HASSE_COMMAND=${PROJECT_BINARY_DIR}/hasse)
hasse_add_test(python quick "${environment}" ${Python_EXECUTABLE} -m pytest -q -p no:cacheprovider ${here})
hasse_add_test(python.stubs quick "${environment};MYPYPATH=${PROJECT_SOURCE_DIR}/src/bindings/python"
  ${Python_EXECUTABLE} -m mypy.stubtest hasse._core)
hasse_add_test(python.pip long "HASSE_COMMAND=${PROJECT_BINARY_DIR}/hasse" ${here}/pip ${PROJECT_BINARY_DIR})
set_tests_properties(python.pip PROPERTIES RESOURCE_LOCK micromamba COST 2000)
