import { useEffect, useState } from 'preact/hooks';
import type { Files } from '../editor/files.js';

/** Opens a file that is dropped anywhere on the page. Returns whether one is held over it. */
export function useFileDrop(files: Files): boolean {
  const [held, setHeld] = useState(false);
  useEffect(() => {
    const binding = new AbortController();
    const over = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHeld(true);
    };
    const drop = (event: DragEvent): void => {
      event.preventDefault();
      setHeld(false);
      const file = event.dataTransfer?.files[0];
      if (file) void files.open(file);
    };
    const options = { signal: binding.signal };
    addEventListener('dragover', over, options);
    addEventListener('dragleave', (event) => event.relatedTarget ?? setHeld(false), options);
    addEventListener('drop', drop, options);
    return () => binding.abort();
  }, [files]);
  return held;
}
