/* A figure that can move carries its other picture with it, and the button swaps the two. */
for (const button of document.querySelectorAll("button.animate")) {
  button.addEventListener("click", () => {
    const image = button.closest("figure").querySelector("img[data-other]");
    [image.src, image.dataset.other] = [image.dataset.other, image.src];
    button.setAttribute("aria-pressed", button.getAttribute("aria-pressed") === "false");
  });
}
