# A test run begins by forgetting which worked examples were exercised, and ends by listing those that were not.

add_executable(list_unexercised coverage/list_unexercised.cpp)
target_link_libraries(list_unexercised PRIVATE test_support)
target_precompile_headers(list_unexercised REUSE_FROM test_support)
hasse_add_test(coverage quick "" list_unexercised)

file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/CTestCustom.cmake CONTENT "
set(CTEST_CUSTOM_PRE_TEST [=[\"${CMAKE_COMMAND}\" -E rm -rf \"${PROJECT_BINARY_DIR}/exercised\"]=])
set(CTEST_CUSTOM_POST_TEST [=[\"${CMAKE_CURRENT_SOURCE_DIR}/coverage/report\" \"$<TARGET_FILE:list_unexercised>\"]=])
")
