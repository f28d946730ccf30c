const ARROWS: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Calls `move` with each step of a mouse, pen or finger that went down on `element`, and with the step before. */
export function onDrag(
  element: HTMLElement | SVGElement,
  move: (now: PointerEvent, before: PointerEvent) => void,
): void {
  let last: PointerEvent;
  element.onpointerdown = (event) => {
    element.setPointerCapture(event.pointerId);
    last = event;
  };
  element.onpointermove = (event) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    move(event, last);
    last = event;
  };
}

/** Calls `move` for each arrow key pressed on `element`, with steps five times as long under Shift. */
export function onArrowKey(element: HTMLElement | SVGElement, move: (right: number, up: number) => void): void {
  element.onkeydown = (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    const length = event.shiftKey ? 5 : 1;
    move(arrow[0] * length, arrow[1] * length);
  };
}

/** Wraps `draw` so that it runs once in the next frame, however many events ask for it. */
export function oncePerFrame(draw: () => void): () => void {
  let frame = 0;
  return () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(draw);
  };
}
