find_package(Boost 1.74 REQUIRED COMPONENTS filesystem program_options)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(Threads REQUIRED)

set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(RELATIVE_PATH plans_from_program ${CMAKE_INSTALL_FULL_BINDIR}
     ${CMAKE_INSTALL_FULL_DATADIR}/satmems/plans)

# Makes each FOLDER/NAME.EXT available as satmems::embedded::NAME_EXT, a std::string_view, through
# #include "embedded/FOLDER/NAME.EXT.hpp".
function(satmems_embed target)
  foreach(file ${ARGN})
    get_filename_component(name ${file} NAME)
    string(MAKE_C_IDENTIFIER ${name} name)
    set(header ${generated}/embedded/${file}.hpp)
    add_custom_command(OUTPUT ${header}
      COMMAND ${CMAKE_COMMAND} -DINPUT=${file} -DOUTPUT=${header} -DNAME=${name}
              -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
      DEPENDS ${file} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
      WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} VERBATIM)
    list(APPEND headers ${header})
  endforeach()
  add_custom_target(${target} DEPENDS ${headers})
endfunction()

# Each commands/NAME.cpp is a command.
file(GLOB commands CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/commands commands/*.cpp)
list(TRANSFORM commands REPLACE "(.*)\\.cpp" "SATMEMS_COMMAND(\\1_command)\n")
string(JOIN "" commands ${commands})
file(CONFIGURE OUTPUT ${generated}/commands.inc CONTENT "${commands}")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(FILTER sources EXCLUDE REGEX "^(main.cpp|bench/)")
add_library(satmems_tools STATIC ${sources})
satmems_compile_options(satmems_tools)
# The time of a run goes to the solver, so more optimisation here would only lengthen the build.
target_compile_options(satmems_tools PRIVATE $<$<CONFIG:Release>:-O1>)
target_include_directories(satmems_tools PUBLIC ${PROJECT_SOURCE_DIR} PRIVATE ${generated})
target_link_libraries(satmems_tools
  PUBLIC satmems::instances satmems::solver fmt::fmt nlohmann_json::nlohmann_json Threads::Threads
  PRIVATE Boost::filesystem Boost::program_options)
file(CONFIGURE OUTPUT ${generated}/build_settings.hpp CONTENT [[
#pragma once
namespace satmems::cli {
inline constexpr const char* version = "@PROJECT_VERSION@";
inline constexpr const char* plans_from_program = "@plans_from_program@";
}
]] @ONLY)

# A unity build compiles each folder as one file.
set_target_properties(satmems_tools PROPERTIES UNITY_BUILD ${SATMEMS_UNITY} UNITY_BUILD_MODE GROUP)
foreach(source ${sources})
  string(REGEX MATCH "^[^/]+" folder ${source})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     *.html *.css *.js *.gp *.bash)
satmems_embed(satmems_embedded ${assets})
add_dependencies(satmems_tools satmems_embedded)

add_executable(satmems main.cpp)
satmems_compile_options(satmems)
target_include_directories(satmems PRIVATE ${generated})
target_link_libraries(satmems PRIVATE satmems_tools)
set_target_properties(satmems PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/plans ${PROJECT_BINARY_DIR}/plans SYMBOLIC)

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/bench/CMakeLists.txt)
  add_subdirectory(bench)
endif()
