satmems_tests(list test_program)
