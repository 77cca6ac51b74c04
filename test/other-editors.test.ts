import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import which from 'which';
import { encode } from '../language/source/encoding';
import { root } from '../scripts/paths';
import { english, executable, folderWith, fullbasic } from './command-line';
import { samplesOf } from './manual-pages';

const page = 'docs/other-editors.md';

/** Works through Neovim's own client, and writes down what it saw. */
const neovimSession = `
local function ask(method, more)
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, method, params, 50000))
  return answer.result
end
local function work()
  local seen = {}
  vim.cmd('edit OLD.BAS')
  seen.filetype = vim.bo.filetype
  vim.wait(50000, function() return #vim.diagnostic.get(0) > 0 end)
  seen.errors = vim.tbl_map(function(found) return found.lnum + 1 end, vim.diagnostic.get(0, { severity = 1 }))
  vim.fn.search('SQR')
  seen.hover = ask('textDocument/hover').contents.value
  vim.fn.search('total')
  vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', { newName = 'sum' }), 'utf-16')
  seen.lines = vim.api.nvim_buf_get_lines(0, 0, -1, true)
  return seen
end
local _, seen = pcall(work)
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('quitall!')
`;

describe(page, () => {
  it('sets Neovim up to check, explain and rename in a Shift_JIS file', function () {
    this.timeout(180_000);
    if (process.platform === 'win32' || !which.sync('nvim', { nothrow: true })) this.skip();
    const folder = folderWith({
      'init.lua': samplesOf(page, 'lua')[0],
      'session.lua': neovimSession,
      'OLD.BAS': encode('LET total = 4\r\nPRINT "平方根"; SQR(total)\r\nGOTO 99\r\nEND\r\n', 'shift_jis') as Uint8Array,
    });
    symlinkSync(executable, path.join(folder, 'fullbasic'));
    const homes = Object.fromEntries(['CONFIG', 'DATA', 'CACHE', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, folder]));
    const env = { ...english, ...homes, PATH: `${folder}${path.delimiter}${process.env.PATH}` };
    spawnSync('nvim', ['--headless', '-n', '-u', 'init.lua', '-c', 'luafile session.lua'], { cwd: folder, env, stdio: 'ignore', timeout: 170_000 });
    const seen = JSON.parse(readFileSync(path.join(folder, 'seen.json'), 'utf8'));
    assert.match(seen.hover ?? seen, /The square root of x/);
    assert.deepEqual([seen.filetype, seen.errors, seen.lines], ['fullbasic', [3], ['LET sum = 4', 'PRINT "平方根"; SQR(sum)', 'GOTO 99', 'END']]);
  });

  it('gives Helix commands that start, and the folder of the grammar', () => {
    const [sample] = samplesOf(page, 'toml');
    const commands = [...sample.matchAll(/^command = "fullbasic"\nargs = (.*)/gm)].map(([, args]) => JSON.parse(args));
    assert.deepEqual(commands.map((args) => fullbasic(args, root).stderr), ['', '']);
    assert.ok(existsSync(path.join(root, /the\/clone\/(\w+)"/.exec(sample)![1], 'src', 'parser.c')));
  });
});
