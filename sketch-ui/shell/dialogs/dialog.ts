import type { AppProps } from '../app.js';

/** What the content of a dialog is given. */
export interface DialogProps extends AppProps {
  close(): void;
}
