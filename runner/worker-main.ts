import { loadParser } from '../disk/parser';
import { loadProgram } from './load-program';
import { work } from './work';

void loadParser().then((parser) => work((options) => loadProgram(parser, options)));
