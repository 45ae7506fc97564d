satmems_tests(encoders satmems::encoders satmems::solver)
