file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
set(kernels ${sources})
list(FILTER kernels INCLUDE REGEX "/kernels/[^/]*$")
file(GLOB_RECURSE glx_sources CONFIGURE_DEPENDS binding/glx*.c binding/glx/*.c)
list(REMOVE_ITEM sources "" ${kernels} ${glx_sources})
if(WIN32)
  list(FILTER sources EXCLUDE REGEX "/window/x11/[^/]*$")
endif()

function(pinhole_configure target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include)
  target_compile_definitions(${target} PRIVATE
    _POSIX_C_SOURCE=200809L PINHOLE_IMPLEMENTED_ONLY PINHOLE_VERSION="${PROJECT_VERSION}")
  # A parent project with no build type still wants a fast rasterizer.
  target_compile_options(${target} PRIVATE -fno-math-errno -fno-semantic-interposition
    $<$<OR:$<CONFIG:Release>,$<CONFIG:>>:-O2>)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
endfunction()

add_library(pinhole STATIC ${sources})
add_library(pinhole::pinhole ALIAS pinhole)
pinhole_configure(pinhole)
target_include_directories(pinhole INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include/lowercase>
  $<INSTALL_INTERFACE:include/pinhole>)
target_link_libraries(pinhole INTERFACE m)

# Each kernels/ folder is compiled once per instruction set; src/simd picks one at run time.
set(instruction_sets generic)
if(PINHOLE_GENERIC_ONLY)
  # Only portable C, which builds much sooner.
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  list(APPEND instruction_sets sse2 avx2 avx512)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
  list(APPEND instruction_sets neon)
endif()
set(avx2_flags -mavx2 -mbmi -mbmi2 -mpopcnt)
if(WIN32 AND CMAKE_C_COMPILER_ID STREQUAL GNU)
  # gcc spills wide vectors with aligned moves, to a stack that it does not align (its bug 54412).
  list(APPEND avx2_flags -Wa,-muse-unaligned-vector-move)
endif()
set(avx512_flags ${avx2_flags} -mavx512f -mavx512bw -mavx512dq -mavx512vl)
if(kernels)
  foreach(set IN LISTS instruction_sets)
    string(TOUPPER ${set} upper)
    add_library(pinhole_${set} OBJECT ${kernels})
    pinhole_configure(pinhole_${set})
    target_compile_definitions(pinhole_${set} PRIVATE PH_LANES_${upper})
    target_compile_options(pinhole_${set} PRIVATE ${${set}_flags})
    target_sources(pinhole PRIVATE $<TARGET_OBJECTS:pinhole_${set}>)
    target_compile_definitions(pinhole PRIVATE PH_HAS_${upper})
  endforeach()
endif()

# GLX has Xlib's types in its interface, so it is an archive of its own. It may need no more than
# libX11: that is all that an old `-lGL -lX11` line gives it.
if(PINHOLE_GLX AND glx_sources)
  find_package(X11)
  if(X11_FOUND)
    add_library(pinhole_glx STATIC ${glx_sources})
    add_library(pinhole::glx ALIAS pinhole_glx)
    pinhole_configure(pinhole_glx)
    set_target_properties(pinhole_glx PROPERTIES OUTPUT_NAME pinhole-glx EXPORT_NAME glx)
    target_link_libraries(pinhole_glx PUBLIC pinhole X11::X11)
  endif()
endif()

if(PINHOLE_INSTALL)
  add_subdirectory(packaging)
endif()
