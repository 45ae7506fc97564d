// The outline of a zstd archive (RFC 8878). Boost's zstd filter takes the end of its input for the
// end of the data, so a cut-off archive would pass for a shorter formula unless we look.
#pragma once

#include <string_view>

namespace satmems::instances {

bool is_zstd(std::string_view bytes);

/// Whether `bytes` are frames from end to end, each with all its blocks.
bool has_whole_zstd_frames(std::string_view bytes);

}  // namespace satmems::instances
