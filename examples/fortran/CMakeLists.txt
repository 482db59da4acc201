# cmake -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build && build/air
cmake_minimum_required(VERSION 3.16)
project(air Fortran)

find_package(eqc 1.1 REQUIRED)

add_executable(air air.f90)
target_link_libraries(air PRIVATE eqc::fortran)
