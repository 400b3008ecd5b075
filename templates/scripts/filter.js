/* Show the cards that have the chosen status and every word typed, whatever its capitals and accents. */
const form = document.querySelector("form.filter");
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

function filter() {
  const words = folded(form.elements.words.value).split(/\s+/);
  const status = form.elements.status.value;
  for (const card of document.querySelectorAll(".card")) {
    const text = folded(card.dataset.words);
    const hasStatus = !status || card.dataset.status.split(" ").includes(status);
    card.hidden = !hasStatus || !words.every((word) => text.includes(word));
  }
  for (const topic of document.querySelectorAll(".topic")) {
    topic.hidden = !topic.querySelector(".card:not([hidden])");
  }
  document.getElementById("nothing").hidden = Boolean(document.querySelector(".card:not([hidden])"));
}

form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
window.addEventListener("pageshow", filter);
