cmake_minimum_required(VERSION 3.20)
project(satmems VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Compare cardinality encodings by the mems of Knuth's CDCL solver")

option(SATMEMS_WERROR "Treat warnings as errors" OFF)
option(BUILD_TESTING "Build the tests" ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(GNUInstallDirs)
include(cmake/targets.cmake)

foreach(part solver encoders instances tools)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${part}/CMakeLists.txt)
    add_subdirectory(${part})
  endif()
endforeach()

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
