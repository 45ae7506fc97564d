#include "tools/cli/json.hpp"

#include <nlohmann/json.hpp>

#include "tools/cli/output.hpp"

namespace satmems::cli {

std::string json_text(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void print_json(const Json& value) {
  print(json_text(value) + '\n');
}

}  // namespace satmems::cli
