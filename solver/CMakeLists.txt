satmems_library(solver)
