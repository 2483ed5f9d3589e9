// The arithmetic of projections/scenarios.py, for changes that apply to everyone from the first month.
function scenarioDifferences(inputs, change) {
  const { stocks, death_rate: death, trial_rate: trial, conviction_rate: conviction, release_rate: release } = inputs;
  const factor = (what) => 1 + change[what] / 100;
  const leaving = Math.min((trial + death) / factor("time_on_remand"), 1);
  const staying = 1 - Math.min((release + death) / factor("time_served"), 1);
  const convicted = Math.min(conviction * factor("conviction_rate"), 1) * Math.max(leaving - death, 0);
  let [pretrial, sentenced] = stocks[0];
  return stocks.slice(1).map(([basePretrial, baseSentenced], month) => {
    const [wasPretrial, wasSentenced] = stocks[month];
    const admitted = basePretrial - (1 - trial - death) * wasPretrial;
    const direct = baseSentenced - (1 - release - death) * wasSentenced - conviction * trial * wasPretrial;
    const released = month === 0 ? change.release : 0;
    sentenced = Math.max(staying * sentenced + convicted * pretrial + factor("admissions") * direct - released, 0);
    pretrial = Math.max((1 - leaving) * pretrial + factor("admissions") * admitted, 0);
    return pretrial + sentenced - basePretrial - baseSentenced;
  });
}
