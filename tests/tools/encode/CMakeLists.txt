satmems_tests(encode test_program)
