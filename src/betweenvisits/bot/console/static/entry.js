// Entering a survey by keyboard: an option's number shows its label and moves on.
const form = document.querySelector("#entry");
const boxes = [...document.querySelectorAll(".question input")];
const isBlank = (box) => !box.value.trim();
const optionsOf = (box) => [...box.parentNode.querySelectorAll("[data-choice]")];

function isAnswer(box) {
  const { low, high, step } = box.dataset;
  const number = Number(box.value);
  const steps = (number - low) / step;
  return !isBlank(box) && number >= low && number <= high && Math.abs(steps - Math.round(steps)) < 1e-6;
}

function show(box) {
  const { low, high, step } = box.dataset;
  const isWrong = !isBlank(box) && !isAnswer(box);
  box.ariaInvalid = isWrong ? "true" : null;
  box.setCustomValidity(isWrong ? `Type ${+low} to ${+high}, in steps of ${+step}.` : "");
  for (const option of optionsOf(box)) {
    option.classList.toggle("chosen", +option.dataset.choice === +box.value);
  }
  document.querySelector("#progress").textContent = `${boxes.filter(isAnswer).length} of ${boxes.length} answered`;
}

function moveOn(box) {
  document.querySelector("#chosen").textContent = box.parentNode.querySelector(".chosen")?.textContent ?? "";
  (boxes[boxes.indexOf(box) + 1] ?? form.querySelector("button")).focus();
}

for (const box of boxes) {
  show(box);
  box.addEventListener("focus", () => box.select());
  // A wrong key stays in its box, so that later keys cannot each land one question early.
  box.addEventListener("input", () => {
    show(box);
    const takesAnotherDigit = box.value * 10 <= box.dataset.high;
    if ("options" in box.dataset && isAnswer(box) && !takesAnotherDigit) moveOn(box);
  });
  box.addEventListener("keydown", (event) => {
    // In an empty box Enter does nothing, or pressing it from habit would skip a question.
    if (event.key === "Enter") {
      if (isAnswer(box)) moveOn(box);
    } else if (event.key === "ArrowDown") {
      moveOn(box);
    } else if (event.key === "ArrowUp" || (event.key === "Backspace" && !box.value)) {
      boxes[boxes.indexOf(box) - 1]?.focus();
    } else {
      return;
    }
    event.preventDefault();
  });
  for (const option of optionsOf(box)) {
    option.addEventListener("click", () => {
      box.value = option.classList.contains("chosen") ? "" : option.dataset.choice;
      show(box);
    });
  }
}

form?.addEventListener("submit", (event) => {
  const blanks = boxes.filter(isBlank);
  if (!blanks.length || blanks.length === boxes.length) return;
  if (!confirm(`Save with ${blanks.length} of ${boxes.length} unanswered?`)) {
    event.preventDefault();
    blanks[0].focus();
  }
});

document.querySelector("#choose").addEventListener("submit", (event) => {
  if (!boxes.every(isBlank) && !confirm("Drop the answers typed so far?")) event.preventDefault();
});
