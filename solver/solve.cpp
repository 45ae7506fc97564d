// The public way in: one run from clauses to a result.
#include "satmems/solver.hpp"
#include "solver/reporter.hpp"
#include "solver/search.hpp"

namespace satmems {
namespace {

template <class Events>
Result run_search(cdcl::Formula& formula, const SolveOptions& options) {
  cdcl::Search<Events> search(formula, options);
  formula.forget_clauses();

  cdcl::Status status = search.advance();
  for (const int dictated : options.first_decisions) {
    const cdcl::Lit decision = formula.names().find(dictated);
    if (status != cdcl::Status::needs_decision) break;
    if (decision == cdcl::Lit::none || !search.trail().is_free(decision)) continue;
    search.decide(decision);
    status = search.advance();
  }
  while (status == cdcl::Status::needs_decision) {
    search.decide();
    status = search.advance();
  }
  return search.result(status);
}

}  // namespace

Result solve(std::span<const int> clauses, const SolveOptions& options) {
  validate(options.parameters);
  cdcl::Formula formula(clauses);
  return options.observer != nullptr ? run_search<cdcl::Reporter>(formula, options)
                                     : run_search<cdcl::Silent>(formula, options);
}

}  // namespace satmems
