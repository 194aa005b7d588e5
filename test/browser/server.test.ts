import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { decode, encode } from '@msgpack/msgpack';
import { describe, expect, it, onTestFinished } from 'vitest';
import { serve } from '#main/browser/server.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import { scratchFolder } from '../launch/scratch.ts';
import { startStudio } from '../support/studio.ts';
import { textureFile } from '../support/texture-files.ts';

async function startServer() {
  const { studio, ask } = startStudio();
  const server = await serve(studio, 0);
  onTestFinished(() => server.close());
  const { hostname, port, pathname: root } = new URL(server.address);

  /** Unlike fetch, this sends the path and the headers as given, always to this test's server. */
  async function send(path, { body, headers } = {}) {
    const method = body ? 'POST' : 'GET';
    const outgoing = request({ hostname, port, path, method, headers, agent: false }).end(body);
    return (await once(outgoing, 'response'))[0];
  }
  const post = async (name, options) =>
    decode(await buffer(await send(`${root}api/call/${name}`, options)));
  const call = (name, input) => post(name, { body: encode(input) });
  return { studio, ask, hostname, port, root, send, post, call };
}

describe('the guard', () => {
  it('serves the page on loopback, under a new token at each launch', async () => {
    const [{ hostname, root, send }, other] = [await startServer(), await startServer()];
    expect(hostname).toBe('127.0.0.1');
    expect(root).toMatch(/^\/[0-9a-f]{48}\/$/);
    expect((await send(other.root)).statusCode).toBe(403);
    const { statusCode, headers } = await send(root);
    expect(statusCode).toBe(200);
    expect(headers['content-security-policy']).toContain("default-src 'self'");
    expect(headers['access-control-allow-origin']).toBeUndefined();
  });

  it('refuses a wrong token, Host or Origin on every route, and does nothing', async () => {
    const { ask, port, root, send } = await startServer();
    const refused = [
      ['/', {}],
      [`${root.slice(0, -2)}/`, {}],
      [`${root.slice(0, -1)}0/`, {}],
      [root, { host: `elsewhere.test:${port}` }],
      [root, { host: `127.0.0.1.elsewhere.test:${port}` }],
      [root, { origin: 'http://elsewhere.test' }],
      [root, { origin: 'http://127.0.0.1' }],
      [root, { origin: 'null' }],
    ];
    const routes = [[''], ['api/events'], ['api/call/projects.create', encode({})]];
    for (const [prefix, headers] of refused) {
      for (const [route, body] of routes) {
        const { statusCode } = await send(prefix + route, { body, headers });
        expect(statusCode, JSON.stringify([prefix, route, headers])).toBe(403);
      }
    }
    expect(await ask('projects.list')).toEqual([]);
  });

  it('admits its own page through a tunnel on another port', async () => {
    const { post } = await startServer();
    const headers = { host: 'localhost:9000', origin: 'http://localhost:9000' };
    expect(await post('projects.list', { body: encode({}), headers })).toEqual({
      ok: true,
      value: [],
    });
  });

  it("serves no file outside the page's folder", async () => {
    const { root, send } = await startServer();
    for (const path of ['../cli.cjs', '%2e%2e/cli.cjs', '..%2fcli.cjs', '%', '%00']) {
      expect((await send(root + path)).statusCode, path).toBe(404);
    }
  });

  it('takes the bytes of a file and never its path', async () => {
    const { ask, call } = await startServer();
    const { id: projectId } = await ask('projects.create');
    const path = join(scratchFolder({ 'a.dcm': textureFile() }), 'a.dcm');
    for (const file of [path, { name: 'a', path }, { name: 'a', ticket: path }, { name: path }]) {
      expect((await call('images.import', { projectId, file })).error.code).toBe('invalid-call');
    }
    const file = { name: 'a.dcm', bytes: textureFile() };
    expect((await call('images.import', { projectId, file })).value.image.name).toBe('a.dcm');
  });
});

describe('the server', () => {
  it('answers a malformed or oversized call, and goes on', async () => {
    const { ask, post, call } = await startServer();
    const codeOf = async (options) => (await post('projects.list', options)).error.code;
    const body = encode({});
    expect(await codeOf({ body: '{"json": true}' })).toBe('invalid-call');
    expect(await codeOf({ body, headers: { 'transfer-encoding': 'chunked' } })).toBe(
      'invalid-call',
    );
    expect(await codeOf({ body, headers: { 'content-length': 2 * MAX_IMAGE_BYTES } })).toBe(
      'too-large',
    );
    const tooDeep = JSON.parse('['.repeat(150) + ']'.repeat(150));
    await ask('preferences.set', { key: 'deep', value: tooDeep });
    expect((await call('preferences.get', { key: 'deep' })).ok).toBe(false);
    expect((await call('projects.list', {})).ok).toBe(true);
  });

  it('streams the jobs under way', async () => {
    const { ask, root, send, call } = await startServer();
    const first = once(await send(`${root}api/events`), 'data');
    const { id: projectId } = await ask('projects.create');
    await call('images.import', { projectId, file: { name: 'a\n\nb', bytes: textureFile() } });
    const [event] = String(await first).split('\n\n');
    expect(JSON.parse(event.replace('data: ', ''))).toMatchObject({
      jobs: [{ label: 'Importing a\n\nb' }],
    });
  });

  it('says so when its port is taken', async () => {
    const { studio, port } = await startServer();
    await expect(serve(studio, Number(port))).rejects.toThrow(/another program is using it/);
  });
});
