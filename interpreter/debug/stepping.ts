import type { CompiledProgram } from '../compiler/compiled-program';
import type { ForwardMotion } from './commands';
import type { Frame } from './hooks';
import type { Thread } from './threads';

type Step = Exclude<ForwardMotion, 'continue'>;

/** Tells whether a step is over when a frame reaches a statement. It stays in its thread, for as long as that lasts. */
export function stepEnd(motion: Step, thread: Thread): (frame: Frame) => boolean {
  const isDue = motion === 'in' || !thread.top ? () => true : endInCalls(motion, thread.top);
  return (frame) => thread.isOver() || (thread.isCurrent() && isDue(frame));
}

function endInCalls(motion: Step, top: Frame): (frame: Frame) => boolean {
  // How many GOSUBs each present frame may have pending for the step to end in it. Newer frames are stepped over.
  const allowed = new Map<Frame, number>();
  for (let frame: Frame | undefined = top; frame; frame = frame.caller) allowed.set(frame, frame.gosubs.length);
  if (motion === 'out') allowed.set(top, top.gosubs.length - 1);
  return (frame) => {
    const owner = frame.isHandler && !allowed.has(frame) ? frame.caller ?? frame : frame;
    // A new frame that nothing called is the next module, the main program or a CHAINed one.
    return owner.gosubs.length <= (allowed.get(owner) ?? (owner.caller ? -1 : 0));
  };
}

/** Whether a WHEN block in this frame or a caller will get an exception. */
export function isGuarded({ sites }: CompiledProgram, from: Frame | undefined): boolean {
  for (let frame = from; frame; frame = frame.caller) {
    if (sites[frame.site]?.guarded) return true;
    // The WHEN that called a handler does not catch what the handler raises.
    if (frame.isHandler) frame = frame.caller ?? frame;
  }
  return false;
}
