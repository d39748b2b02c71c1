# Defines pinhole::pinhole, and pinhole::glx where GLX was built and Xlib is found.
include("${CMAKE_CURRENT_LIST_DIR}/pinhole-targets.cmake")

if(EXISTS "${CMAKE_CURRENT_LIST_DIR}/pinhole-glx-targets.cmake")
  find_package(X11 QUIET)
  if(X11_FOUND)
    include("${CMAKE_CURRENT_LIST_DIR}/pinhole-glx-targets.cmake")
  endif()
endif()
