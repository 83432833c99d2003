// Small conveniences. Every page works without them.
import { keepFresh } from "./refresh.js";

const inReadersZone = new Intl.DateTimeFormat("en-US", {
  year: "numeric", month: "short", day: "numeric",
  hour: "numeric", minute: "2-digit", timeZoneName: "short",
});

function localiseTimes(root) {
  for (const time of root.querySelectorAll("time[data-local]")) {
    time[time.title ? "title" : "textContent"] = inReadersZone.format(new Date(time.dateTime));
  }
}

document.addEventListener("click", ({ target }) => {
  const menuButton = target.closest(".menu-button");
  if (menuButton) menuButton.ariaExpanded = menuButton.ariaExpanded !== "true";
  if (target.closest("[data-print]")) print();
});

// A double click must not text a patient twice. The wait ends, since a download leaves us here.
const DOUBLE_CLICK_MS = 2000;
const justSent = new WeakSet();

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.getAttribute("method") !== "post") return;
  const question = event.submitter?.dataset.confirm ?? form.dataset.confirm;
  if (justSent.has(form) || (question && !confirm(question))) return event.preventDefault();
  justSent.add(form);
  setTimeout(() => justSent.delete(form), DOUBLE_CLICK_MS);
});

document.addEventListener("refreshed", ({ target }) => localiseTimes(target));
localiseTimes(document);
document.querySelector("[data-focus]")?.focus();
keepFresh();
