const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// The page holds the reference once, however many looks it has.
for (const copy of all(".reference")) {
  copy.src = document.getElementById("reference").src;
}

for (const slider of all(".wipe input")) {
  slider.addEventListener("input", () => slider.parentNode.style.setProperty("--at", slider.value + "%"));
}

// A picture and its error map show the same part.
for (const pair of all(".pair")) {
  const ports = all(".port", pair);
  for (const port of ports) {
    port.addEventListener("scroll", () => ports.forEach((other) => other.scrollTo(port.scrollLeft, port.scrollTop)));
  }
}

document.getElementById("zoom").addEventListener("change", (event) => {
  const zoom = Number(event.target.value);
  const width = document.querySelector(".wipe img").naturalWidth;
  document.body.classList.toggle("zoomed", zoom > 0);
  document.body.style.setProperty("--width", zoom > 0 ? (zoom * width) / devicePixelRatio + "px" : "100%");
  for (const port of all(".port")) {
    port.scrollTo((port.scrollWidth - port.clientWidth) / 2, (port.scrollHeight - port.clientHeight) / 2);
  }
});
