satmems_library(solver)
# Each file has its own namespace `cost`, so an enclosing project's unity build must not merge them.
set_target_properties(satmems_solver PROPERTIES UNITY_BUILD OFF)

# Each of these is worth about 2% on a Skylake Xeon, and none can change a count.
set(tuning
  -falign-loops=64                      # the hot loops are short, and should each fill few lines
  -fno-tree-vectorize                   # they run a few times, too few to repay a vector set-up
  -Wa,-mbranches-within-32B-boundaries  # Intel's Skylake decodes other jumps slowly
)
include(CheckCXXCompilerFlag)
foreach(flag IN LISTS tuning)
  string(MAKE_C_IDENTIFIER "SATMEMS_HAS${flag}" is_known)
  check_cxx_compiler_flag(${flag} ${is_known})
  if(${is_known})
    target_compile_options(satmems_solver PRIVATE ${flag})
  endif()
endforeach()
