// Keeps a programme's preview in step with its form. Without this, the Preview button does it.
const form = document.querySelector("form[data-preview]");
const preview = document.getElementById("preview");
const previewButton = form.elements.preview;
const TYPING_PAUSE_MS = 250;
let timer, latest;

async function update() {
  latest?.abort();
  latest = new AbortController();
  try {
    const body = new URLSearchParams(new FormData(form));
    const response = await fetch(form.dataset.preview, { method: "POST", body, redirect: "error", signal: latest.signal });
    if (!response.ok) throw new Error(response.statusText);
    preview.innerHTML = await response.text();
    previewButton.hidden = true;
  } catch (error) {
    if (error.name === "AbortError") return;
    preview.textContent = "The preview could not be updated. Press Preview to try again.";
    previewButton.hidden = false;
  }
}

form.elements.zone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
form.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE_MS);
});
update();
