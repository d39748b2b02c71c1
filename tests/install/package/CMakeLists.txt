cmake_minimum_required(VERSION 3.16)
project(user C)

find_package(pinhole 0.1 REQUIRED)
add_executable(picking picking.c)
target_link_libraries(picking pinhole::pinhole)
