// The totals: of the report, of each file, and by severity, subject, storey and specification.

function describeReport(files, ignoredRules) {
  const unreadable = files.filter(file => file.failure !== null).length;
  const failures = unreadable > 0 ? `, ${unreadable} of which could not be read` : "";
  const ignored = ignoredRules.length > 0 ? ` Ignored rules: ${ignoredRules.join(", ")}.` : "";
  return `${tally(files.flatMap(file => file.groups))} in ${counted(files.length, "file")}${failures}.${ignored}`;
}

function verdictOf(file) {
  if (file.groups.some(group => group.label === "error")) return element("span", "error", "Not valid. ");
  if (file.complete) return element("span", "valid", "Valid. ");
  return element("span", "warning", "No error found. ");
}

function drawOutcome(file) {
  if (file.failure !== null) return element("p", "", element("span", "error", "Unreadable. "), file.failure);
  const counts = `${tally(file.groups)} in ${counted(file.instances, "instance")}`;
  const extent = file.complete ? "" : ", but not completely";
  return element("p", "", verdictOf(file), `${counts}, checked against ${file.checkedAgainst}${extent}.`);
}

function drawSceneNotes({ failure, boxCount, brokenCount }) {
  const notes = failure === null ? [] : [failure];
  if (boxCount > 0) notes.push(`To limit the page's size, the view has a box for ${counted(boxCount, "element")}.`);
  if (brokenCount > 0) notes.push(`The view lacks some or all of the shape of ${counted(brokenCount, "element")}.`);
  return notes.length > 0 ? element("p", "faint", notes.join(" ")) : "";
}

function drawTable(headings, rows) {
  const drawRow = (tag, cells) => element("tr", "", ...cells.map(cell => element(tag, "", cell)));
  const table = element("table", "", drawRow("th", headings));
  for (const cells of rows) table.append(drawRow("td", cells));
  return table;
}

// The rows follow the given keys, and then the findings. drawKey makes the first cell of a row.
function drawTally(heading, groups, { keyOf, keys = [], drawKey }) {
  const counts = new Map(keys.map(key => [key, { error: 0, warning: 0 }]));
  for (const group of groups) {
    const level = levelOf(group);
    for (const finding of group.findings) {
      const key = keyOf(finding);
      if (!counts.has(key)) counts.set(key, { error: 0, warning: 0 });
      counts.get(key)[level]++;
    }
  }

  const used = [...counts].filter(([, count]) => count.error + count.warning > 0);
  const rows = used.map(([key, count]) => [drawKey(key), numeral(count.error), numeral(count.warning)]);
  return drawTable([heading, "Errors", "Warnings"], rows);
}

function drawSeverities(groups, drawKey) {
  const labels = [...new Set(groups.map(group => group.label))];
  const rows = labels.map(label => [drawKey(label), numeral(sizeOf(groups.filter(group => group.label === label)))]);
  return drawTable(["Severity", "Findings"], rows);
}

function drawShare({ applicable, passing }) {
  if (applicable === 0) return "";

  // Rounded down, so that one failure in a thousand does not read as 100%.
  const percent = Math.floor((100 * passing) / applicable);
  const meter = element("meter", "");
  meter.value = passing / applicable;
  return element("span", "", `${percent}% `, meter);
}

function drawSpecifications(specifications, drawKey) {
  if (specifications.length === 0) return "";
  const verdictClasses = { passed: "valid", failed: "error", unevaluated: "unevaluated" };
  const rows = specifications.map(specification => [
    drawKey(specification.name),
    element("span", verdictClasses[specification.verdict], specification.verdict),
    `${numeral(specification.passing)} of ${numeral(specification.applicable)}`,
    drawShare(specification),
  ]);
  return drawTable(["Specification", "Result", "Passing", "Share"], rows);
}
