// Whether a question's condition holds, as scoring/branching.py decides it. The server checks again.
// `answers` maps the id of each answered item to its `chosen` options' numbers and its `value`.
export function holds(condition, answers) {
  const isTrue = (part) => holds(part, answers);
  if (condition.all_of) return condition.all_of.every(isTrue);
  if (condition.any_of) return condition.any_of.some(isTrue);
  if (condition.none_of) return !condition.none_of.some(isTrue);

  const given = (condition.sum_of ?? [condition.item]).map((id) => answers.get(id)).filter(Boolean);
  if ("answered" in condition) return given.length > 0 === condition.answered;
  if (!given.length) return false;
  if (condition.chose) return given[0].chosen.some((number) => condition.chose.includes(number));
  const total = +given.reduce((sum, answer) => sum + answer.value, 0).toFixed(9);
  const { at_least = -Infinity, above = -Infinity, at_most = Infinity, below = Infinity } = condition;
  return total >= at_least && total > above && total <= at_most && total < below;
}
