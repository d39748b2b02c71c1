# What is installed. Every path in it is relative, so a prefix can be moved. The folders are fixed,
# not GNUInstallDirs', because users type PREFIX/lib/pinhole.

# Writes a pkg-config file for `folder`, with `libraries` found in the folder above it.
function(install_pkg_config name folder version libraries)
  file(RELATIVE_PATH up /prefix/${folder} /prefix)
  string(REGEX REPLACE "/$" "" up ${up})
  configure_file(package.pc.in ${name}.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.pc DESTINATION ${folder})
endfunction()

install(TARGETS pinhole EXPORT pinhole-targets ARCHIVE DESTINATION lib)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ DESTINATION include/pinhole
  PATTERN lowercase EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION share/doc/pinhole)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION share/doc/pinhole OPTIONAL)
install_pkg_config(pinhole lib/pkgconfig ${PROJECT_VERSION} "-lpinhole -lm")

include(CMakePackageConfigHelpers)
write_basic_package_version_file(pinhole-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT pinhole-targets NAMESPACE pinhole:: DESTINATION lib/cmake/pinhole)
install(FILES pinhole-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/pinhole-config-version.cmake
  DESTINATION lib/cmake/pinhole)

if(TARGET pinhole_glx)
  install(TARGETS pinhole_glx EXPORT pinhole-glx-targets ARCHIVE DESTINATION lib)
  install(EXPORT pinhole-glx-targets NAMESPACE pinhole:: DESTINATION lib/cmake/pinhole)
  install_pkg_config(pinhole-glx lib/pkgconfig ${PROJECT_VERSION}
    "-lpinhole-glx -lpinhole -lX11 -lm")
endif()

if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  include(drop-ins.cmake)
endif()
if(top_level)
  include(packages.cmake)
endif()
