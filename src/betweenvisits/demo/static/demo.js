// Sends the forms without leaving the page, and keeps each `data-live` list up to date.

const POLL_MS = 600;
const screen = document.querySelector(".screen");
const reply = document.querySelector("[name=body]");
let asked = 0;
let shown = 0;
let sending = Promise.resolve();

async function load(url, options) {
  const number = ++asked;
  const response = await fetch(url, options).catch(() => null);
  document.getElementById("offline").hidden = Boolean(response);
  if (!response) return null;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (response.ok && number > shown) {
    shown = number;
    show(page);
  }
  return page;
}

function show(page) {
  // Signing in from another tab changes the token.
  const token = page.querySelector("[name=csrf_token]").value;
  for (const input of document.querySelectorAll("[name=csrf_token]")) input.value = token;
  for (const list of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(list.id);
    // Items that stand are left alone, so that a screen reader announces only the new ones.
    const stands = [...list.children].every((item, n) => item.isEqualNode(fresh.children[n] ?? null));
    const added = [...fresh.children].slice(stands ? list.children.length : 0);
    if (stands) list.append(...added);
    else list.replaceChildren(...added);
    if (added.length && screen.contains(list)) screen.scrollTop = 0;
  }
}

async function send(url, body) {
  const page = await load(url, { method: "POST", body });
  if (!page) return;
  const notices = page.getElementById("notices")?.children ?? [refusalIn(page)];
  document.getElementById("notices").replaceChildren(...notices);
}

function refusalIn(errorPage) {
  const words = errorPage.querySelector(".card p");
  words.className = "notice danger";
  return words;
}

for (const form of document.querySelectorAll("[data-in-place]")) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const body = new FormData(form, event.submitter);
    if (form.contains(reply)) form.reset();
    reply.focus();
    // One at a time, so that quick replies arrive in the order typed.
    sending = sending.then(() => send(form.action, body));
  });
}

async function poll() {
  try {
    if (!document.hidden) await load(location.href, { headers: { "X-Background": "1" } });
  } finally {
    setTimeout(poll, POLL_MS);
  }
}

poll();
