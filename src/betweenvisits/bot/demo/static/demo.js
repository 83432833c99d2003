const shown = new Map();

async function refresh() {
  const response = await fetch(document.querySelector("[data-live]").dataset.live);
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const part of response.ok ? [...fresh.body.children] : []) {
    if (shown.get(part.id) === part.innerHTML) continue;
    shown.set(part.id, part.innerHTML);
    const target = document.getElementById(part.id);
    target.replaceChildren(...part.childNodes);
    target.scrollTop = target.scrollHeight;
  }
}

document.addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = event.target;
  const body = new FormData(form);
  if (body.has("body")) form.reset();
  const response = await fetch(form.action, { method: "POST", body });
  const problem = response.ok ? "" : (await response.json()).error.message;
  document.getElementById("problem").textContent = problem;
  refresh();
});

refresh();
setInterval(refresh, 500);
