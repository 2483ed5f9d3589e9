// From values to positions, and round values to mark.
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240];

function scale([low, high], [start, end]) {
  return (value) => (high === low ? (start + end) / 2 : start + ((value - low) / (high - low)) * (end - start));
}

function extent(values) {
  const known = values.filter(Number.isFinite);
  return [known.reduce((a, b) => Math.min(a, b), Infinity), known.reduce((a, b) => Math.max(a, b), -Infinity)];
}

// About `count` ticks that enclose the values.
function roundTicks([low, high], count, leastStep = 0) {
  const rough = Math.max((high - low) / count, leastStep) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power * Math.SQRT2 >= rough);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.max(Math.ceil(high / step) - first, 1) + 1 }, (_, n) => (first + n) * step);
}

function monthTicks([first, last], count) {
  const step = MONTH_STEPS.find((months) => (last - first) / months <= count) ?? MONTH_STEPS.at(-1);
  const months = Array.from({ length: last - first + 1 }, (_, n) => first + n).filter((month) => month % step === 0);
  return months.map((month) => [month, step < YEAR ? shortMonth(month) : String(month / YEAR)]);
}

function numberTicks([low, high], count) {
  return roundTicks([low, high], count).filter((value) => value >= low && value <= high).map((value) => [value, decimal(value)]);
}
