#include "cli/text.hpp"

#include <fmt/ranges.h>

#include "generator/format/layout.hpp"

namespace stagecraft::cli {

using analysis::number_text;
using generator::columns;

std::string as_text(const driver::Listing& listing) {
  analysis::TextRows rows{
      {"name", "short", "stages", "order", "linear order", "stage order", "stability"}};
  for (const auto& [scheme, s, alias] : listing.compiled) {
    std::string stability = s.l_stable.holds ? "A and L" : s.a_stable.holds ? "A" : "conditional";
    if (std::holds_alternative<generator::ImexPair>(scheme.kind))
      stability += " in the implicit half";
    rows.push_back({scheme.name, alias, std::to_string(scheme.stages()),
                    std::to_string(s.order.order), std::to_string(s.linear.order),
                    s.assumptions ? std::to_string(s.stage_order()) : "-", stability});
  }
  return "Compiled in:\n" + columns(rows, "  ") + "\nDerived on demand, in any letter case:\n" +
         columns(listing.patterns, "  ");
}

std::string as_text(const driver::Generated& generated, bool for_c) {
  analysis::TextRows rows{{"scheme", "include", "type"}};
  for (const auto* entries : {&generated.pairs, &generated.schemes}) {
    for (const auto& [name, header, type] : *entries)
      rows.push_back({generator::comment_text(name), "<" + header + ">", type});
  }
  const char* const advice =
      for_c
          ? "{0}\nWrote {1} files to {2}. From C, include <stagecraft/c/NAME.h>, and build with\n"
            "  cc -c -I {2} main.c && c++ -std=c++20 -O2 -I {2} main.o {2}/stagecraft/c/*.cpp\n"
          : "{0}\nWrote {1} headers to {2}. Include <stagecraft/stepper.hpp> too, and build with\n"
            "  c++ -std=c++20 -O2 -I {2} main.cpp\n";
  return fmt::format(fmt::runtime(advice), columns(rows, ""), generated.files.size(),
                     generated.folder);
}

std::string as_text(const driver::Designed& designed) {
  const generator::Summary& summary = designed.certificate.summary;
  std::string text = fmt::format("{}\n{}\n\n{}\n", title(designed.scheme),
                                 facts(designed.scheme, summary), columns(designed.rows, "  "));
  const auto in_decimals = [](const generator::Polynomial<generator::Number>& p) {
    std::string sum = "1";
    for (std::size_t k = 1; k < p.size(); ++k)
      sum += fmt::format(" {} {} {}", sign(p[k]) < 0 ? '-' : '+',
                         number_text(std::abs(to_double(p[k])), 10), generator::power_text("z", k));
    return sum;
  };
  if (summary.a_stable.holds)
    text += fmt::format("R(z) = P(z)/Q(z)\n  P = {}\n  Q = {}\n\n",
                        in_decimals(summary.linear.r.numerator),
                        in_decimals(summary.linear.r.denominator));
  if (!designed.remark.empty()) text += designed.remark + "\n\n";
  if (designed.output.empty()) return text + "Add -o FILE.json to write its tableau.\n";
  return text + fmt::format("Wrote {}. Every command takes it in place of a scheme's name.\n",
                            designed.output);
}

std::string as_text(const driver::Solved& run) {
  const runtime::Results& results = run.results;
  std::string text =
      fmt::format("{}\n{}\n\n{}", run.title, fmt::join(driver::work_lines(run, results), "\n"),
                  columns(driver::output_rows(run.problem, results), ""));
  for (const auto& rows :
       {driver::balance_rows(results), driver::probe_rows(run.problem, results)}) {
    if (rows.size() > 1) text += "\n" + columns(rows, "");
  }
  return text;
}

std::string as_text(const driver::Comparison& c) {
  return fmt::format("{}\n{}\n", columns(run_rows(c), ""), fmt::join(driver::remarks(c), "\n"));
}

std::string as_text(const driver::ReportFiles& files, std::size_t figures) {
  std::string text = files.wanted() ? "\n" : "";
  if (!files.figures.empty())
    text += fmt::format("Wrote {} figures, as SVG and CSV, to {}\n", figures, files.figures);
  return files.page.empty() ? text : text + fmt::format("Wrote {}\n", files.page);
}

}  // namespace stagecraft::cli
