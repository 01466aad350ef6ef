// Handles the page of a pole on a floor, and after each gesture notes what the canvas shows.
const canvas = document.querySelector("canvas");
const notes = [];

// The floor is blue, and the pole orange. A badge has the unshaded colour, with a red of 230.
const tints = {
  floor: (red, blue) => blue > red + 80,
  pole: (red, blue) => red > blue + 100 && red < 225,
};

function look(step) {
  const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  for (const [name, hasTint] of Object.entries(tints)) {
    const [xs, ys] = [[], []];
    for (let i = 0; i < data.length / 4; i++) {
      if (hasTint(data[4 * i], data[4 * i + 2])) {
        xs.push(i % width);
        ys.push(Math.floor(i / width));
      }
    }
    notes.push(`${step}.${name}.pixels=${xs.length}`);
    const tail = name === "pole" ? 0.15 : 0; // leaves out the line to the badge
    notes.push(`${step}.${name}.width=${spread(xs, tail)}`);
    notes.push(`${step}.${name}.height=${spread(ys, tail)}`);
  }
  canvas.dispatchEvent(new MouseEvent("dblclick"));
}

function spread(values, tail) {
  values.sort((a, b) => a - b);
  const cut = Math.floor(tail * values.length);
  return values[values.length - 1 - cut] - values[cut];
}

function pointer(type, pointerId, clientX, clientY) {
  const details = { bubbles: true, buttons: 1, pointerId, clientX, clientY };
  canvas.dispatchEvent(new PointerEvent(type, details));
}

function drag(dx, dy) {
  pointer("pointerdown", 1, 400, 200);
  pointer("pointermove", 1, 400 + dx, 200 + dy);
  pointer("pointerup", 1, 400 + dx, 200 + dy);
}

look("start");
drag(0, 300);
look("above");
drag(90, 0);
look("turned");
canvas.dispatchEvent(new WheelEvent("wheel", { deltaY: 400, clientX: 400, clientY: 250 }));
look("wheeled");
pointer("pointerdown", 2, 200, 200);
drag(-100, 0);
pointer("pointerup", 2, 200, 200);
look("pinched");
document.querySelectorAll("footer input")[1].click();
look("hidden");
notes.push(`titles=${encodeURIComponent(document.title + document.querySelector("h1").textContent)}`);
document.body.appendChild(document.createElement("pre")).textContent = notes.join("\n");
