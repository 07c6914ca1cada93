#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(latex, Sandbox)

BOOST_AUTO_TEST_CASE(the_export_typesets) {
  if (lacks("pdflatex", "command -v pdflatex")) return;
  write("t.txt",
        "\\undefined{ label }\n2^(1/3) | 2^(1/3) -1e-9\n0 | cos(pi/9) -cos(pi/9)\n | 1/2 1/2\n");
  write("main.tex",
        "\\documentclass{article}\\usepackage{amsmath}\\begin{document}\\input{all}\\end{document}"
        "\n");
  output(
      "for s in R33 dopri5 sdirk-3 radau-iia-12 t.txt; do stagecraft derive $s --format latex || "
      "exit 1; done >all.tex");
  output("pdflatex -halt-on-error -interaction=nonstopmode main.tex");
  BOOST_TEST(has("main.pdf"));
}

BOOST_AUTO_TEST_SUITE_END()
