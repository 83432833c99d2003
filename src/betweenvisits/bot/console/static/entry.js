// Entering a survey by keyboard: an option's number shows its label and moves on.
import { holds } from "./conditions.js";

const form = document.querySelector("#entry");
const boxes = [...document.querySelectorAll(".question [data-item]")];
const asked = () => boxes.filter((box) => !box.disabled);
const isBlank = (box) => !box.value.trim();
const optionsOf = (box) => [...box.parentNode.querySelectorAll("[data-choice]")];
const takesSeveral = (box) => box.dataset.kind === "choose_all";

function numbersIn(box) {
  if (!takesSeveral(box)) return [Number(box.value)];
  return box.value.trim() === "0" ? [] : box.value.split(/[ ,;]+/).filter(Boolean).map(Number);
}

function isAnswer(box) {
  const { kind, low, high, step } = box.dataset;
  const fits = (number) => {
    const steps = (number - low) / step;
    return number >= low && number <= high && Math.abs(steps - Math.round(steps)) < 1e-6;
  };
  return !isBlank(box) && (kind === "free_text" || numbersIn(box).every(fits));
}

function answerIn(box) {
  const options = optionsOf(box).filter((option) => option.classList.contains("chosen"));
  const total = options.reduce((sum, option) => sum + +option.dataset.value, 0);
  return {
    chosen: options.map((option) => +option.dataset.choice),
    value: box.dataset.kind === "number" ? +box.value : total,
  };
}

// A question that is ruled out keeps what was typed in it, but is passed over and is not sent.
function followBranches() {
  const answers = new Map();
  for (const box of boxes) {
    const { item, showIf } = box.dataset;
    box.disabled = Boolean(showIf) && !holds(JSON.parse(showIf), answers);
    if (!box.disabled && isAnswer(box)) answers.set(item, answerIn(box));
  }
  document.querySelector("#progress").textContent = `${answers.size} of ${asked().length} answered`;
}

function show(box) {
  const { low, high, step } = box.dataset;
  const isWrong = !isBlank(box) && !isAnswer(box);
  const steps = takesSeveral(box) ? "with spaces between" : `in steps of ${+step}`;
  box.ariaInvalid = isWrong ? "true" : null;
  box.setCustomValidity(isWrong ? `Type ${+low} to ${+high}, ${steps}.` : "");
  for (const option of optionsOf(box)) {
    option.classList.toggle("chosen", numbersIn(box).includes(+option.dataset.choice));
  }
}

function update(box) {
  show(box);
  followBranches();
}

function moveOn(box) {
  const chosen = [...box.parentNode.querySelectorAll(".chosen")];
  document.querySelector("#chosen").textContent = chosen.map((option) => option.textContent).join(", ");
  (asked()[asked().indexOf(box) + 1] ?? form.querySelector("button")).focus();
}

boxes.forEach(show);
if (form) followBranches();

for (const box of boxes) {
  box.addEventListener("input", () => update(box));
  // Words need Enter and the arrows for themselves.
  if (box.dataset.kind === "free_text") continue;
  box.addEventListener("focus", () => box.select());
  // A wrong key stays in its box, so that later keys cannot each land one question early.
  box.addEventListener("input", () => {
    const takesAnotherDigit = box.value * 10 <= box.dataset.high;
    if (box.dataset.kind === "choice" && isAnswer(box) && !takesAnotherDigit) moveOn(box);
  });
  box.addEventListener("keydown", (event) => {
    // In an empty box Enter does nothing, or pressing it from habit would skip a question.
    if (event.key === "Enter") {
      if (isAnswer(box)) moveOn(box);
    } else if (event.key === "ArrowDown") {
      moveOn(box);
    } else if (event.key === "ArrowUp" || (event.key === "Backspace" && !box.value)) {
      asked()[asked().indexOf(box) - 1]?.focus();
    } else {
      return;
    }
    event.preventDefault();
  });
  for (const option of optionsOf(box)) {
    option.addEventListener("click", () => {
      const number = +option.dataset.choice;
      const others = takesSeveral(box) && isAnswer(box) ? numbersIn(box).filter((each) => each !== number) : [];
      box.value = (option.classList.contains("chosen") ? others : [...others, number]).join(" ");
      update(box);
    });
  }
}

form?.addEventListener("submit", (event) => {
  const blanks = asked().filter(isBlank);
  if (!blanks.length || blanks.length === asked().length) return;
  if (!confirm(`Save with ${blanks.length} of ${asked().length} unanswered?`)) {
    event.preventDefault();
    blanks[0].focus();
  }
});

document.querySelector("#choose").addEventListener("submit", (event) => {
  if (!boxes.every(isBlank) && !confirm("Drop the answers typed so far?")) event.preventDefault();
});
