// Draws a model with WebGL 2. It is one mesh, and a texture holds each element's colour, so that a change of
// filter uploads four bytes for an element. An alpha of 255 is solid, 0 is hidden, and all others are ghosts.

const styleTextureWidth = 1024;

const vertexShader = `#version 300 es
layout(location = 0) in vec4 vertex;
uniform mat4 view, projection;
uniform sampler2D styles;
uniform bool drawsSolids;
out vec3 position;
flat out vec4 style;
flat out int number;
void main() {
  number = int(vertex.w);
  style = texelFetch(styles, ivec2(number % ${styleTextureWidth}, number / ${styleTextureWidth}), 0);
  position = (view * vec4(vertex.xyz, 1)).xyz;
  bool isDrawn = style.a > 0.0 && (style.a > 0.99) == drawsSolids;
  vec4 outsideView = vec4(2, 2, 2, 1);
  gl_Position = isDrawn ? projection * vec4(position, 1) : outsideView;
}`;

const fragmentShader = `#version 300 es
precision highp float;
precision highp int;
uniform bool drawsNumbers;
in vec3 position;
flat in vec4 style;
flat in int number;
out vec4 colour;
const vec3 light = normalize(vec3(0.35, 0.75, 0.55));
const float ambient = 0.62;
void main() {
  vec3 normal = normalize(cross(normalize(dFdx(position)), normalize(dFdy(position))));

  // A slightly different shade for each element tells apart two walls in one plane.
  float shade = 1.0 - 0.03 * float(number % 5);
  colour = vec4(style.rgb * shade * mix(ambient, 1.0, abs(dot(normal, light))), style.a);
  if (drawsNumbers) {
    int code = number + 1;
    colour = vec4(code & 255, (code >> 8) & 255, code >> 16, 255) / 255.0;
  }
}`;

class Renderer {
  #gl;
  #program;
  #indexCount = 0;

  constructor(gl) {
    this.#gl = gl;
    this.#program = gl.createProgram();
    this.#attach(gl.VERTEX_SHADER, vertexShader);
    this.#attach(gl.FRAGMENT_SHADER, fragmentShader);
    gl.linkProgram(this.#program);
    if (!gl.getProgramParameter(this.#program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(this.#program));

    gl.useProgram(this.#program);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 0);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
  }

  setMesh({ vertices, indices }) {
    const gl = this.#gl;
    gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STATIC_DRAW);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    this.#indexCount = indices.length;
  }

  // Red, green, blue and alpha for each element.
  setStyles(styles) {
    const gl = this.#gl;
    const rows = Math.ceil(styles.length / styleTextureWidth);
    const texels = new Uint8Array(4 * styleTextureWidth * rows);
    for (const [number, style] of styles.entries()) texels.set(style, 4 * number);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, styleTextureWidth, rows, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
  }

  draw(camera) {
    const gl = this.#gl;
    this.#begin(camera, { drawsNumbers: false, background: [0.97, 0.975, 0.985, 1] });
    this.#drawPass({ drawsSolids: true });

    // A depth pre-pass leaves only the nearest ghost, so that ten walls hide no more than one does.
    gl.colorMask(false, false, false, false);
    this.#drawPass({ drawsSolids: false });
    gl.colorMask(true, true, true, true);
    gl.enable(gl.BLEND);
    this.#drawPass({ drawsSolids: false });
    gl.disable(gl.BLEND);
  }

  // The number of the element at a pixel, or -1. A solid one is preferred to a ghost before it.
  pick(camera, x, y) {
    const gl = this.#gl;

    // The canvas blends its edges, which would mix two numbers into a third.
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    const colours = this.#attachBuffer(gl.RGBA8, gl.COLOR_ATTACHMENT0);
    const depths = this.#attachBuffer(gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT);
    this.#begin(camera, { drawsNumbers: true, background: [0, 0, 0, 0] });
    let number = this.#numberAt(x, y, { drawsSolids: true });
    if (number < 0) number = this.#numberAt(x, y, { drawsSolids: false });

    gl.deleteFramebuffer(framebuffer);
    gl.deleteRenderbuffer(colours);
    gl.deleteRenderbuffer(depths);
    return number;
  }

  #numberAt(x, y, pass) {
    const gl = this.#gl;
    const pixel = new Uint8Array(4);
    this.#drawPass(pass);
    gl.readPixels(x, gl.canvas.height - 1 - y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    return (pixel[0] | (pixel[1] << 8) | (pixel[2] << 16)) - 1;
  }

  #attachBuffer(format, attachment) {
    const gl = this.#gl;
    const buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, gl.canvas.width, gl.canvas.height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
    return buffer;
  }

  #attach(type, source) {
    const shader = this.#gl.createShader(type);
    this.#gl.shaderSource(shader, source);
    this.#gl.compileShader(shader);
    this.#gl.attachShader(this.#program, shader);
  }

  #uniform(name) {
    return this.#gl.getUniformLocation(this.#program, name);
  }

  #begin(camera, { drawsNumbers, background }) {
    const gl = this.#gl;
    const { width, height } = gl.canvas;
    gl.viewport(0, 0, width, height);
    gl.clearColor(...background);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.uniformMatrix4fv(this.#uniform("view"), false, camera.viewMatrix());
    gl.uniformMatrix4fv(this.#uniform("projection"), false, camera.projectionMatrix(width / height));
    gl.uniform1i(this.#uniform("drawsNumbers"), drawsNumbers);
  }

  #drawPass({ drawsSolids }) {
    const gl = this.#gl;
    gl.uniform1i(this.#uniform("drawsSolids"), drawsSolids);
    gl.drawElements(gl.TRIANGLES, this.#indexCount, gl.UNSIGNED_INT, 0);
  }
}
