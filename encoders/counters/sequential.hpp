// The size of the plain sequential counter, which a pigeonhole form shares.
#pragma once

#include "satmems/encoders.hpp"

namespace satmems::encoders {

Size plain_counter_size(int n, int bound);

}  // namespace satmems::encoders
