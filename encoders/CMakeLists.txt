satmems_library(encoders)
satmems_unity(satmems_encoders)
