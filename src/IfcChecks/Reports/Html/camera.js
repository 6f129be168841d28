// A camera that orbits a target, with Z up. Lengths are in metres and angles in radians.

const halfFieldOfView = Math.PI / 8;
const maxPitch = 1.55;
const minDistance = 0.1;
const minFramedRadius = 1.5;
const nearPlanePerDistance = 0.02;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const mix = (from, to, share) => from + (to - from) * share;

class OrbitCamera {
  target = [0, 0, 0];
  distance = 10;
  yaw = -0.95;
  pitch = 0.5;

  get axes() {
    const sinYaw = Math.sin(this.yaw);
    const cosYaw = Math.cos(this.yaw);
    const sinPitch = Math.sin(this.pitch);
    const cosPitch = Math.cos(this.pitch);
    return {
      right: [-sinYaw, cosYaw, 0],
      up: [-cosYaw * sinPitch, -sinYaw * sinPitch, cosPitch],
      back: [cosYaw * cosPitch, sinYaw * cosPitch, sinPitch],
    };
  }

  orbit(yaw, pitch) {
    this.yaw += yaw;
    this.pitch = Math.max(-maxPitch, Math.min(maxPitch, this.pitch + pitch));
  }

  // Both are in heights of the view.
  pan(rightwards, upwards) {
    const { right, up } = this.axes;
    const height = 2 * this.distance * Math.tan(halfFieldOfView);
    this.target = this.target.map((value, axis) => value + height * (rightwards * right[axis] + upwards * up[axis]));
  }

  zoom(factor) {
    this.distance = Math.max(minDistance, this.distance * factor);
  }

  // The target and distance at which a sphere fills the view.
  static framing({ centre, radius }, aspect) {
    const halfAngle = Math.atan(Math.tan(halfFieldOfView) * Math.min(1, aspect));
    return { target: centre, distance: Math.max(radius, minFramedRadius) / Math.sin(halfAngle) };
  }

  moveBetween(from, to, share) {
    this.target = from.target.map((value, axis) => mix(value, to.target[axis], share));
    this.distance = mix(from.distance, to.distance, share);
  }

  // From the world to the camera's frame, column by column.
  viewMatrix() {
    const { right, up, back } = this.axes;
    const eye = this.target.map((value, axis) => value + this.distance * back[axis]);
    const columns = [0, 1, 2].flatMap(axis => [right[axis], up[axis], back[axis], 0]);
    return [...columns, -dot(right, eye), -dot(up, eye), -dot(back, eye), 1];
  }

  // A perspective without a far plane, so that nothing distant is cut off.
  projectionMatrix(aspect) {
    const focal = 1 / Math.tan(halfFieldOfView);
    const near = this.distance * nearPlanePerDistance;
    return [focal / aspect, 0, 0, 0, 0, focal, 0, 0, 0, 0, -1, -1, 0, 0, -2 * near, 0];
  }
}
