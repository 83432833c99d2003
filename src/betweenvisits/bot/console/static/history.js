// Shows the preview without leaving the page, so that the chosen file is still there to import.
const region = document.querySelector("#importing");

async function fetchPreview(form) {
  const response = await fetch(form.action, { method: "POST", body: new FormData(form) });
  return new DOMParser().parseFromString(await response.text(), "text/html").querySelector("#importing");
}

region.addEventListener("submit", async (event) => {
  if (event.submitter?.name === "previewed") return;
  event.preventDefault();
  const form = event.target;
  const button = form.querySelector("button");
  button.disabled = true;
  const fresh = await fetchPreview(form).catch(() => null);
  button.disabled = false;
  // Sent in the usual way, the browser shows what went wrong.
  if (!fresh) return form.submit();
  const { files } = form.elements.file;
  region.replaceChildren(...fresh.children);
  region.querySelector("[type=file]").files = files;
  region.querySelector("[data-focus]")?.focus();
});

// A preview is of the file and options as they were.
region.addEventListener("input", () => region.querySelector("[name=previewed]")?.remove());
