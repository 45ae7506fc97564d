# find_package(satmems) gives satmems::solver and satmems::encoders, and also satmems::instances if
# Boost.Iostreams is there. Name it among the COMPONENTS to insist on it.
include(${CMAKE_CURRENT_LIST_DIR}/solver-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/encoders-targets.cmake)
find_package(Boost QUIET COMPONENTS iostreams)
if(TARGET Boost::iostreams)
  include(${CMAKE_CURRENT_LIST_DIR}/instances-targets.cmake OPTIONAL)
endif()

foreach(satmems_part ${satmems_FIND_COMPONENTS})
  if(TARGET satmems::${satmems_part})
    set(satmems_${satmems_part}_FOUND TRUE)
  elseif(satmems_FIND_REQUIRED_${satmems_part})
    set(satmems_FOUND FALSE)
    set(satmems_NOT_FOUND_MESSAGE "There is no satmems::${satmems_part}. The components are \
solver, encoders and instances, and the last needs Boost.Iostreams.")
  endif()
endforeach()
