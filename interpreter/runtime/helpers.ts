// What generated code calls, apart from the numbers and the library.
export { Algebra } from '../arrays/algebra';
export { assign, assignTransform, declareArray, dimension, fill, redimension, reshape, unpack, vectorOf } from '../arrays/shapes';
export { readSection, writeSection } from '../arrays/sections';
export { concatenate, spliceAll, substrings } from '../arrays/strings';
export { Channel, Channels, terminalChannel } from '../io/channels';
export { DataList } from '../io/data-list';
export { terminalOutput } from '../io/terminal';
export { arithmeticFor } from '../numbers/arithmetics';
export { byteSplice, byteSubstring, joinBytes } from '../text/bytes';
export { admit, collate, roomFor, splice, substring, withinLimit } from '../text/characters';
export { chain } from './chain';
export { gosubOverflow, maxGosubDepth, noSuchBranch, noSuchCase, stop } from './control';
export { raise } from './exception';
export { Cell, DoubleCell, ElementReference } from './references';
export { Tracer } from './tracer';
