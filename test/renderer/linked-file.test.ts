import { afterEach, expect, it, vi } from 'vitest';
import { fetchLinkedFile } from '../../renderer/host/linked-file';

const page = 'http://window.test/';

function serve(response: Response) {
  const asked: string[] = [];
  vi.stubGlobal('fetch', async (url: URL) => {
    asked.push(url.href);
    return response;
  });
  return asked;
}

afterEach(() => vi.unstubAllGlobals());

it('asks for nothing, or for the sample', async () => {
  expect(await fetchLinkedFile(page)).toBeNull();
  expect(await fetchLinkedFile(`${page}#open=sample`)).toEqual({ ok: true, value: 'sample' });
});

it('fetches a file from the page’s own server under the given name', async () => {
  const asked = serve(new Response('A'));
  const file = await fetchLinkedFile(`${page}#open=files%2F1&name=tall%20%C3%A5.csv`);
  expect(file).toEqual({ ok: true, value: { name: 'tall å.csv', bytes: new Uint8Array([65]) } });
  expect(asked).toEqual([`${page}files/1`]);
});

it('says when the file has gone', async () => {
  serve(new Response('', { status: 404 }));
  expect(await fetchLinkedFile(`${page}#open=a.csv`)).toMatchObject({
    failure: { message: expect.stringContaining('a.csv is no longer') },
  });
});

it.each(['http://other.test/a.csv', '//other.test/a.csv', 'data:text/csv,a'])(
  'refuses %s',
  async (target) => {
    const asked = serve(new Response('A'));
    expect(await fetchLinkedFile(`${page}#open=${encodeURIComponent(target)}`)).toMatchObject({ ok: false });
    expect(asked).toEqual([]);
  },
);
