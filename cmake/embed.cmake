# Run as a script, turns the file INPUT into the header OUTPUT, which defines
#   std::string_view satmems::embedded::NAME
file(READ ${INPUT} hex HEX)
string(REPEAT "." 64 line)
string(REGEX REPLACE "(${line})" "\\1\"\n    \"" hex "${hex}")
string(REGEX REPLACE "([0-9a-f][0-9a-f])" "\\\\x\\1" bytes "${hex}")
file(SIZE ${INPUT} size)
file(WRITE ${OUTPUT} "// Generated from ${INPUT}.
#pragma once
#pragma GCC system_header
#include <string_view>
namespace satmems::embedded {
inline constexpr std::string_view ${NAME}{\n    \"${bytes}\", ${size}};
}
")
