// Finding things by name, whatever the accents, the case and the order of the words.
const wordsOf = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

function searchWordsOf(subject) {
  const former = column(subject.formerNames ?? [], "name");
  return wordsOf(present([fullNameOf(subject), subject.es, subject.en, former]).join(" "));
}

// 0 if any word is absent. A whole word counts for more than its start, and that more than a part.
function likeness(asked, words) {
  const score = (part) => Math.max(0, ...words.map((word) => (word === part) + word.startsWith(part) + word.includes(part)));
  const scores = asked.map(score);
  return scores.includes(0) ? 0 : 1 + sum(scores);
}

function matching(subjects, text) {
  const asked = wordsOf(text);
  const scored = subjects.map((subject) => ({ subject, score: likeness(asked, searchWordsOf(subject)) }));
  return column(scored.filter(({ score }) => score).sort((a, b) => b.score - a.score), "subject");
}
