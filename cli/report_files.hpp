#pragma once
#include <string>

#include "analysis/report/page.hpp"

namespace stagecraft::cli {

/// Where -o and --figures put a page. Either may be empty.
class ReportFiles {
 public:
  /// @throws InputError if the report could not be written there, before the work is done.
  ReportFiles(std::string report, std::string figures);

  [[nodiscard]] bool wanted() const { return !report_.empty() || !figures_.empty(); }

  /// Returns the lines that say what was written.
  [[nodiscard]] std::string write(const analysis::Page& page) const;

 private:
  std::string report_;
  std::string figures_;
};

}  // namespace stagecraft::cli
