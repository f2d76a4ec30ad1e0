import { useLayoutEffect, useState } from 'preact/hooks';

export type Theme = 'light' | 'dark';

const storageKey = 'tangency.theme';

/** The theme last chosen, or else the system's; and the function that changes to the other. */
export function useTheme(): [Theme, () => void] {
  const [chosen, setChosen] = useState(recall);
  const [system, setSystem] = useState<Theme>('light');
  const theme = chosen ?? system;

  useLayoutEffect(() => {
    const query = matchMedia('(prefers-color-scheme: dark)');
    const follow = (): void => setSystem(query.matches ? 'dark' : 'light');
    follow();
    query.addEventListener('change', follow);
    return () => query.removeEventListener('change', follow);
  }, []);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  const toggle = (): void => {
    const other = theme === 'dark' ? 'light' : 'dark';
    setChosen(other);
    remember(other);
  };
  return [theme, toggle];
}

function recall(): Theme | undefined {
  try {
    const stored = localStorage.getItem(storageKey);
    return stored === 'light' || stored === 'dark' ? stored : undefined;
  } catch {
    return undefined;
  }
}

function remember(theme: Theme): void {
  try {
    localStorage.setItem(storageKey, theme);
  } catch {
    // Where storage is turned off, the choice lasts until the page is closed.
  }
}
