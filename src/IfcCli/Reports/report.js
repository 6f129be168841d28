"use strict";

// Only the open groups are drawn, a page at a time, so the size of a report hardly matters.
const pageSize = 50;
const maxOpenGroups = 3;
const { files, ignoredRules } = JSON.parse(document.getElementById("data").textContent);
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
  const title = element(
    "summary",
    "",
    element("span", group.label, group.label),
    element("span", "name", group.rule),
    element("span", "faint", counted(group.findings.length, "finding")),
  );
  const more = element("button", "");
  const details = element("details", "", title, group.ruleText ? element("pre", "", group.ruleText) : "", more);
  let drawn = 0;
  function drawPage() {
    const page = group.findings.slice(drawn, drawn + pageSize);
    more.before(...page.map(drawFinding));
    drawn += page.length;
    more.hidden = drawn >= group.findings.length;
    more.textContent = more.hidden ? "" : `Show more (${(group.findings.length - drawn).toLocaleString("en")} left)`;
  }

  more.addEventListener("click", drawPage);
  details.addEventListener("toggle", () => {
    if (drawn === 0) drawPage();
  });
  details.open = isOpen;
  if (isOpen) drawPage();
  return details;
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
  return element("p", "", verdictOf(file), `${counts}, checked against ${file.schema}${extent}.`);
}

function drawFile(file, groups, opensGroups) {
  const drawnGroups = groups.map(group => drawGroup(group, opensGroups));
  return element("section", "", element("h2", "", file.name), drawOutcome(file), ...drawnGroups);
}

// A finding matches if each word is in its own text or in its group's heading.
function filterGroup(file, group, words) {
  const heading = `${file.name} ${group.label} ${group.rule}`.toLowerCase();
  const otherWords = words.filter(word => !heading.includes(word));
  if (otherWords.length === 0) return group;
  group.texts ??= group.findings.map(finding => finding.join(" ").toLowerCase());
  const matches = index => otherWords.every(word => group.texts[index].includes(word));
  return { ...group, findings: group.findings.filter((_, index) => matches(index)) };
}

function matchingGroups(file, words) {
  return file.groups.map(group => filterGroup(file, group, words)).filter(group => group.findings.length > 0);
}

function draw() {
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const isFiltered = words.length > 0;
  const entries = files.map(file => ({ file, groups: matchingGroups(file, words) }));
  const shown = isFiltered ? entries.filter(entry => entry.groups.length > 0) : entries;
  const groups = shown.flatMap(entry => entry.groups);
  const opensGroups = groups.length <= maxOpenGroups;
  const sections = shown.map(entry => drawFile(entry.file, entry.groups, opensGroups));
  document.getElementById("matches").textContent = isFiltered ? `${counted(sizeOf(groups), "finding")} found` : "";
  document.getElementById("files").replaceChildren(...sections);
}

function summary() {
  const unreadable = files.filter(file => file.failure !== null).length;
  const failures = unreadable > 0 ? `, ${unreadable} of which could not be read` : "";
  const ignored = ignoredRules.length > 0 ? ` Ignored rules: ${ignoredRules.join(", ")}.` : "";
  return `${tally(files.flatMap(file => file.groups))} in ${counted(files.length, "file")}${failures}.${ignored}`;
}

document.getElementById("summary").textContent = summary();

// report.html#filter=wall opens filtered, so that a link can point at some of the findings.
filter.value = new URLSearchParams(location.hash.slice(1)).get("filter") ?? "";
filter.addEventListener("input", draw);
draw();
