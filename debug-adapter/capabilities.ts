import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { debuggerMessages } from '../language/messages/debugger';
import type { Locale } from '../language/messages/text';

export function capabilities(locale: Locale): Dap.Capabilities {
  const byCode = { supportsCondition: true, conditionDescription: debuggerMessages.exceptionCodes()[locale] };
  return {
    supportsConfigurationDoneRequest: true,
    supportsTerminateRequest: true,
    supportsRestartRequest: true,
    supportsConditionalBreakpoints: true,
    supportsHitConditionalBreakpoints: true,
    supportsLogPoints: true,
    supportsFunctionBreakpoints: true,
    supportsDataBreakpoints: true,
    supportsBreakpointLocationsRequest: true,
    supportsEvaluateForHovers: true,
    supportsSetVariable: true,
    supportsSetExpression: true,
    supportsCompletionsRequest: true,
    supportsStepBack: true,
    supportsCancelRequest: true,
    supportsExceptionInfoRequest: true,
    supportsExceptionFilterOptions: true,
    supportsDelayedStackTraceLoading: true,
    exceptionBreakpointFilters: [
      { filter: 'unhandled', label: debuggerMessages.unhandledExceptions()[locale], default: true, ...byCode },
      { filter: 'all', label: debuggerMessages.allExceptions()[locale], default: false, ...byCode },
    ],
  };
}
