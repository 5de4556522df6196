find_package(benchmark REQUIRED)
hasse_import(secp256k1 "libsecp256k1 (libsecp256k1-dev)" secp256k1.h secp256k1)
hasse_require()

hasse_glob(files *.cpp)
add_executable(hasse_bench ${files} ${PROJECT_SOURCE_DIR}/tests/support/process.cpp)
target_include_directories(hasse_bench PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}
  ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(hasse_bench PRIVATE hasse_kat hasse::flint hasse::sodium hasse::secp256k1
  OpenSSL::Crypto fmt::fmt benchmark::benchmark)
set_property(SOURCE startup.cpp study.cpp PROPERTY COMPILE_DEFINITIONS HASSE_COMMAND="${PROJECT_BINARY_DIR}/hasse")
