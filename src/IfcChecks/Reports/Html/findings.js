// Reads, filters and lists the findings that FileJson.cs wrote.

// Only the open groups are drawn, a page at a time, so the size of a report hardly matters.
const pageSize = 50;
const nowhere = { owner: "", storey: null, elements: [] };

function readFindings(file) {
  for (const group of file.groups) {
    group.findings = group.findings.map(([line, message, record, place, subject, explanation]) => ({
      line,
      message,
      record,
      place: file.places[place] ?? nowhere,
      subject: file.texts[subject],
      explanation: file.texts[explanation] ?? "",
      searchText: null,
    }));
  }
}

const sizeOf = groups => groups.reduce((sum, group) => sum + group.findings.length, 0);
const levelOf = group => (group.label === "error" ? "error" : "warning");

function tally(groups) {
  const errors = sizeOf(groups.filter(group => group.label === "error"));
  return `${counted(errors, "error")} and ${counted(sizeOf(groups) - errors, "warning")}`;
}

function searchTextOf(finding) {
  const { line, message, record, place, explanation } = finding;
  finding.searchText ??= [line, message, place.owner, record, place.storey, explanation].join(" ").toLowerCase();
  return finding.searchText;
}

// A finding matches if each word is in its own text or in its group's heading, and it meets each choice that is made.
function filterGroup(file, group, { words, subject, storey, picked }) {
  const heading = `${file.name} ${group.label} ${group.rule}`.toLowerCase();
  const otherWords = words.filter(word => !heading.includes(word));
  function matches(finding) {
    if (subject !== null && finding.subject !== subject) return false;
    if (storey !== null && finding.place.storey !== storey) return false;
    if (picked !== null && !picked.places.has(finding.place)) return false;
    return otherWords.every(word => searchTextOf(finding).includes(word));
  }
  return { ...group, findings: group.findings.filter(matches) };
}

function matchingGroups(file, choices) {
  const isChosen = group => [null, group.label].includes(choices.label) && [null, group.rule].includes(choices.rule);
  const groups = file.groups.filter(isChosen).map(group => filterGroup(file, group, choices));
  return groups.filter(group => group.findings.length > 0);
}

// onShow is null where there is no 3D view.
function drawFinding({ line, message, record, place, explanation }, explainsItself, onShow) {
  const body = element("div", "", explainsItself && explanation ? element("p", "", explanation) : "", message);
  const storey = place.storey === null ? "" : `, on ${place.storey}`;
  if (place.owner) body.append(element("div", "faint", `in ${place.owner}${storey}`));
  if (record) body.append(element("pre", "", record));

  const margin = element("div", "", element("div", "faint", line ? `line ${line}` : "whole model"));
  if (onShow && place.elements.length > 0) margin.append(linkButton("Show in 3D", () => onShow(place)));
  return element("article", "", margin, body);
}

// onIsolate is null where the group is the only one.
function drawGroup(group, { isOpen, onShow, onIsolate }) {
  const title = element(
    "summary",
    "",
    element("span", group.label, group.label),
    element("span", "name", group.rule),
    element("span", "faint", counted(group.findings.length, "finding")),
  );
  const details = element("details", "", title);
  const { explanation } = group.findings[0];
  const sharesExplanation = group.findings.every(finding => finding.explanation === explanation);
  if (sharesExplanation && explanation) {
    title.append(element("span", "faint hint", explanation));
    details.append(element("p", "", explanation));
  }
  if (onIsolate) details.append(element("p", "", linkButton("Show only this rule", () => onIsolate(group.rule))));
  if (group.ruleText) details.append(element("pre", "", group.ruleText));

  const more = element("button", "");
  details.append(more);
  let drawn = 0;
  function drawPage() {
    const page = group.findings.slice(drawn, drawn + pageSize);
    more.before(...page.map(finding => drawFinding(finding, !sharesExplanation, onShow)));
    drawn += page.length;
    more.hidden = drawn >= group.findings.length;
    more.textContent = more.hidden ? "" : `Show more (${numeral(group.findings.length - drawn)} left)`;
  }

  more.addEventListener("click", drawPage);
  details.addEventListener("toggle", () => {
    if (drawn === 0) drawPage();
  });
  details.open = isOpen;
  if (isOpen) drawPage();
  return details;
}
