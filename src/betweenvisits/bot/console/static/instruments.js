// Keeps a builder form's texts, costs and menus in step with what is typed. Without this, its
// Update button does it.
const form = document.querySelector("form[data-builder]");
const updateButton = document.querySelector("[data-update]");
const TYPING_PAUSE_MS = 250;
let timer, latest;
let isUnsaved = form?.dataset.builder === "unsaved";

async function update() {
  latest = new AbortController();
  const body = new URLSearchParams(new FormData(form));
  body.set("do", "preview");
  try {
    const response = await fetch(form.action, { method: "POST", body, redirect: "error", signal: latest.signal });
    if (!response.ok) throw new Error(response.statusText);
    show(new DOMParser().parseFromString(await response.text(), "text/html"));
    if (updateButton) updateButton.hidden = true;
  } catch (error) {
    if (updateButton && error.name !== "AbortError") updateButton.hidden = false;
  }
}

// A part that holds inputs names what they depend on, and is replaced only when that changes.
function show(page) {
  const focused = document.activeElement;
  for (const part of form.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(part.id);
    if (fresh && (!fresh.dataset.live || fresh.dataset.live !== part.dataset.live)) part.replaceWith(fresh);
  }
  if (!focused.isConnected) document.getElementById(focused.id)?.focus();
}

if (updateButton) updateButton.hidden = true;
form?.addEventListener("input", () => {
  isUnsaved = true;
  latest?.abort();
  clearTimeout(timer);
  timer = setTimeout(update, TYPING_PAUSE_MS);
});
form?.addEventListener("submit", () => (isUnsaved = false));
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());
