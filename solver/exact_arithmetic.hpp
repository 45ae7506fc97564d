// Activities are floating-point numbers, and a change in their last bit changes every later
// decision. This file holds the compiler and the processor to plain IEEE 754 arithmetic.
#pragma once

#include <cfenv>
#include <cfloat>
#include <limits>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    __FINITE_MATH_ONLY__
#error "-ffast-math and its parts would change mem counts: build the solver without them"
#endif
static_assert(FLT_EVAL_METHOD == 0,
              "excess precision would change mem counts: on x86, use -msse2 -mfpmath=sse");
static_assert(std::numeric_limits<float>::is_iec559 && std::numeric_limits<double>::is_iec559);

namespace satmems::cdcl {

/// Rounds to nearest and keeps subnormal numbers for as long as it lives. A program that was merely
/// linked with -ffast-math starts with subnormals flushed to zero, and purging relies on them.
class ExactArithmetic {
 public:
  ExactArithmetic() {
    std::fegetenv(&callers_);
    std::fesetenv(FE_DFL_ENV);
  }
  ~ExactArithmetic() { std::fesetenv(&callers_); }
  ExactArithmetic(const ExactArithmetic&) = delete;
  ExactArithmetic& operator=(const ExactArithmetic&) = delete;

 private:
  std::fenv_t callers_{};
};

}  // namespace satmems::cdcl
