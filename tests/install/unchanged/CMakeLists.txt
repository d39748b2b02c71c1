# A project that has never heard of Pinhole, in the new style and in the old.
cmake_minimum_required(VERSION 3.16)
project(user C)

find_package(OpenGL REQUIRED)
find_package(GLUT REQUIRED)

add_executable(with_targets picking.c)
target_link_libraries(with_targets GLUT::GLUT OpenGL::GLU OpenGL::GL)

add_executable(with_variables picking.c)
target_include_directories(with_variables PRIVATE ${OPENGL_INCLUDE_DIR} ${GLUT_INCLUDE_DIR})
target_link_libraries(with_variables ${OPENGL_LIBRARIES} ${GLUT_LIBRARIES})
