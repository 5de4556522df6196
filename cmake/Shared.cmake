# Shared forms of the libraries, linked from the same objects. They export what include/ declares and no more.

# hasse_shared(name): the target hasse::name_shared, and hasse::name for the form that BUILD_SHARED_LIBS chooses.
function(hasse_shared name)
  set(target hasse_${name}_shared)
  add_library(${target} SHARED $<TARGET_OBJECTS:hasse_${name}>)
  add_library(hasse::${name}_shared ALIAS ${target})
  if(BUILD_SHARED_LIBS)
    add_library(hasse::${name} ALIAS ${target})
  else()
    add_library(hasse::${name} ALIAS hasse_${name})
  endif()
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  # Lazy binding would save the registers, which may hold secrets, on the stack.
  target_link_options(${target} PRIVATE LINKER:--version-script=${CMAKE_CURRENT_FUNCTION_LIST_DIR}/exports.map
    LINKER:--exclude-libs,ALL LINKER:-z,now)
  set_target_properties(${target} PROPERTIES OUTPUT_NAME hasse_${name} LINKER_LANGUAGE CXX
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR} INSTALL_RPATH $ORIGIN)
endfunction()

hasse_shared(crypto)
target_link_libraries(hasse_crypto_shared PRIVATE OpenSSL::Crypto hasse::sodium hasse::gmp fmt::fmt Threads::Threads)

if(HASSE_MATH)
  hasse_shared(math)
  # The internal functions that it shares with hasse::crypto are not exported, so it takes its own copy.
  target_link_libraries(hasse_math_shared PUBLIC hasse_crypto_shared hasse::gmp PRIVATE hasse_crypto hasse::flint)
  hasse_shared(kat)
  target_link_libraries(hasse_kat_shared PUBLIC hasse_math_shared PRIVATE hasse_crypto_shared hasse_math)
endif()
