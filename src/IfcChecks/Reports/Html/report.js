// Holds the reader's choices, and keeps the list and the 3D view in step with them.

const maxOpenGroups = 3;
const { files, ignoredRules } = JSON.parse(byId("data").textContent);
const storeys = [...new Set(files.flatMap(file => file.storeys))];
const models = files.filter(file => file.scene.elements.length > 0);
const noChoices = { words: [], label: null, subject: null, storey: null, rule: null, picked: null };

let choices = noChoices;
let viewer = null;
let shownModel = models[0];
let chosenElements = new Set();
let groupsByFile = new Map();

const wordsOf = text => text.toLowerCase().split(/\s+/).filter(Boolean);

function choose(changes) {
  const changesStorey = "storey" in changes && changes.storey !== choices.storey;
  choices = { ...choices, picked: null, ...changes };
  chosenElements = new Set(choices.picked ? [choices.picked.number] : []);
  byId("chosen").textContent = choices.picked?.name ?? "";
  byId("storey").selectedIndex = storeys.indexOf(choices.storey) + 1;
  groupsByFile = new Map(files.map(file => [file, matchingGroups(file, choices)]));
  drawFindings();
  drawView();
  if (changesStorey) viewer?.frameAll();
}

// A button that makes a choice, or takes it back.
function choiceButton(name, value) {
  const button = linkButton(value, () => choose({ [name]: choices[name] === value ? null : value }));
  button.dataset.choice = name;
  return button;
}

function isolateRule(rule) {
  choose({ rule });

  // The button that was pressed is gone.
  byId("files").querySelector("summary").focus();
}

function drawFile(file, groups, opensGroups) {
  const onIsolate = groups.length > 1 && choices.rule === null ? isolateRule : null;
  const onShow = viewer ? place => showPlace(file, place) : null;
  const section = element("section", "", element("h2", "", file.name), drawOutcome(file), drawSceneNotes(file.scene));
  section.append(file.specificationTable);
  for (const group of groups) section.append(drawGroup(group, { isOpen: opensGroups, onShow, onIsolate }));
  return section;
}

function drawFindings() {
  const { words, ...others } = choices;
  const isFiltered = words.length > 0 || Object.values(others).some(value => value !== null);
  const shown = [...groupsByFile].filter(([, groups]) => !isFiltered || groups.length > 0);
  const allGroups = shown.flatMap(([, groups]) => groups);
  const opensGroups = allGroups.length <= maxOpenGroups || choices.picked !== null;

  // A button of a table of specifications leaves the document for a moment, and would lose the focus.
  const focused = document.activeElement;
  byId("files").replaceChildren(...shown.map(([file, groups]) => drawFile(file, groups, opensGroups)));
  focused?.focus({ preventScroll: true });

  byId("matches").textContent = isFiltered ? `${counted(sizeOf(allGroups), "finding")} found` : "";
  byId("reset").hidden = !isFiltered;
  byId("tallies").hidden = choices.picked !== null;
  for (const button of document.querySelectorAll("[data-choice]")) {
    button.setAttribute("aria-pressed", choices[button.dataset.choice] === button.textContent);
  }
}

// The worst level of each element that has findings.
function levelsOf(groups) {
  const levels = new Map();
  for (const level of ["warning", "error"]) {
    const ofLevel = groups.filter(group => levelOf(group) === level);
    const places = new Set(ofLevel.flatMap(group => group.findings.map(finding => finding.place)));
    for (const place of places) {
      for (const number of place.elements) levels.set(number, level);
    }
  }
  return levels;
}

function drawView() {
  if (!viewer) return;

  // Picking an element narrows the list, but the other faulty elements keep their colours.
  const groups = choices.picked
    ? matchingGroups(shownModel, { ...choices, picked: null })
    : groupsByFile.get(shownModel);
  byId("model").selectedIndex = models.indexOf(shownModel);
  viewer.show(shownModel.scene, { levels: levelsOf(groups), chosen: chosenElements, storey: choices.storey });
}

function showPlace(file, place) {
  shownModel = file;
  chosenElements = new Set(place.elements);
  byId("chosen").textContent = place.owner;
  byId("canvas").scrollIntoView({ block: "nearest" });
  drawView();
  viewer.flyTo(place.elements);
}

function pickElement(number) {
  if (number < 0) {
    choose({ picked: null });
    return;
  }

  const places = new Set(shownModel.places.filter(place => place.elements.includes(number)));
  choose({ picked: { number, places, name: shownModel.scene.elements[number].name } });
}

function giveUpView(cause) {
  viewer = null;
  byId("view").hidden = true;
  byId("view-failure").hidden = false;
  byId("view-failure").textContent = `There is no 3D view. ${cause}`;
}

function startViewer() {
  if (models.length === 0) return;
  byId("view").hidden = false;
  try {
    viewer = new Viewer(byId("canvas"), pickElement);
  } catch (error) {
    giveUpView(error.message);
    return;
  }

  byId("canvas").addEventListener("webglcontextlost", () => {
    giveUpView("The browser took the graphics card away. Reload the page to see it again.");
    choose({});
  });
  byId("model-choice").hidden = models.length === 1;
  byId("model").append(...models.map(file => new Option(file.name)));
  byId("model").addEventListener("change", event => {
    shownModel = models[event.target.selectedIndex];
    choose({});
    viewer.frameAll();
  });
}

function drawTallies() {
  const groups = files.flatMap(file => file.groups);
  if (groups.length === 0) return;
  byId("tallies").append(
    drawSeverities(groups, label => choiceButton("label", label)),
    drawTally("Subject", groups, {
      keyOf: finding => finding.subject,
      drawKey: subject => choiceButton("subject", subject),
    }),
    drawTally("Storey", groups, {
      keyOf: finding => finding.place.storey,
      keys: storeys,
      drawKey: storey => (storey === null ? "On no storey" : choiceButton("storey", storey)),
    }),
  );
}

function startControls() {
  const filter = byId("filter");
  filter.addEventListener("input", () => choose({ words: wordsOf(filter.value) }));
  byId("reset").addEventListener("click", () => {
    filter.value = "";
    choose(noChoices);
    filter.focus();
  });
  byId("storey-choice").hidden = storeys.length === 0;
  byId("storey").append(new Option("All"), ...storeys.map(name => new Option(name)));
  byId("storey").addEventListener("change", event => {
    choose({ storey: storeys[event.target.selectedIndex - 1] ?? null });
  });
}

function start() {
  for (const file of files) {
    readFindings(file);
    file.specificationTable = drawSpecifications(file.specifications, name => choiceButton("rule", name));
  }
  byId("summary").textContent = describeReport(files, ignoredRules);
  drawTallies();
  startControls();
  startViewer();

  // report.html#filter=wall opens filtered, so that a link can point at some of the findings.
  byId("filter").value = new URLSearchParams(location.hash.slice(1)).get("filter") ?? "";
  choose({ words: wordsOf(byId("filter").value) });
  viewer?.frameAll();
}

start();
