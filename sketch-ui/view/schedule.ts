/** Gives a function that has `render` run at the next frame, once however often it is called. */
export function atNextFrame(render: () => void): () => void {
  let isScheduled = false;
  return () => {
    if (isScheduled) return;
    isScheduled = true;
    requestAnimationFrame(() => {
      isScheduled = false;
      render();
    });
  };
}
