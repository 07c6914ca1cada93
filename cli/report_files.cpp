#include "cli/report_files.hpp"

#include <fmt/format.h>

#include "cli/output_files.hpp"

namespace stagecraft::cli {

ReportFiles::ReportFiles(std::string report, std::string figures)
    : report_(std::move(report)), figures_(std::move(figures)) {
  if (!report_.empty()) check_replaceable(report_);
}

std::string ReportFiles::write(const analysis::Page& page) const {
  std::vector<OutputFile> files;
  std::string summary = "\n";
  if (!figures_.empty()) {
    for (const analysis::Section& section : page.sections) {
      for (const analysis::Figure& figure : section.figures) {
        files.push_back({std::filesystem::path(figures_) / (figure.id + ".svg"), to_svg(figure)});
        files.push_back({std::filesystem::path(figures_) / (figure.id + ".csv"), to_csv(figure)});
      }
    }
    summary += fmt::format("Wrote {} figures, as SVG and CSV, to {}\n", files.size() / 2, figures_);
  }
  if (!report_.empty()) {
    files.push_back({report_, to_html(page)});
    summary += fmt::format("Wrote {}\n", report_);
  }
  write_files(files);
  return summary;
}

}  // namespace stagecraft::cli
