find_package(Boost 1.71 REQUIRED COMPONENTS iostreams)
satmems_library(instances)
satmems_unity(satmems_instances)
target_link_libraries(satmems_instances PUBLIC satmems::encoders PRIVATE Boost::iostreams)
