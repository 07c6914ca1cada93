#include <unistd.h>

#include "support.hpp"

BOOST_FIXTURE_TEST_SUITE(browser, Sandbox)

std::string percent_decoded(const std::string& text) {
  std::string result;
  for (std::size_t k = 0; k < text.size(); k += text[k] == '%' ? 3U : 1U) {
    result +=
        text[k] == '%' ? static_cast<char>(std::stoi(text.substr(k + 1, 2), nullptr, 16)) : text[k];
  }
  return result;
}

BOOST_AUTO_TEST_CASE(the_report_works_in_chromium) {
  if (lacks("Chromium", "command -v chromium")) return;
  write("=<img>\"'&.json",
        R"({"label": "</h3><img src=x>", "A": [[0, 0], [1, 0]], "b": [0.5, 0.5]})");
  output("stagecraft analyze R12 R22 R33 ./=*.json --courant 1,3,6 -o report.html");
  output("(cat report.html; echo '<script>'; cat '" SOURCE_DIR
         "/tests/programs/inspect_page.js'; echo '</script>') >test.html");
  const std::string dom =
      output(fmt::format("chromium --headless {} --disable-gpu --disable-quic --no-first-run "
                         "--disable-background-networking --disable-component-update "
                         "--disable-sync --user-data-dir=profile --window-size=1300,900 --dump-dom "
                         "file://$PWD/test.html",
                         geteuid() == 0 ? "--no-sandbox" : ""));
  const std::size_t start = dom.find("<title>RESULT");
  BOOST_REQUIRE(start != std::string::npos);
  const auto seen = nlohmann::json::parse(
      percent_decoded(dom.substr(start + 13, dom.find("END</title>") - start - 13)));
  CHECK_CONTAINS(seen["readout"].get<std::string>(),
                 "pade-2-2\nwavenumber ξ = kh: 0.7853982\nrelative phase error: -0.03189674");
  BOOST_TEST(seen["states"].dump() == "[true,false,true]");
  BOOST_TEST((seen["figures"] == 39 && seen["valid_svg"] == 39));
  BOOST_TEST(seen["fraction_is_stacked"] == true);
  BOOST_TEST((seen["requests"] == 0 && seen["injected"] == 0));
  BOOST_TEST(seen["label"] == "=<img>\"'&: </h3><img src=x>");
  BOOST_TEST(seen["phone_width"].get<int>() <= 360);
}

BOOST_AUTO_TEST_SUITE_END()
