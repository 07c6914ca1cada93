#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(exports, Sandbox)

/// Radau IIA, whose A is not symmetric, under a label that attacks every language.
void write_tableau(const Sandbox& box) {
  box.write(
      "t.json",
      R"({"label": "*/ /* \"\"\" \n#error\n\\input{x} ^^M ??/ coding: rot13 \\", "A": [["5/12", "-1/12"], ["3/4", "1/4"]], "b": ["3/4", "1/4"]})");
}

// Each program prints b^T A c, which is 1/6 at order 3.

BOOST_AUTO_TEST_CASE(c) {
  write_tableau(*this);
  write("main.c", R"(#include <stdio.h>
#include "t.h"
#include "gauss.h"
int main(void) {
  double t = 0, gauss = 0;
  for (int k = 0; k < t_stages * t_stages; ++k) t += t_b[k / 2] * t_A[k / 2][k % 2] * t_c[k % 2];
  for (int k = 0; k < 400; ++k) gauss += gauss_20_b[k / 20] * gauss_20_A[k / 20][k % 20] * gauss_20_c[k % 20];
  printf("%.17g", (t + gauss) / 2);
  return 0;
})");
  CHECK_NEAR(std::stod(output("stagecraft derive t.json --format c >t.h && stagecraft derive "
                              "gauss-20 --format c >gauss.h && "
                              "gcc -std=c99 -Wall -Wextra -pedantic -Werror main.c && ./a.out")),
             1.0 / 6, 1e-15);
}

BOOST_AUTO_TEST_CASE(fortran) {
  write_tableau(*this);
  for (const auto& [scheme, name] : {std::pair{"t.json", "t"},
                                     {"gauss-20 --digits 200", "gauss_20"},
                                     {"backward-euler", "backward_euler"}}) {
    write("main.f90", fmt::format("program main\n  use {}_tableau\n  print *, dot_product(b, "
                                  "matmul(A, c))\nend program\n",
                                  name));
    const std::string command = fmt::format(
        "stagecraft derive {} --format fortran >t.f90 && gfortran -std=f2008 -Wall -Werror t.f90 "
        "main.f90 && ./a.out",
        scheme);
    CHECK_NEAR(std::stod(output(command)), name[0] == 'b' ? 1 : 1.0 / 6, 1e-15);
  }
}

BOOST_AUTO_TEST_CASE(python) {
  write_tableau(*this);
  write("main.py",
        "import json, t\nassert t.label == json.load(open('t.json'))['label']\n"
        "print(sum(t.b[i] * t.A[i][j] * t.c[j] for i in range(t.stages) for j in "
        "range(t.stages)))\n");
  CHECK_NEAR(std::stod(output("stagecraft derive t.json --format python >t.py && python3 main.py")),
             1.0 / 6, 1e-15);
}

BOOST_AUTO_TEST_CASE(latex_text) {
  write_tableau(*this);
  const std::string text = output("stagecraft derive t.json --format latex");
  CHECK_CONTAINS(text, "\\frac{1}{3} & \\frac{5}{12} & -\\frac{1}{12} \\\\");
  BOOST_TEST((!contains(text, "\\input") && !contains(text, "^^") && !contains(text, "\n#")));
  CHECK_CONTAINS(output("stagecraft derive gauss-2 --format latex"),
                 "\\frac{1}{4} - \\frac{\\sqrt{3}}{6}");
}

BOOST_AUTO_TEST_SUITE_END()
