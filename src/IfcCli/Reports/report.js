"use strict";

// Only the open groups are drawn, a page at a time, so the size of a report hardly matters.
const pageSize = 50;
const files = JSON.parse(document.getElementById("data").textContent);
const filter = document.getElementById("filter");

// Strings are appended as text nodes, never parsed as markup.
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const sizeOf = groups => groups.reduce((sum, group) => sum + group.findings.length, 0);

function tally(groups) {
  const errors = sizeOf(groups.filter(group => group.label === "error"));
  return `${counted(errors, "error")} and ${counted(sizeOf(groups) - errors, "warning")}`;
}

function drawFinding([line, message, owner, record]) {
  const body = element("div", "", message);
  if (owner) body.append(element("div", "faint", `in ${owner}`));
  if (record) body.append(element("pre", "", record));
  return element("article", "", element("span", "faint", line ? `line ${line}` : "whole model"), body);
}

function drawGroup(group, isOpen) {
  const title = element("summary", "", element("span", group.label, group.label), element("span", "name", group.rule), element("span", "faint", counted(group.findings.length, "finding")));
  const more = element("button", "");
  const details = element("details", "", title, group.ruleText ? element("pre", "", group.ruleText) : "", more);
  let drawn = 0;
  function drawPage() {
    more.before(...group.findings.slice(drawn, drawn += pageSize).map(drawFinding));
    more.hidden = drawn >= group.findings.length;
    more.textContent = more.hidden ? "" : `Show more (${(group.findings.length - drawn).toLocaleString("en")} left)`;
  }

  more.addEventListener("click", drawPage);
  details.addEventListener("toggle", () => drawn || drawPage());
  details.open = isOpen;
  if (isOpen) drawPage();
  return details;
}

function verdictOf(file) {
  if (file.failure !== null) return [element("span", "error", "Unreadable. "), file.failure];
  const [style, word] = file.groups.some(group => group.label === "error") ? ["error", "Not valid"] : file.complete ? ["valid", "Valid"] : ["warning", "No error found"];
  const extent = file.complete ? "" : ", but not completely";
  return [element("span", style, `${word}. `), `${tally(file.groups)} in ${counted(file.instances, "instance")}, checked against ${file.schema}${extent}.`];
}

function matching(file, words) {
  return file.groups.map(group => {
    const heading = `${file.name} ${group.label} ${group.rule}`.toLowerCase();
    const rest = words.filter(word => !heading.includes(word));
    if (rest.length === 0) return group;
    group.texts ??= group.findings.map(finding => finding.join(" ").toLowerCase());
    return { ...group, findings: group.findings.filter((_, index) => rest.every(word => group.texts[index].includes(word))) };
  }).filter(group => group.findings.length > 0);
}

function draw() {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const shown = files.map(file => ({ file, groups: matching(file, words) })).filter(({ groups }) => words.length === 0 || groups.length > 0);
  const groups = shown.flatMap(entry => entry.groups);
  const isFew = groups.length <= 3;
  document.getElementById("matches").textContent = words.length ? `${counted(sizeOf(groups), "finding")} found` : "";
  document.getElementById("files").replaceChildren(...shown.map(({ file, groups }) =>
    element("section", "", element("h2", "", file.name), element("p", "", ...verdictOf(file)), ...groups.map(group => drawGroup(group, isFew)))));
}

const unreadable = files.filter(file => file.failure !== null).length;
document.getElementById("summary").textContent =
  `${tally(files.flatMap(file => file.groups))} in ${counted(files.length, "file")}${unreadable ? `, ${unreadable} of which could not be read` : ""}.`;

// report.html#filter=wall opens filtered, so that a link can point at some of the findings.
filter.value = new URLSearchParams(location.hash.slice(1)).get("filter") ?? "";
filter.addEventListener("input", draw);
draw();
