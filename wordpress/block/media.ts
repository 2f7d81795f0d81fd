/** Opens the media library. Gives nothing if it is closed with no file chosen. */
export const pickFile = (): Promise<{ url: string; name: string } | undefined> =>
  new Promise((resolve) => {
    const frame = wp.media!({
      title: wp.i18n.__('Choose a data file', 'tagchart'),
      library: { type: ['text', 'application'] },
      multiple: false,
    });
    frame.on('select', () => {
      const { url, filename } = frame.state().get('selection').first().toJSON();
      resolve({ url, name: filename });
    });
    // It closes first, and then tells of a choice.
    frame.on('close', () => setTimeout(() => resolve(undefined)));
    frame.open();
  });
