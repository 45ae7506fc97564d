satmems_tests(solver test_program)
