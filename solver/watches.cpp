#include "solver/watches.hpp"

#include <algorithm>

namespace satmems::cdcl {
namespace {

namespace cost {
constexpr Mems unlink = 2;
constexpr Mems follow_link = 2;  // which of the clause's two links is this list's, and that link
}  // namespace cost

}  // namespace

void Watches::unlink(Lit l, ClauseRef c) {
  List& list = lists_[l];
  const auto found = std::find(list.rbegin(), list.rend(), c);
  mems_ += cost::unlink + cost::follow_link * static_cast<Mems>(found - list.rbegin());
  list.erase(found.base() - 1);
}

/// Clauses crowd onto one list after another, so lists that kept their room would end up several
/// times too large in all.
void Watches::clear() {
  constexpr std::size_t small = 16;
  for (List& list : lists_) {
    list.clear();
    if (list.capacity() > small) list.shrink_to_fit();
  }
}

}  // namespace satmems::cdcl
