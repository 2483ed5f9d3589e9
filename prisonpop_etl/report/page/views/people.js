// Who is held: by legal status, sex and age, and against the country's residents.
const SEXES = { male: COLOURS.green, female: COLOURS.purple };

// A rate is as doubtful as the count by sex that it rests on.
function ratesBySex() {
  const history = new Map(nation().history.map((row) => [row.month, row.sex_provenance ?? row.provenance]));
  return records("rates").map((row) => ({ ...row, provenance: computedFrom(history.get(row.month)) }));
}

function agesFigure(name, own) {
  const ages = having(records("ages"), name);
  const sexes = Object.keys(SEXES).filter((sex) => where(ages, "sex", sex).length);
  const rows = distinct(ages, "age_from").reverse().map((age) => {
    const band = where(ages, "age_from", age);
    const cells = sexes.map((sex) => where(band, "sex", sex)[0]).map((row) => ({ value: row?.[name], status: computedFrom(row?.provenance) }));
    return { label: t(band[0].age_to == null ? "years_over" : "years_between", { from: age, to: band[0].age_to }), cells };
  });
  return barFigure({
    ...own, id: `ages_${name}`, category: t("age"), rows: sexes.length ? rows : [],
    subtitle: ages.length && t("in_month", { month: monthName(ages[0].month) }), series: sexes.map((sex) => ({ label: t(sex), colour: SEXES[sex] })),
  });
}

function peopleView() {
  const [rates, backcast] = [ratesBySex(), records("backcast")];
  const counted = nation().history.filter((row) => where(backcast, "month", row.month).length);
  const withResidents = { topics: ["nation", "residents"], needs: "needs_residents" };
  return [
    heading(t("people_heading")), splitFigures(nation(), t("held_subtitle")),
    pair(
      agesFigure("persons", { title: t("ages_title"), topics: ["age"], needs: "needs_ages" }),
      agesFigure("rate", { title: t("age_rates_title"), topics: ["age", "residents"], needs: DATA.ages.length ? "needs_residents" : "needs_ages" })),
    pair(
      lineFigure({
        ...withResidents, id: "rates", title: t("rates_title"), subtitle: t("rates_subtitle"), format: tenths,
        series: Object.entries(SEXES).map(([sex, colour]) => ({ label: t(sex), colour, points: observed(rates, sex) })),
      }),
      lineFigure({
        ...withResidents, id: "backcast", title: t("backcast_title"), subtitle: t("backcast_subtitle"),
        series: [
          { label: t("held"), colour: COLOURS.blue, step: YEAR, points: observed(counted, "persons") },
          { label: t("at_base_rates"), colour: COLOURS.orange, points: unobserved(backcast, "expected", "modelled") },
        ],
      })),
  ];
}
