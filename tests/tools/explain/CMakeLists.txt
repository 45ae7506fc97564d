satmems_tests(explain test_program)
