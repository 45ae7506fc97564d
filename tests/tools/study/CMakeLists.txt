satmems_tests(study test_program)
