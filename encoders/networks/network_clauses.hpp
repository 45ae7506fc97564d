// From a sorting network and a bound on its outputs to clauses.
#pragma once

#include "encoders/networks/network.hpp"
#include "satmems/encoders.hpp"

namespace satmems::encoders {

/// A way of building a network whose outputs 1…bound+1, at least, are in sorted order.
struct NetworkDesign {
  Wires (*build)(Network& network, int bound);  ///< returns the outputs
  Count (*comparator_count)(int n, int bound);
};

/// Output r+1 is set false; or all those beyond r; or, besides, those up to r are set true.
enum class SetOutputs { one, beyond_bound, all };

/// One-way clauses only force outputs true. Two-way clauses define them.
enum class Implications { one_way, two_way };

struct NetworkVariant {
  SetOutputs set_outputs = SetOutputs::one;
  Implications implications = Implications::one_way;
  /// Where only `either` matters, one variable stands for it and for both inputs.
  bool shares_or_gates = false;
};

Encoder network_encoder(NetworkDesign design, NetworkVariant variant);

/// Counts every comparator, since each is built before any can be found needless.
Sizer network_sizer(NetworkDesign design, NetworkVariant variant);

/// `plain`, completed with its functions, and its -assign, -twoway, -full and -exact variants.
std::vector<Encoding> network_variants(NetworkDesign design, const Encoding& plain);

}  // namespace satmems::encoders
