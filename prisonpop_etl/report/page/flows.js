// The arithmetic of projections/scenarios/simulation.py, for changes that reach everyone at once.
const sum = (values) => values.reduce((total, value) => total + value, 0);

function survivors(held, stages, meanStay) {
  const pace = Math.min(sum(stages) / meanStay, 1);
  return held.map((people, n) => people * (1 - pace) + (n && (held[n - 1] * pace * stages[n]) / stages[n - 1]));
}

function afterAMonth(held, inputs, factor) {
  const pretrial = survivors(held[0], inputs.stages[0], inputs.months_on_remand * factor("time_on_remand"));
  const sentenced = survivors(held[1], inputs.stages[1], inputs.months_served * factor("time_served"));
  const tried = (1 - inputs.death_rate) * sum(held[0]) - sum(pretrial);
  sentenced[0] += Math.min(inputs.conviction_rate * factor("conviction_rate"), 1) * Math.max(tried, 0);
  return [pretrial, sentenced];
}

function scenarioDifferences(inputs, change) {
  const factor = (what) => 1 + change[what] / 100;
  let unchanged = inputs.stages.map((stages, status) => stages.map((share) => (inputs.stocks[0][status] * share) / sum(stages)));
  let changed = unchanged;
  return inputs.stocks.slice(1).map((targets, month) => {
    unchanged = afterAMonth(unchanged, inputs, () => 1);
    changed = afterAMonth(changed, inputs, factor);
    targets.forEach((target, status) => {
      const entries = target - sum(unchanged[status]);
      unchanged[status][0] += entries;
      changed[status][0] += factor("admissions") * entries;
    });
    const staying = month ? 1 : Math.max(1 - (change.release + change.house_arrest) / sum(changed[1]), 0);
    changed[1] = changed[1].map((people) => people * staying);
    return sum(changed.map((held) => Math.max(sum(held), 0))) - sum(targets);
  });
}
