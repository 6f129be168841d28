// Unpacks the meshes that SceneJson.cs wrote.

const gridSteps = 65535;

class ByteReader {
  #bytes;
  #offset = 0;

  constructor(base64) {
    this.#bytes = atob(base64);
  }

  byte() {
    const value = this.#bytes.charCodeAt(this.#offset);
    this.#offset++;
    return value;
  }

  uint16() {
    const low = this.byte();
    return low | (this.byte() << 8);
  }

  leb128() {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }
}

// One mesh for the whole model. Each vertex is x, y, z and the number of its element.
function unpackScene({ elements, meshes }) {
  const vertices = new Float32Array(4 * elements.reduce((sum, item) => sum + item.vertices, 0));
  const indices = new Uint32Array(elements.reduce((sum, item) => sum + item.indices, 0));
  const reader = new ByteReader(meshes);
  let firstVertex = 0;
  let firstIndex = 0;
  for (const [number, item] of elements.entries()) {
    for (let vertex = firstVertex; vertex < firstVertex + item.vertices; vertex++) {
      for (let axis = 0; axis < 3; axis++) {
        const share = reader.uint16() / gridSteps;
        vertices[4 * vertex + axis] = item.min[axis] + share * (item.max[axis] - item.min[axis]);
      }
      vertices[4 * vertex + 3] = number;
    }
    for (let index = firstIndex; index < firstIndex + item.indices; index++) {
      indices[index] = firstVertex + reader.leb128();
    }
    firstVertex += item.vertices;
    firstIndex += item.indices;
  }
  return { vertices, indices };
}

// The sphere around the boxes of one or more elements.
function sphereAround(elements) {
  const min = [Infinity, Infinity, Infinity];
  const max = [-Infinity, -Infinity, -Infinity];
  for (const item of elements) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], item.min[axis]);
      max[axis] = Math.max(max[axis], item.max[axis]);
    }
  }
  const size = max.map((value, axis) => value - min[axis]);
  return { centre: min.map((value, axis) => value + size[axis] / 2), radius: Math.hypot(...size) / 2 };
}
