// Which encoding each constraint gets.
#include "instances/words.hpp"
#include "satmems/translate.hpp"

namespace satmems {
namespace {

const Encoding& catalogued(std::string_view name) {
  const Encoding* encoding = find_encoding(name);
  if (encoding != nullptr) return *encoding;
  throw std::invalid_argument("unknown encoding " + instances::in_quotes(name));
}

}  // namespace

std::string EncodingChoice::name() const {
  return at_most_one_ ? at_most_one_->name + "+" + general_.name : general_.name;
}

const Encoding& EncodingChoice::encoding_for(Relation relation, int n, std::int64_t bound) const {
  return at_most_one_ && is_at_most_one(relation, n, bound) ? *at_most_one_ : general_;
}

EncodingChoice choose_encoding(std::string_view name) {
  const std::size_t plus = name.find('+');
  if (plus == std::string_view::npos) return catalogued(name);
  const Encoding& at_most_one = catalogued(name.substr(0, plus));
  const Encoding& general = catalogued(name.substr(plus + 1));
  if (general.bounds == Bounds::at_most_one) {
    throw std::invalid_argument(general.name + " takes only at-most-one constraints, so it goes " +
                                "before the +, as in " + general.name + "+tree");
  }
  return {at_most_one, general};
}

}  // namespace satmems
