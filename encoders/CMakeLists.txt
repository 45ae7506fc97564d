satmems_library(encoders)
