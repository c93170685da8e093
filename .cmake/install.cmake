include(CMakePackageConfigHelpers)

# Headers suit every architecture, so the package files go under share/.
set(twisted_cmake_dir ${CMAKE_INSTALL_DATADIR}/cmake/twisted)

install(DIRECTORY include/twisted TYPE INCLUDE)
install(FILES examples/gdb/twisted_printers.py DESTINATION ${CMAKE_INSTALL_DATADIR}/twisted/gdb)
install(TARGETS twisted EXPORT twisted-targets)
install(EXPORT twisted-targets NAMESPACE twisted:: DESTINATION ${twisted_cmake_dir})

# Most programs need no change for a later release, so a request for 1.0 finds 2.0 too.
write_basic_package_version_file(${PROJECT_BINARY_DIR}/twisted-config-version.cmake
                                 COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES .cmake/twisted-config.cmake .cmake/components.cmake
              ${PROJECT_BINARY_DIR}/twisted-config-version.cmake DESTINATION ${twisted_cmake_dir})

file(RELATIVE_PATH twisted_pc_to_include
     ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(.cmake/twisted.pc.in twisted.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/twisted.pc DESTINATION ${CMAKE_INSTALL_DATADIR}/pkgconfig)

if(TARGET twisted_cli)
  install(TARGETS twisted_cli EXPORT twisted-targets)
endif()

if(twisted_is_top_level)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_CONTACT "The twisted maintainers")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_SOURCE_GENERATOR TGZ)
  # These are regular expressions, and a path may hold any character.
  set(CPACK_VERBATIM_VARIABLES ON)
  string(REGEX REPLACE "([][+.*?()^$|\\])" "\\\\\\1" twisted_source "${PROJECT_SOURCE_DIR}")
  string(REGEX REPLACE "([][+.*?()^$|\\])" "\\\\\\1" twisted_binary "${PROJECT_BINARY_DIR}")
  set(CPACK_SOURCE_IGNORE_FILES "^${twisted_source}/(\\.git(/|$)|\\.cache/|build)")
  if(NOT PROJECT_BINARY_DIR STREQUAL PROJECT_SOURCE_DIR)
    list(APPEND CPACK_SOURCE_IGNORE_FILES "^${twisted_binary}(/|$)")
  endif()
  set(CPACK_DEBIAN_PACKAGE_NAME libtwisted-dev)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS libboost-dev)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  if(TARGET twisted_cli)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  else()
    set(CPACK_DEBIAN_PACKAGE_ARCHITECTURE all)
  endif()
  include(CPack)
endif()
