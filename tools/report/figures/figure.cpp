// What a figure shows, apart from how it is drawn.
#include "tools/report/figures/figure.hpp"

#include <algorithm>
#include <cctype>

namespace satmems::report {

void Panel::add(std::size_t series, Mark mark, Point point) {
  if ((x.scale == Scale::log && point.x <= 0) || (y.scale == Scale::log && point.y <= 0)) return;
  const double value = has_rows() ? point.x : point.y;
  if (mark != Mark::block && point.low <= 0) point.low = point.high = value;
  auto layer = std::find_if(layers.begin(), layers.end(), [&](const Layer& candidate) {
    return candidate.series == series && candidate.mark == mark;
  });
  if (layer == layers.end()) layer = layers.insert(layer, {series, mark});
  layer->points.push_back(std::move(point));
}

std::size_t Figure::series_named(const std::string& series_name, Mark mark) {
  for (std::size_t index = 0; index < series.size(); ++index) {
    if (series[index].name == series_name) return index;
  }
  series.push_back({series_name, mark});
  return series.size() - 1;
}

bool Figure::is_empty() const {
  return std::all_of(panels.begin(), panels.end(),
                     [](const Panel& panel) { return panel.layers.empty(); });
}

double side_by_side(std::size_t index, std::size_t count) {
  constexpr double width = 0.7;
  return width * ((static_cast<double>(index) + 0.5) / static_cast<double>(count) - 0.5);
}

std::string file_stem(const std::string& text) {
  constexpr std::size_t longest = 80;
  std::string stem;
  for (const char c : text) {
    if (std::isalnum(static_cast<unsigned char>(c)) != 0) {
      stem += c;
    } else if (!stem.empty() && stem.back() != '-') {
      stem += '-';
    }
  }
  stem.resize(std::min(stem.size(), longest));
  if (stem.ends_with('-')) stem.pop_back();
  return stem;
}

}  // namespace satmems::report
