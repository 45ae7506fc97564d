# For the sanitizers' builds: without optimisation they compile soonest, but the solver would crawl.
cmake_language(DEFER CALL target_compile_options satmems_solver PRIVATE -O1)
