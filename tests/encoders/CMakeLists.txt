satmems_tests(encoders satmems::encoders)
