// Appended to a report: uses the page as a reader would, and writes what it saw into the title.
addEventListener("load", () => {
  const figure = document.querySelector("#convection-2-phase");
  figure.scrollIntoView();
  const curve = figure.querySelector(".series[data-name='pade-2-2'] path");
  const box = figure.querySelector(".frame").getBoundingClientRect();
  const [low, high] = figure.querySelector(".frame").dataset.y.split(",").map(Number);
  figure.dispatchEvent(new PointerEvent("pointermove", {
    clientX: box.left + box.width / 4,
    clientY: box.bottom - (box.height * (-0.03189674 - low)) / (high - low),
  }));
  const shown = () => curve.getBoundingClientRect().width > 0;
  const states = [shown()];
  for (let click = 0; click < 2; ++click) {
    figure.querySelector(".key[data-name='pade-2-2']").dispatchEvent(new MouseEvent("click"));
    states.push(shown());
  }
  const saved = (link) => decodeURIComponent(link.getAttribute("href").replace(/^[^,]*,/, ""));
  const [top, bottom] = [...document.querySelector("mfrac").children].map((part) => part.getBoundingClientRect());
  document.documentElement.style.width = "360px";
  document.title = "RESULT" + encodeURIComponent(JSON.stringify({
    readout: document.querySelector("#readout").textContent,
    states,
    figures: document.querySelectorAll("figure").length,
    valid_svg: [...document.querySelectorAll("a[download$='.svg']")].filter((link) =>
      !new DOMParser().parseFromString(saved(link), "image/svg+xml").querySelector("parsererror")).length,
    fraction_is_stacked: top.bottom <= bottom.top,
    requests: performance.getEntriesByType("resource").length,
    injected: document.querySelectorAll("img").length,
    label: document.querySelectorAll("h3")[3].textContent,
    phone_width: document.body.scrollWidth,
  })) + "END";
});
