// Draws the cloud with a depth buffer of its own, so that the page works without WebGL.
// The projection is that of Camera.java.
"use strict";
(() => {
  const RADIANS_PER_PIXEL = 0.008;
  const ZOOM_PER_WHEEL_PIXEL = 0.0015;
  const MIN_ZOOM = 0.2;
  const MAX_ZOOM = 200;
  const KEY_PIXELS = 20; // of dragging, that one press of a key stands for
  const MAX_DOT_PIXELS = 7; // larger dots cost more time than they close holes
  const BADGE_RADIUS = 10; // CSS pixels
  const DEPTH_TOLERANCE = 0.012; // radii by which an outline may lie behind its points
  const PIECE = 0.004; // radii; edges are tested for being hidden in pieces of this length
  const MAX_PIECES = 1000;

  const scene = JSON.parse(document.getElementById("scene").textContent);
  const canvas = document.querySelector("canvas");
  const context = canvas.getContext("2d");
  const checkboxes = document.querySelectorAll("footer input");
  const groups = scene.groups.map(decode);
  const start = { yaw: 0, pitch: scene.elevation, zoom: 1, x: scene.center[0], y: scene.center[1] };
  const view = { ...start };
  const pointers = new Map();
  let image;
  let depths;

  // The bytes are an RGBA colour for each point, then x, y and z for each point.
  function decode(group) {
    const bytes = Uint8Array.from(atob(group.points), (letter) => letter.charCodeAt(0));
    const count = bytes.length / 10;
    const colors = new Uint32Array(bytes.buffer, 0, count);
    const checkbox = document.getElementById(`box${group.box}`);
    return { ...group, checkbox, colors, xyz: new Int16Array(bytes.buffer, 4 * count) };
  }

  function pixelsPerRadius() {
    return view.zoom * Math.min(canvas.width / scene.size[0], canvas.height / scene.size[1]);
  }

  // The function returned gives pixels and depth, in an object that it reuses.
  function projection() {
    const [cosYaw, sinYaw] = [Math.cos(view.yaw) / scene.steps, Math.sin(view.yaw) / scene.steps];
    const [cosPitch, sinPitch] = [Math.cos(view.pitch), Math.sin(view.pitch)];
    const scale = pixelsPerRadius();
    const left = canvas.width / 2 - view.x * scale;
    const top = canvas.height / 2 - view.y * scale;
    const at = { x: 0, y: 0, depth: 0 };
    return (x, y, z) => {
      const front = z * cosYaw - x * sinYaw;
      const up = y / scene.steps;
      at.depth = scene.distance - (up * sinPitch + front * cosPitch);
      const perspective = (scale * scene.distance) / at.depth;
      at.x = left + (x * cosYaw + z * sinYaw) * perspective;
      at.y = top - (up * cosPitch - front * sinPitch) * perspective;
      return at;
    };
  }

  function isVisible({ x, y, depth }) {
    const { width, height } = image;
    const inside = depth > 0 && x >= 0 && x < width && y >= 0 && y < height;
    return inside && depth <= depths[(y | 0) * width + (x | 0)] + DEPTH_TOLERANCE;
  }

  function drawPoints({ colors, xyz, dot }, project) {
    const { width, height } = image;
    const pixels = new Uint32Array(image.data.buffer);
    const side = Math.max(1, Math.min(MAX_DOT_PIXELS, Math.round(1.8 * dot * pixelsPerRadius())));
    for (let i = 0; i < colors.length; i++) {
      const at = project(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
      const left = Math.round(at.x - side / 2);
      const top = Math.round(at.y - side / 2);
      if (left < 0 || top < 0 || left + side > width || top + side > height) continue;
      for (let row = top; row < top + side; row++) {
        for (let pixel = row * width + left, end = pixel + side; pixel < end; pixel++) {
          if (at.depth < depths[pixel]) {
            depths[pixel] = at.depth;
            pixels[pixel] = colors[i];
          }
        }
      }
    }
  }

  function traceEdge(from, to, project) {
    const along = to.map((value, axis) => value - from[axis]);
    const pieces = Math.min(MAX_PIECES, Math.ceil(Math.hypot(...along) / scene.steps / PIECE));
    let joined = false;
    for (let piece = 0; piece <= pieces; piece++) {
      const at = project(...from.map((value, axis) => value + (along[axis] * piece) / pieces));
      const visible = isVisible(at);
      if (visible && joined) context.lineTo(at.x, at.y);
      else if (visible) context.moveTo(at.x, at.y);
      joined = visible;
    }
  }

  function drawOutline({ edges, outline }, project) {
    context.beginPath();
    edges.forEach(([from, to]) => traceEdge(from, to, project));
    context.strokeStyle = outline;
    context.lineWidth = devicePixelRatio;
    context.stroke();
  }

  // Beside the most central of the group's visible points, among a few hundred. It is left out if
  // it would overlap one of those at the places taken.
  function drawBadge({ badge, xyz, color, ink, outline }, project, taken) {
    const seen = [];
    for (let i = 0, step = 3 * Math.ceil(xyz.length / 1500); i < xyz.length; i += step) {
      const at = project(xyz[i], xyz[i + 1], xyz[i + 2]);
      if (isVisible(at)) seen.push({ ...at });
    }
    if (seen.length === 0) return;
    const mean = (axis) => seen.reduce((sum, at) => sum + at[axis], 0) / seen.length;
    const [meanX, meanY] = [mean("x"), mean("y")];
    const offCenter = (at) => Math.hypot(at.x - meanX, at.y - meanY);
    const target = seen.reduce((best, at) => (offCenter(at) < offCenter(best) ? at : best));
    const radius = BADGE_RADIUS * devicePixelRatio;
    const [x, y] = [target.x + 2 * radius, target.y - 2 * radius];
    if (taken.some((place) => Math.hypot(place.x - x, place.y - y) < 2.2 * radius)) return;
    taken.push({ x, y });
    context.strokeStyle = outline;
    context.stroke(new Path2D(`M${target.x} ${target.y}L${x} ${y}`));
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fillStyle = color;
    context.fill();
    context.strokeStyle = "#fff";
    context.stroke();
    context.fillStyle = ink;
    context.font = `${1.2 * radius}px sans-serif`;
    context.textAlign = "center";
    context.fillText(badge, x, y + 0.43 * radius);
  }

  function draw() {
    const project = projection();
    const shown = groups.filter((group) => group.checkbox.checked);
    image.data.fill(255);
    depths.fill(Infinity);
    shown.forEach((group) => drawPoints(group, project));
    context.putImageData(image, 0, 0);
    shown.filter(({ edges }) => edges.length > 0).forEach((group) => drawOutline(group, project));
    const taken = [];
    shown.filter(({ badge }) => badge > 0).forEach((group) => drawBadge(group, project, taken));
  }

  function resize() {
    canvas.width = Math.max(1, canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.max(1, canvas.clientHeight * devicePixelRatio);
    image = context.createImageData(canvas.width, canvas.height);
    depths = new Float32Array(canvas.width * canvas.height);
    draw();
  }

  function rotate(dx, dy) {
    view.yaw += dx * RADIANS_PER_PIXEL;
    view.pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, view.pitch + dy * RADIANS_PER_PIXEL));
  }

  function move(dx, dy) {
    view.x -= (dx * devicePixelRatio) / pixelsPerRadius();
    view.y -= (dy * devicePixelRatio) / pixelsPerRadius();
  }

  // What is under the given position, in CSS pixels from the middle of the canvas, stays there.
  function zoom(factor, x = 0, y = 0) {
    move(-x, -y);
    view.zoom = Math.max(MIN_ZOOM, Math.min(MAX_ZOOM, view.zoom * factor));
    move(x, y);
  }

  function drag(event) {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    pointers.set(event.pointerId, event);
    const [dx, dy] = [event.clientX - before.clientX, event.clientY - before.clientY];
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    if (other) {
      const gap = (at) => 1 + Math.hypot(at.clientX - other.clientX, at.clientY - other.clientY);
      zoom(gap(event) / gap(before));
      move(dx / 2, dy / 2);
    } else if (event.shiftKey || event.buttons > 1) {
      move(dx, dy);
    } else {
      rotate(dx, dy);
    }
    draw();
  }

  function wheel(event) {
    event.preventDefault();
    const box = canvas.getBoundingClientRect();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : KEY_PIXELS);
    const x = event.clientX - box.left - box.width / 2;
    zoom(Math.exp(-pixels * ZOOM_PER_WHEEL_PIXEL), x, event.clientY - box.top - box.height / 2);
    draw();
  }

  const keys = {
    ArrowLeft: () => rotate(-KEY_PIXELS, 0),
    ArrowRight: () => rotate(KEY_PIXELS, 0),
    ArrowUp: () => rotate(0, -KEY_PIXELS),
    ArrowDown: () => rotate(0, KEY_PIXELS),
    "+": () => zoom(1.25),
    "-": () => zoom(0.8),
  };

  canvas.addEventListener("pointerdown", (event) => pointers.set(event.pointerId, event));
  addEventListener("pointermove", drag);
  addEventListener("pointerup", (event) => pointers.delete(event.pointerId));
  addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("wheel", wheel, { passive: false });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("dblclick", () => {
    Object.assign(view, start);
    draw();
  });
  canvas.addEventListener("keydown", (event) => {
    keys[event.key]?.();
    draw();
  });
  checkboxes.forEach((checkbox) => checkbox.addEventListener("change", draw));
  addEventListener("resize", resize);
  resize();
})();
