/** How files get into and out of the page. */

/** The file given to `tangency open`. Other servers answer with an error, or with the app's page. */
export async function fetchOpenedFile(): Promise<File | undefined> {
  try {
    const response = await fetch('./opened', { cache: 'no-store' });
    const name = response.headers.get('X-File-Name');
    if (response.status !== 200 || !name) return undefined;
    return new File([await response.blob()], decodeURIComponent(name));
  } catch {
    return undefined;
  }
}

export function chooseFile(chosen: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.json,.FCStd',
  });
  input.addEventListener('change', () => input.files?.[0] && chosen(input.files[0]));
  input.click();
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  // The browser reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
