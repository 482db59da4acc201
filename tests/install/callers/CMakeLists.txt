cmake_minimum_required(VERSION 3.16)
project(callers C)

find_package(eqc ${WANTED} REQUIRED)
find_package(eqc REQUIRED) # as a project's parts each do

add_executable(shared core.c)
target_link_libraries(shared PRIVATE eqc::eqc)
add_executable(static core.c)
target_link_libraries(static PRIVATE eqc::static)
