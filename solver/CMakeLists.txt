satmems_library(solver)

# Intel processors from Skylake to Comet Lake decode a jump slowly if it crosses a 32-byte boundary.
include(CheckCXXCompilerFlag)
check_cxx_compiler_flag(-Wa,-mbranches-within-32B-boundaries SATMEMS_CAN_ALIGN_JUMPS)
if(SATMEMS_CAN_ALIGN_JUMPS)
  target_compile_options(satmems_solver PRIVATE -Wa,-mbranches-within-32B-boundaries)
endif()
