// Which wires of a network a bound on its outputs decides, and which it does not care about.
#pragma once

#include <cstdint>
#include <vector>

#include "encoders/networks/network.hpp"

namespace satmems::encoders {

enum class WireState : std::uint8_t { active, known_false, known_true, irrelevant };

/// Completes `states`, in which the outputs that the bound sets are known and all else is active.
void deduce_wire_states(const Network& network, std::vector<WireState>& states);

}  // namespace satmems::encoders
