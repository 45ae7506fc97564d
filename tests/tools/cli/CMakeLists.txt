satmems_tests(cli test_program)
