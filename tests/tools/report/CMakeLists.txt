satmems_tests(report test_program)
