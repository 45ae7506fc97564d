find_package(Boost REQUIRED COMPONENTS iostreams)
satmems_tests(instances satmems::instances Boost::iostreams)
# When it optimises, GCC 12 warns wrongly about Boost's gzip compressor.
set_source_files_properties(archives.cpp PROPERTIES COMPILE_OPTIONS -O0)
