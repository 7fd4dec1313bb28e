"use strict";

const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
const chosen = (group) => document.querySelector(`input[name="${group}"]:checked`).value;
const [left, right, frame, stack, wipe, zoom] = ["left", "right", "frame", "stack", "wipe", "zoom"].map(byId);

// A side that lacks the chosen layer shows what was measured, as a reference does beside a FLIP map.
function stillOf(side) {
    const own = all(`#stack img[data-still="${side.value}"]`);
    return own.find((image) => image.dataset.layer === chosen("layer")) ?? own[0];
}

function update() {
    for (const chart of all(".chart")) {
        chart.hidden = chart.dataset.metric !== chosen("metric");
    }
    for (const image of all("#stack img")) {
        image.classList.toggle("left", image === stillOf(left));
        image.classList.toggle("right", image === stillOf(right));
    }
    byId("legend").hidden = chosen("layer") !== "flip";
    stack.style.setProperty("--wipe", `${wipe.value}%`);
    stack.classList.toggle("enlarged", zoom.checked);
    const stretched = zoom.checked || frame.clientWidth > stillOf(left).naturalWidth;
    stack.style.setProperty("--texels", stretched ? "pixelated" : "auto");
}

// While the right side is a reference, it is the left side's own.
function followReference() {
    if (right.value.startsWith("r")) {
        right.value = left.selectedOptions[0].dataset.reference;
    }
    update();
}

// The picture is enlarged about the pointer, so that the wipe stays under it.
function followPointer(event) {
    const box = frame.getBoundingClientRect();
    const x = 100 * (event.clientX - box.left) / box.width;
    const y = 100 * (event.clientY - box.top) / box.height;
    stack.style.transformOrigin = `${x}% ${y}%`;
    if (event.buttons === 1) {
        wipe.value = x;
        update();
    }
}

for (const run of all("[data-run]")) {
    run.addEventListener("click", () => {
        if ([...left.options].some((option) => option.value === run.dataset.run)) {
            left.value = run.dataset.run;
            followReference();
            byId("stills").scrollIntoView({behavior: "smooth"});
        }
    });
}

for (const button of all("button.copy")) {
    button.addEventListener("click", async () => {
        const command = button.parentElement.nextElementSibling.firstElementChild;
        getSelection().selectAllChildren(command);
        try {
            await navigator.clipboard.writeText(command.textContent);
            button.textContent = "Copied";
        } catch {
            button.textContent = "Press Ctrl+C";
        }
    });
}

left.addEventListener("input", followReference);
document.addEventListener("input", update);
frame.addEventListener("pointerdown", followPointer);
frame.addEventListener("pointermove", followPointer);
window.addEventListener("load", update);
window.addEventListener("resize", update);
