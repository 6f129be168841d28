// The 3D view: what is coloured how, and what the pointer and the keys do.

const styles = {
  hidden: [0, 0, 0, 0],
  plain: [200, 207, 216, 255],
  ghost: [165, 175, 188, 90],
  chosen: [41, 121, 255, 255],
  error: { solid: [230, 57, 53, 255], ghost: [230, 57, 53, 70] },
  warning: { solid: [245, 166, 35, 255], ghost: [245, 166, 35, 80] },
};
const flightMilliseconds = 450;
const maxClickPixels = 4;
const radiansPerViewHeight = 4;
const viewHeightsPerKey = 0.04;
const zoomPerStep = 1.15;
const arrowKeys = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const zoomKeys = { "+": 1 / zoomPerStep, "=": 1 / zoomPerStep, "-": zoomPerStep };

class Viewer {
  #canvas;
  #renderer;
  #onPick;
  #camera = new OrbitCamera();
  #scene = null;
  #visible = [];
  #frame = 0;
  #draggedPixels = 0;

  // onPick gets the number of an element, or -1 for the background.
  constructor(canvas, onPick) {
    const gl = canvas.getContext("webgl2", { alpha: false });
    if (!gl) throw new Error("This browser has no WebGL 2.");

    this.#canvas = canvas;
    this.#renderer = new Renderer(gl);
    this.#onPick = onPick;
    canvas.addEventListener("pointerdown", event => this.#startDrag(event));
    canvas.addEventListener("pointermove", event => this.#drag(event));
    canvas.addEventListener("click", event => this.#click(event));
    canvas.addEventListener("wheel", event => this.#turnWheel(event), { passive: false });
    canvas.addEventListener("keydown", event => this.#press(event));
    new ResizeObserver(() => this.#draw()).observe(canvas);
  }

  // levels maps the numbers of faulty elements to "error" or "warning". chosen is a set of numbers.
  show(scene, { levels, chosen, storey }) {
    if (scene !== this.#scene) this.#renderer.setMesh(unpackScene(scene));
    this.#scene = scene;

    function styleOf(item, number) {
      if (chosen.has(number)) return styles.chosen;
      if (storey !== null && item.storey !== storey) return styles.hidden;

      // A solid space would hide its room, and solid neighbours the chosen element.
      const level = styles[levels.get(number)];
      if (level) return item.isVoid || chosen.size > 0 ? level.ghost : level.solid;
      if (item.isVoid) return styles.hidden;
      return levels.size + chosen.size > 0 ? styles.ghost : styles.plain;
    }

    const elementStyles = scene.elements.map(styleOf);
    this.#visible = scene.elements.filter((_, number) => elementStyles[number] !== styles.hidden);
    this.#renderer.setStyles(elementStyles);
    this.#draw();
  }

  frameAll() {
    if (this.#visible.length === 0) return;
    Object.assign(this.#camera, this.#framing(this.#visible));
    this.#jump();
  }

  flyTo(numbers) {
    const from = { target: this.#camera.target, distance: this.#camera.distance };
    const to = this.#framing(numbers.map(number => this.#scene.elements[number]));
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
      Object.assign(this.#camera, to);
      this.#jump();
      return;
    }

    const start = performance.now();
    const step = () => {
      const time = Math.min(1, (performance.now() - start) / flightMilliseconds);
      const smoothstep = time * time * (3 - 2 * time);
      this.#camera.moveBetween(from, to, smoothstep);
      this.#draw();
      if (time < 1) this.#atNextFrame(step);
    };
    this.#atNextFrame(step);
  }

  #framing(elements) {
    return OrbitCamera.framing(sphereAround(elements), this.#canvas.width / this.#canvas.height);
  }

  // Only the last request stands, so that any input ends a flight.
  #atNextFrame(action) {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(action);
  }

  #jump() {
    cancelAnimationFrame(this.#frame);
    this.#draw();
  }

  #draw() {
    const canvas = this.#canvas;
    const width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    const height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    this.#renderer.draw(this.#camera);
  }

  // Both are in heights of the view, rightwards and downwards.
  #move(x, y, pans) {
    if (pans) this.#camera.pan(-x, y);
    else this.#camera.orbit(-x * radiansPerViewHeight, y * radiansPerViewHeight);
  }

  #startDrag(event) {
    this.#draggedPixels = 0;
    this.#canvas.setPointerCapture(event.pointerId);
  }

  #drag(event) {
    if (!this.#canvas.hasPointerCapture(event.pointerId)) return;
    const height = this.#canvas.clientHeight;
    this.#draggedPixels += Math.hypot(event.movementX, event.movementY);
    this.#move(event.movementX / height, event.movementY / height, event.shiftKey);
    this.#atNextFrame(() => this.#draw());
  }

  #turnWheel(event) {
    event.preventDefault();
    this.#camera.zoom(zoomPerStep ** Math.sign(event.deltaY));
    this.#atNextFrame(() => this.#draw());
  }

  #click(event) {
    if (this.#draggedPixels > maxClickPixels) return;
    this.#pick(event.offsetX * devicePixelRatio, event.offsetY * devicePixelRatio);
  }

  #pick(x, y) {
    this.#onPick(this.#renderer.pick(this.#camera, Math.floor(x), Math.floor(y)));
  }

  #press(event) {
    // Those belong to the browser: Ctrl and + enlarges the page.
    if (event.ctrlKey || event.metaKey || event.altKey) return;

    const arrow = arrowKeys[event.key];
    if (arrow) this.#move(arrow[0] * viewHeightsPerKey, arrow[1] * viewHeightsPerKey, event.shiftKey);
    else if (event.key in zoomKeys) this.#camera.zoom(zoomKeys[event.key]);
    else if (event.key === "Home") this.frameAll();
    else if (event.key === "Enter") this.#pick(this.#canvas.width / 2, this.#canvas.height / 2);
    else if (event.key === "Escape") this.#onPick(-1);
    else return;

    event.preventDefault();
    this.#jump();
  }
}
