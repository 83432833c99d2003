// The patient's page: copying the summary, and landing on the reply box.

document.getElementById("copy-note").addEventListener("click", async () => {
  const text = document.getElementById("note-text");
  const status = document.getElementById("note-status");
  try {
    await navigator.clipboard.writeText(text.value);
    status.textContent = "Copied.";
  } catch {
    // Plain HTTP has no clipboard, and a browser may refuse it.
    document.getElementById("note").classList.add("shown");
    text.focus();
    text.select();
    status.textContent = "Press Ctrl+C or ⌘C to copy.";
  }
});

// With the box at the foot of the screen, the texts to be answered are just above it.
function goToReply() {
  document.getElementById("body")?.focus({ preventScroll: true });
  document.getElementById("reply").scrollIntoView({ block: "end" });
}

document.addEventListener("click", (event) => {
  if (!event.target.closest('a[href="#reply"]')) return;
  event.preventDefault();
  goToReply();
});
// Only after the browser's own jump, which takes the focus away.
addEventListener("load", () => location.hash === "#reply" && goToReply());
