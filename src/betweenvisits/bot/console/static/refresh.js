// Keeps each `<div id="..." data-refresh="SECONDS">` up to date, and says so when it cannot.

const HEARTBEAT_MS = 60_000;
const RETRY_MS = 5_000;
const PATIENCE_MS = 15_000;
const CONTROLS = "a, button, input, select, textarea, summary, [tabindex]";
const notices = new Map();
let isSignedOut = false;

export function keepFresh() {
  const heartbeatUrl = document.querySelector("[data-heartbeat]")?.dataset.heartbeat;
  if (!heartbeatUrl) return;
  watchSession(heartbeatUrl);
  for (const region of document.querySelectorAll("[data-refresh]")) watchRegion(region);
}

// A task that returns false has failed, and is tried again sooner.
function repeat(task, milliseconds) {
  let timer;
  let isRunning = false;
  async function run() {
    if (isRunning || isSignedOut) return;
    isRunning = true;
    clearTimeout(timer);
    const hasFailed = (await task()) === false;
    isRunning = false;
    timer = setTimeout(run, hasFailed ? Math.min(RETRY_MS, milliseconds) : milliseconds);
  }
  timer = setTimeout(run, milliseconds);
  // A sleeping phone stops timers, and wakes showing an old page.
  document.addEventListener("visibilitychange", () => document.hidden || run());
}

// Typing a long note counts as activity. A page left alone is hidden once its session ends.
function watchSession(url) {
  let wasUsed = false;
  for (const kind of ["keydown", "pointerdown"]) addEventListener(kind, () => (wasUsed = true));
  repeat(async () => {
    const inBackground = !wasUsed;
    wasUsed = false;
    await get(url, inBackground).catch(() => {});
  }, HEARTBEAT_MS);
}

function watchRegion(region) {
  let updatedAt = new Date();
  repeat(async () => {
    const since = updatedAt.toLocaleTimeString([], { timeStyle: "short" });
    try {
      const html = await get(region.dataset.refreshUrl ?? location.href, true);
      const fresh = new DOMParser().parseFromString(html, "text/html");
      if (isInUse(region)) {
        return say(region, "info", `Updates are paused while you work here. Last updated at ${since}.`);
      }
      replaceContent(region, fresh.getElementById(region.id));
      if (fresh.title && !region.dataset.refreshUrl) document.title = fresh.title;
      updatedAt = new Date();
      say(region, null);
    } catch {
      say(region, "danger", `This page is not updating. What you see is from ${since}. Still trying.`);
      return false;
    }
  }, region.dataset.refresh * 1000);
}

async function get(url, inBackground) {
  const response = await fetch(url, {
    headers: inBackground ? { "X-Background": "1" } : {},
    redirect: "manual",
    signal: AbortSignal.timeout(PATIENCE_MS),
  });
  if (response.status === 401) showSignedOut();
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.text();
}

function isInUse(region) {
  const selection = getSelection();
  const inputs = [...region.querySelectorAll("input, textarea, select")];
  return (
    (!selection.isCollapsed && region.contains(selection.anchorNode)) ||
    region.matches(":active") ||
    inputs.some(wasChanged)
  );
}

function wasChanged(input) {
  if (input.options) {
    const initial = Math.max(0, [...input.options].findIndex((option) => option.defaultSelected));
    return input.selectedIndex > -1 && input.selectedIndex !== initial;
  }
  if (["checkbox", "radio"].includes(input.type)) return input.checked !== input.defaultChecked;
  return input.value !== input.defaultValue;
}

// By what a control does, never by its position: the rows around it may have changed.
function identity(control) {
  const form = control.form ?? control.closest("details")?.querySelector("form");
  const own = ["id", "name", "href", "value", "aria-label"].map((name) => control.getAttribute(name));
  const label = control.matches("button, summary") && !control.id ? control.textContent : "";
  return JSON.stringify([control.tagName, control.closest("[id]").id, form?.getAttribute("action"), own, label]);
}

function replaceContent(region, fresh) {
  const focused = region.contains(document.activeElement) && identity(document.activeElement);
  const before = new Map([...region.querySelectorAll(CONTROLS)].map((control) => [
    identity(control),
    { open: control.parentElement.open, left: control.scrollLeft, top: control.scrollTop },
  ]));
  region.replaceChildren(...fresh.childNodes);
  const controls = [...region.querySelectorAll(CONTROLS)];
  for (const control of controls) {
    const was = before.get(identity(control));
    if (was && control.matches("summary")) control.parentElement.open = was.open;
    if (was?.left || was?.top) control.scrollTo(was.left, was.top);
  }
  if (focused) {
    const same = controls.find((control) => identity(control) === focused);
    if (!same) region.tabIndex = -1;
    (same ?? region).focus({ preventScroll: true });
  }
  region.dispatchEvent(new Event("refreshed", { bubbles: true }));
}

// One notice for the page, however many regions it has. A failure outranks a pause.
function say(region, tone, text) {
  if (isSignedOut) return;
  if (tone) notices.set(region, { tone, text });
  else notices.delete(region);
  const all = [...notices.values()];
  const worst = all.find((one) => one.tone === "danger") ?? all[0];
  const place = document.getElementById("connection");
  if (!worst) place.replaceChildren();
  else if (place.textContent !== worst.text) place.replaceChildren(notice(worst.tone, worst.text));
}

function showSignedOut() {
  isSignedOut = true;
  const link = document.createElement("a");
  link.href = location.pathname + location.search;
  link.append("Sign in again");
  const text = "You have been signed out, so this page was cleared and shows no new alerts. ";
  document.getElementById("connection").replaceChildren(notice("warning", text, link));
  document.querySelector(".page")?.remove();
  document.title = "Signed out · Between Visits";
}

function notice(tone, ...content) {
  const paragraph = document.createElement("p");
  paragraph.className = `notice ${tone}`;
  paragraph.append(...content);
  return paragraph;
}
