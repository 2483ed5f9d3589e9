// Offences: all of them, and each one. These count charges, not people.
const largestFirst = (subjects) => subjects.toSorted((a, b) => b.isCurrent - a.isCurrent || b.now.total - a.now.total);
const chargesCell = (offence) => ({ value: offence.now.total, status: offence.now.provenance });
const shareOfCharges = (offence) => (offence.isCurrent ? offence.now.total / sum(where(offences(), "isCurrent", true).map(({ now }) => now.total)) : null);
const pretrialShare = ({ now }) => (now.pretrial == null ? null : now.pretrial / now.total);

function offencesTable(found) {
  const [current] = where(found, "isCurrent", true);
  const columns = [
    { label: t("offence") }, { label: t("article"), isForFile: true }, { label: t("month"), format: shortMonth, isForFile: true },
    { label: t("charges"), format: number }, { label: t("share_of_charges"), format: percent }, { label: t("pretrial_share"), format: percent, isMinor: true },
  ];
  const rows = largestFirst(found).map((offence) => ({
    href: linkOf(offence), detail: present([detailOf(offence), lastSeen(offence)]).join(" · "),
    cells: [nameOf(offence), detailOf(offence) && offence.id, offence.now.month, chargesCell(offence), shareOfCharges(offence), pretrialShare(offence)],
  }));
  const subtitle = current && t("in_month", { month: monthName(current.now.month) });
  return figure({ id: "offences", title: t("offences_table"), subtitle, topics: ["offence"], notes: t("charges_note"), table: () => ({ columns, rows, firstRows: FIRST_LISTED }) });
}

function offencesView() {
  if (!offences().length) return [heading(t("offences")), missing("needs_offences")];
  const ranked = largestFirst(offences()).filter((offence) => offence.isCurrent && offence.id !== "other").slice(0, MOST_RANKED);
  return [
    heading(t("offences")), paragraph("lead", t("charges_note")),
    filteredList(t("filter_offences"), offences(), offencesTable),
    barFigure({
      id: "commonest", title: t("commonest_title"), topics: ["offence"], needs: "needs_offences", category: t("offence"),
      subtitle: ranked.length && `${t("in_month", { month: monthName(ranked[0].now.month) })} ${t("charges_note")}`,
      series: [{ label: t("charges"), colour: COLOURS.blue }],
      rows: ranked.map((offence) => ({ label: nameOf(offence), href: linkOf(offence), cells: [chargesCell(offence)] })),
    }),
  ];
}

function offenceView(offence) {
  const { now, ahead, expected } = offence;
  // Where only one sex could be fitted, the projection continues that sex and not the total.
  const sex = ahead[0]?.sex;
  const partial = where(offence.history, "is_partial", true).length;
  const series = (label, colour, name, rows) => ({ label, colour, points: [...observed(offence.history, name), ...projected(rows, "charges")] });
  return [
    breadcrumbs(anchor(linkTo("offences"), t("offences"))), heading(nameOf(offence)),
    paragraph("lead", offence.id === "other" ? t("other_note") : detailOf(offence)),
    !offence.isCurrent && paragraph("warning", t("offence_not_listed", { month: monthName(now.month) })),
    cards(
      card(t("charges"), number(now.total), cardDate(now.month, now.provenance), offence.isCurrent && t("of_all_charges", { share: percent(shareOfCharges(offence)) })),
      expectedCard(expected, "charges", present([t("charges_expected"), sex && `(${t(sex)})`]).join(" ")),
      card(t("overcrowding"), UNKNOWN, t("no_places_by_offence"))),
    lineFigure({
      id: "charges", title: t("charges_title", { name: fullNameOf(offence) }), subtitle: t("charges_note"), topics: ["offence"], years: USUAL_YEARS,
      series: [series(t("charges"), COLOURS.blue, "total", sex ? [] : ahead), sex && series(t(sex), COLOURS.green, sex, ahead)],
      notes: [t(ahead.length ? "offence_method" : "no_projection"), sex && t("one_sex_note", { sex: t(sex) }), partial && t("partial_note", { count: partial })],
    }),
    splitFigures(offence, t("charges_note")),
  ];
}
