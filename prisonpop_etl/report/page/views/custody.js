// People in custody outside INPEC's establishments, whom no projection covers.
const OTHER_CUSTODY = { house_arrest: COLOURS.grey, police_custody: COLOURS.green, electronic_monitoring: COLOURS.purple };

function everyoneSeries() {
  const rows = records("custody").map((row) => ({ ...row, provenance: computedFrom(row.provenance) }));
  return { label: t("everyone"), colour: COLOURS.gold, points: observed(rows, "everyone") };
}

// Each kind by its own latest count, where they were never all counted in one month.
function latestOtherCustody() {
  return present(Object.keys(OTHER_CUSTODY).map((kind) => {
    const row = lastWith(records("custody"), kind);
    return row && `${t(kind)}: ${number(row[kind])} (${monthName(row.month)})`;
  }));
}

function custodyNote() {
  const whole = lastWith(records("custody"), "everyone");
  if (whole) return t("custody_note", { count: number(whole.everyone), month: monthName(whole.month) });
  const parts = latestOtherCustody();
  return parts.length ? t("custody_in_part", { parts: parts.join("; ") }) : t("police_stations");
}

function custodyCard() {
  const whole = lastWith(records("custody"), "everyone");
  if (!whole) return card(t("everyone"), UNKNOWN, t("custody_unknown"), latestOtherCustody());
  const parts = Object.fromEntries(Object.keys(OTHER_CUSTODY).map((kind) => [kind, number(whole[kind])]));
  return card(t("everyone"), number(whole.everyone), cardDate(whole.month, whole.provenance), t("custody_parts", parts));
}

function custodyFigure() {
  const rows = records("custody");
  const kinds = Object.entries(OTHER_CUSTODY).map(([kind, colour]) => ({ label: t(kind), colour, points: observed(rows, kind) }));
  const inside = nation().history.filter((row) => row.month >= rows[0]?.month);
  return lineFigure({
    id: "custody", title: t("custody_title"), subtitle: t("custody_subtitle"), topics: ["nation", "custody"], needs: DATA.custody ? "needs_custody" : "needs_refresh",
    series: [everyoneSeries(), { label: t("in_establishments"), colour: COLOURS.blue, points: observed(inside, "persons") }, ...kinds],
  });
}
