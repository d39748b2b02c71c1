# How tests are declared. Sources include the helpers as "support/NAME.h".
#
# Each function takes a target name, then any of
#   SOURCES file...        (default: NAME.c)
#   LIBRARIES library...   DEFINITIONS macro...   ARGUMENTS word...
#   GLUT                   the Mesa side links freeglut and libGL instead of OSMesa, under Xvfb
#
# pinhole_add_program        a program on Pinhole, which may include the headers of src/
# pinhole_add_test           the same, run by CTest. With ALSO_ON_MESA, `tests/run --all` runs it
#                            on Mesa too, which checks the test's own expectations
# pinhole_add_mesa_program   a program on the system's Mesa and GLU, with ON_MESA defined
# pinhole_add_differential_test
#                            NAME and NAME_mesa from one source, in lockstep: see peer.h
# pinhole_add_heavy_test     NAME COMMAND word...: anything that needs peers or heavy tools
#
# The last three do nothing unless PINHOLE_ALL_TESTS is on, and their tests are labelled "heavy".

set(PINHOLE_WITH_XVFB ${CMAKE_CURRENT_LIST_DIR}/with-xvfb)

macro(pinhole_parse_arguments name)
  cmake_parse_arguments(arg "GLUT;ALSO_ON_MESA" "" "SOURCES;LIBRARIES;DEFINITIONS;ARGUMENTS" ${ARGN})
  if(NOT arg_SOURCES)
    set(arg_SOURCES ${name}.c)
  endif()
  list(REMOVE_DUPLICATES arg_SOURCES)
  set(display)
  if(arg_GLUT)
    set(display ${PINHOLE_WITH_XVFB})
  endif()
endmacro()

function(pinhole_add_program name)
  pinhole_parse_arguments(${name} ${ARGN})
  add_executable(${name} ${arg_SOURCES})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_compile_definitions(${name} PRIVATE ${arg_DEFINITIONS})
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES} test_support pinhole::pinhole)
endfunction()

function(pinhole_add_mesa_program name)
  if(NOT PINHOLE_ALL_TESTS)
    return()
  endif()
  pinhole_parse_arguments(${name} ${ARGN})
  if(arg_GLUT)
    set(peers glut GLU GL)
  else()
    set(peers OSMesa GLU)
  endif()
  add_executable(${name} ${arg_SOURCES})
  target_compile_definitions(${name} PRIVATE ${arg_DEFINITIONS})
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES} test_support_mesa ${peers} m)
endfunction()

function(pinhole_add_heavy_test name)
  if(PINHOLE_ALL_TESTS)
    add_test(NAME ${name} ${ARGN})
    set_tests_properties(${name} PROPERTIES LABELS heavy TIMEOUT 900)
  endif()
endfunction()

function(pinhole_add_test name)
  pinhole_parse_arguments(${name} ${ARGN})
  pinhole_add_program(${name} ${ARGN})
  add_test(NAME ${name} COMMAND ${name} ${arg_ARGUMENTS})
  set_tests_properties(${name} PROPERTIES TIMEOUT 300)
  if(arg_ALSO_ON_MESA)
    pinhole_add_mesa_program(${name}_mesa SOURCES ${arg_SOURCES} ${ARGN})
    pinhole_add_heavy_test(${name}_mesa
      COMMAND ${display} $<TARGET_FILE:${name}_mesa> ${arg_ARGUMENTS})
  endif()
endfunction()

function(pinhole_add_differential_test name)
  if(NOT PINHOLE_ALL_TESTS)
    return()
  endif()
  pinhole_parse_arguments(${name} ${ARGN})
  pinhole_add_program(${name} ${ARGN})
  pinhole_add_mesa_program(${name}_mesa SOURCES ${arg_SOURCES} ${ARGN})
  add_dependencies(${name} ${name}_mesa)
  set(command ${display} $<TARGET_FILE:${name}_mesa> ${arg_ARGUMENTS})
  list(JOIN command "' '" command)
  target_compile_definitions(${name} PRIVATE "PEER_COMMAND=\"'${command}'\"")
  pinhole_add_heavy_test(${name} COMMAND ${name} ${arg_ARGUMENTS})
endfunction()
