import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { loadParser } from '../disk/parser';
import { startServer } from './server';

const namesTransport = process.argv.some((argument) => /^--(stdio|node-ipc|socket|pipe)\b/.test(argument));

void loadParser().then((parser) => {
  const connection = namesTransport ? createConnection(ProposedFeatures.all) : createConnection(ProposedFeatures.all, process.stdin, process.stdout);
  startServer(connection, parser);
});
